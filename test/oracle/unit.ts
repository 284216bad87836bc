import type { Expression } from '../../runtime/tree/expression.ts';
import type { Definition } from '../../runtime/tree/model.ts';
import type { Process, ProcessOf } from '../../runtime/tree/process.ts';
import type { Facts } from './facts.ts';
import { equals, type Scalar } from './store.ts';
import { attempt, between, membership, NOT_YET, Reader, type Scope, type Variable } from './terms.ts';

/** What is left to do in later units. */
export type Future =
  | { kind: 'run'; process: Process; scope: Scope; delay: number }
  | { kind: 'until'; guard: Expression; scope: Scope; inner: Future[] }
  | { kind: 'stretch'; factor: number; delay: number; inner: Future[] };

/** Picks one of some options. Only a `prob` is `random` to a checker, though a run gives each option a chance. */
export type Ask = (weights: number[], random?: boolean) => number;

/** Where a process runs: its names, the list that takes its future, and how slow its clock is. */
interface Place {
  scope: Scope;
  future: Future[];
  slowness: number;
}

interface Choice {
  kind: 'sum' | 'prob' | 'choose';
  /** How to resolve it now, or nothing while it has no enabled branch. */
  ready(): (() => void) | undefined;
}

const PLAY_DEFAULTS = { velocity: 100, length: 1, channel: 1 };

/** One time unit, rule by rule. Nothing sleeps and nothing lasts: every waiting process is retried after every move. */
export class NaiveUnit {
  /** `velocity/length` of each time that `pitch/channel` was played. */
  readonly notes = new Map<string, Set<string>>();
  /** Each returns whether it moved. */
  private readonly waiting = new Set<() => boolean>();
  private readonly tells: (() => boolean)[] = [];
  private readonly choices = new Set<Choice>();
  private readonly defaults = new Set<{ entailed(): boolean; start(): void }>();
  private readonly assumptions: (() => boolean)[] = [];
  private readonly atEnd: (() => void)[] = [];

  constructor(
    private readonly facts: Facts,
    private readonly program: { definitions: Definition[]; globals: Scope; freshName(): string },
    private readonly ask: Ask,
    /** Lets the tells land in any order, which shows only when one is refused. */
    private readonly anyOrder: boolean,
  ) {}

  run(present: Future[]): Future[] {
    const future: Future[] = [];
    this.resume(present, future, 1);
    do this.settle();
    while (this.resolveChoice() || this.startDefaults());
    if (this.assumptions.some((entailed) => entailed())) this.facts.conflict = true;
    for (const decide of this.atEnd) decide();
    return future;
  }

  private settle(): void {
    for (;;) {
      while ([...this.waiting].filter((move) => move()).length > 0);
      if (this.tells.length === 0) return;
      const [tell] = this.tells.splice(this.anyOrder ? this.evenly(this.tells.length) : 0, 1);
      if (!tell()) this.facts.conflict = true;
    }
  }

  private resolveChoice(): boolean {
    for (const kind of ['sum', 'prob', 'choose']) {
      const ready = [...this.choices].filter((choice) => choice.kind === kind && choice.ready());
      if (ready.length === 0) continue;
      const choice = ready[this.evenly(ready.length)];
      this.choices.delete(choice);
      choice.ready()?.();
      return true;
    }
    return false;
  }

  private startDefaults(): boolean {
    const starting = [...this.defaults].filter(({ entailed }) => !entailed());
    this.defaults.clear();
    for (const { entailed, start } of starting) {
      this.assumptions.push(entailed);
      start();
    }
    return starting.length > 0;
  }

  private evenly(count: number): number {
    return count === 1 ? 0 : this.ask(Array(count).fill(1));
  }

  private resume(items: Future[], future: Future[], slowness: number): void {
    for (const item of items) {
      if (item.kind !== 'until' && item.delay > 0) future.push({ ...item, delay: item.delay - 1 });
      else if (item.kind === 'run') this.start(item.process, { scope: item.scope, future, slowness });
      else {
        const inner: Future[] = [];
        this.resume(item.inner, inner, item.kind === 'stretch' ? slowness * item.factor : slowness);
        // Whatever the inner processes decide at the end still lands in `inner`, which the future shares.
        if (item.kind === 'stretch') future.push({ ...item, delay: item.factor - 1, inner });
        else this.atEnd.push(() => this.facts.entails(item.guard, item.scope) || future.push({ ...item, inner }));
      }
    }
  }

  private start(process: Process, place: Place): void {
    const move = () => {
      const moved = attempt(() => this.apply(process, place) ?? true) ?? false;
      if (moved) this.waiting.delete(move);
      return moved;
    };
    this.waiting.add(move);
  }

  /** Applies the form's rule, or throws `NOT_YET` before it has changed anything. */
  private apply(process: Process, place: Place): unknown {
    const { facts } = this;
    const { scope, future, slowness } = place;
    const reader = new Reader(facts, scope);
    const within = (names: Scope): Place => ({ ...place, scope: { ...scope, ...names } });
    const after = (delay: number, later: Process) =>
      delay === 0 ? this.start(later, place) : future.push({ kind: 'run', process: later, scope, delay: delay - 1 });
    const now = (body: Process): Future[] => [{ kind: 'run', process: body, scope, delay: 0 }];
    switch (process.kind) {
      case 'skip':
        return;
      case 'tell': {
        const { redundant, act } = facts.prepareTell(process.constraint, scope);
        return redundant || this.tells.push(act);
      }
      case 'when':
        if (!facts.entails(process.guard, scope)) throw NOT_YET;
        return this.start(process.body, place);
      case 'unless':
        return this.atEnd.push(() => facts.entails(process.guard, scope) || after(1, process.body));
      case 'wait':
        this.start({ ...process, kind: 'when' }, place);
        return this.atEnd.push(() => facts.entails(process.guard, scope) || after(1, process));
      case 'until':
        return this.resume(
          [{ kind: 'until', guard: process.guard, scope, inner: now(process.body) }],
          future,
          slowness,
        );
      case 'stretch': {
        const factor = reader.number(process.factor);
        return this.resume([{ kind: 'stretch', factor, delay: 0, inner: now(process.body) }], future, slowness);
      }
      case 'absent':
        return this.defaults.add({
          entailed: () => facts.entails(process.guard, scope),
          start: () => this.start(process.body, place),
        });
      case 'next':
        return after(process.delay ? reader.number(process.delay) : 1, process.body);
      case 'parallel':
        return process.parts.map((part) => this.start(part, place));
      case 'replicate':
        if (process.window) return windowOf(process, reader).map((delay) => after(delay, process.body));
        return [after(0, process.body), after(1, process)];
      case 'eventually': {
        if (!process.window) return this.ask([1, 3]) === 0 ? after(0, process.body) : after(1, process);
        const delays = windowOf(process, reader);
        return delays.length > 0 && after(delays[this.evenly(delays.length)], process.body);
      }
      case 'sum':
      case 'prob':
        return this.choices.add({ kind: process.kind, ready: () => this.readyBranches(process, place) });
      case 'choose':
        return this.choices.add({ kind: 'choose', ready: () => attempt(() => this.readyChoose(process, scope)) });
      case 'par': {
        const started = new Set<number>();
        return this.waiting.add(() => {
          const members = attempt(() => reader.members(process.binder.over)) ?? [];
          const fresh = members.filter((member) => !started.has(member));
          for (const value of fresh) {
            started.add(value);
            this.start(process.body, within({ [process.binder.name]: { value } }));
          }
          return fresh.length > 0;
        });
      }
      case 'local': {
        const initial = process.initial && (reader.value(process.initial) as Scalar);
        const { cell, dimensions } = process;
        const variable = { ...reader.typed(this.program.freshName(), process.type), cell, dimensions, initial };
        return this.start(process.body, within({ [process.name]: { variable } }));
      }
      case 'let':
        return this.start(process.body, within({ [process.name]: { value: reader.value(process.value) } }));
      case 'call': {
        const { parameters, body } = this.program.definitions.find(({ name }) => name === process.name) as Definition;
        const bound = parameters.map(({ name, byReference }, at) => {
          const argument = process.arguments[at];
          return [name, byReference ? { variable: reader.variable(argument) } : { value: reader.value(argument) }];
        });
        return this.start(body, { ...place, scope: { ...this.program.globals, ...Object.fromEntries(bound) } });
      }
      case 'assign': {
        const [cell, value] = this.harmlessly(() => [reader.variable(process.target), reader.value(process.value)]);
        return this.tells.push(() => facts.assign(cell as Variable, value as Scalar));
      }
      case 'persist': {
        const names = {
          '<-': { variable: reader.variable(process.target) as Variable },
          '->': { value: reader.value(process.value) },
        };
        return future.push({ kind: 'run', process: KEEP_TELLING, scope: names, delay: 0 });
      }
      case 'output':
        return process.name === 'play' && this.harmlessly(() => this.play(process, reader, slowness));
    }
  }

  /** Reads values for a form that has no effect in a failed unit. */
  private harmlessly<Result>(read: () => Result): Result {
    const { peeked } = this.facts;
    try {
      return read();
    } finally {
      this.facts.peeked = peeked;
    }
  }

  private play(process: ProcessOf<'output'>, reader: Reader, slowness: number): void {
    const pitch = reader.number(process.arguments[0]);
    const given = Object.entries(process.options ?? {}).map(([name, value]) => [name, reader.number(value)]);
    const { velocity, length, channel } = { ...PLAY_DEFAULTS, ...Object.fromEntries(given) };
    const key = `${pitch}/${channel}`;
    this.notes.set(key, (this.notes.get(key) ?? new Set()).add(`${velocity}/${length * slowness}`));
    const played = (this.program.globals.played as { variable: Variable }).variable;
    this.facts.store.tell(equals(membership(played, pitch), true));
  }

  private readyBranches({ kind, binder, branches }: ProcessOf<'sum' | 'prob'>, place: Place): (() => void) | undefined {
    const members = binder && (attempt(() => new Reader(this.facts, place.scope).members(binder.over)) ?? []);
    const scopes = members?.map((value) => ({ ...place.scope, [binder.name]: { value } })) ?? [place.scope];
    const enabled = scopes
      .flatMap((scope) => branches.map(({ weight, body }) => ({ scope, body, weight })))
      .filter(({ body, scope }) => body.kind !== 'when' || this.facts.entails(body.guard, scope))
      .map(({ weight, ...rest }) => {
        const reader = new Reader(this.facts, rest.scope);
        return { ...rest, weight: weight ? (attempt(() => reader.number(weight)) ?? 0) : 1 };
      })
      .filter(({ weight }) => weight > 0);
    if (enabled.length === 0) return undefined;
    return () => {
      const weights = enabled.map(({ weight }) => weight);
      const { body, scope } = enabled[weights.length === 1 ? 0 : this.ask(weights, kind === 'prob')];
      this.start(body, { ...place, scope });
    };
  }

  private readyChoose(process: ProcessOf<'choose'>, scope: Scope): () => void {
    const { store } = this.facts;
    const reader = new Reader(this.facts, scope);
    const unknowns = process.targets.flatMap((target) => reader.term(target).reads);
    return () => {
      for (const unknown of this.facts.failed ? [] : unknowns) {
        const values = store.valuesOf(unknown);
        store.tell(equals(unknown, values[this.evenly(values.length)]));
      }
    };
  }
}

function windowOf({ window }: ProcessOf<'replicate' | 'eventually'>, reader: Reader): number[] {
  return window ? between(reader.number(window.from), reader.number(window.to)) : [];
}

const at = { text: '<-' };
const [left, right] = ['<-', '->'].map((name): Expression => ({ kind: 'name', name }));
const KEEP_TELLING: Process = {
  kind: 'replicate',
  at,
  body: { kind: 'tell', at, constraint: { kind: 'binary', operator: '=', left, right } },
};
