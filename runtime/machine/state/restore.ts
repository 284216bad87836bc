import { Members } from '../../store/collection.ts';
import { Family, fitsShape, type Shape } from '../../store/family.ts';
import { memberName, type Variable } from '../../store/variable.ts';
import { Task } from '../calendar.ts';
import { lookUp, type Names } from '../expression/names.ts';
import { type Bound, Frame, Scope } from '../frame.ts';
import { Lifetime } from '../lifetimes.ts';
import type { Form } from '../program/form.ts';
import type { Program } from '../program/program.ts';
import { type Matching, match } from './matching.ts';
import type {
  SavedBound,
  SavedFact,
  SavedFamily,
  SavedLifetime,
  SavedProcess,
  SavedTask,
  Snapshot,
} from './snapshot.ts';

/** The voice begins in the next unit. */
export function startVoice({ core, voices }: Program, index: number): void {
  const { start, place } = voices[index];
  const frame = new Frame(0, undefined, new Scope(new Lifetime(index), 1), place);
  core.calendar.add(new Task(start, frame), core.unit);
}

/** Fills a machine that has no process with a snapshot of itself, or of another version of its model. */
export function restore(program: Program, snapshot: Snapshot): void {
  new Restorer(program, snapshot, match(snapshot.program, program)).run();
}

class Restorer {
  private readonly families = new Map<SavedFamily, Family | undefined>();
  private readonly lifetimes = new Map<SavedLifetime, Lifetime | undefined>();
  /** The names of which the next trace must say what has become of them. */
  private readonly withdrawn: string[];

  constructor(
    private readonly program: Program,
    private readonly snapshot: Snapshot,
    private readonly matching: Matching,
  ) {
    this.withdrawn = [...(snapshot.untold ?? [])];
  }

  run(): void {
    const { program, snapshot, matching } = this;
    const { core } = program;
    core.tracer?.restart(snapshot.untold && this.withdrawn);
    for (const family of core.globals.families) {
      for (const member of family.members()) {
        family.reset(member);
        if (family.shape.initial !== undefined) core.lastingChanged(member);
      }
    }
    this.dropBrokenVoices();
    core.lifetimes.running = snapshot.untils.flatMap((until) => this.lifetime(until) ?? []);
    const tasks = snapshot.tasks.map((saved) => this.task(saved));
    for (const family of snapshot.families) this.fill(family);
    for (const [i, task] of tasks.entries()) {
      const { unit, form } = snapshot.tasks[i];
      if (!task) continue;
      if (unit === undefined && snapshot.program.model === program.model && matching.unchanged(form)) {
        core.calendar.park(task, task.form.mentions(task.frame));
      } else core.calendar.add(task, unit ?? core.unit);
    }
    const carried = new Set(matching.voices.values());
    for (const index of program.voices.keys()) if (!carried.has(index)) startVoice(program, index);
    core.store.newMembers = 0;
  }

  /** A voice that has lost all its processes to an edit starts again. */
  private dropBrokenVoices(): void {
    const lost = new Set<number>();
    const kept = new Set<number>();
    for (const saved of this.snapshot.tasks) (this.successor(saved) ? kept : lost).add(saved.lifetime.voice);
    for (const voice of lost) if (!kept.has(voice)) this.matching.voices.delete(voice);
  }

  /** The form that the process goes on as, if there is one and every name that it reads has a value. */
  private successor({ form: old, bound }: SavedProcess): Form | undefined {
    const form = this.matching.form(old);
    if (!form || form === old) return form;
    for (const name of form.freeNames) {
      const [now, then] = [lookUp(form.names, name), lookUp(old.names, name)];
      if (now && (now.role !== then?.role || !this.canBind(bound[then.depth]))) return undefined;
    }
    return form;
  }

  private canBind(bound: SavedBound): boolean {
    return 'value' in bound || this.family(bound.family) !== undefined;
  }

  private task(saved: SavedTask): Task | undefined {
    const process = this.process(saved);
    if (!process) return undefined;
    const edited = process.form.process.kind === 'eventually' && saved.count === 0;
    return new Task(process.form, process.frame, edited ? 1 : saved.count);
  }

  private process(saved: SavedProcess): { form: Form; frame: Frame } | undefined {
    const form = this.successor(saved);
    const lifetime = this.lifetime(saved.lifetime);
    if (!form || !lifetime) return undefined;
    const scope = new Scope(lifetime, saved.period);
    const [then, now] = [this.snapshot.program.voices[saved.lifetime.voice], this.program.voices[lifetime.voice]];
    const place = saved.place - then.place + now.place;
    const entries: Names[] = [];
    for (let names = form.names; names; names = names.outer) entries.push(names);
    let frame: Frame | undefined;
    for (const { name } of entries.reverse()) {
      // A name that a nearer one hides is never read, so it may take that one's value.
      const bound = saved.bound[lookUp(saved.form.names, name)?.depth ?? -1];
      frame = new Frame(bound ? this.bound(bound) : 0, frame, scope, place);
    }
    return { form, frame: frame ?? new Frame(0, undefined, scope, place) };
  }

  private bound(saved: SavedBound): Bound {
    if ('value' in saved) return saved.value;
    const family = this.family(saved.family);
    return (saved.member ? family?.member(saved.member.first, saved.member.second) : family) ?? 0;
  }

  private lifetime(saved: SavedLifetime): Lifetime | undefined {
    if (this.lifetimes.has(saved)) return this.lifetimes.get(saved);
    const voice = this.matching.voices.get(saved.voice);
    const until = saved.until && this.process(saved.until);
    const lives = voice !== undefined && (until || !saved.until);
    const lifetime = lives ? new Lifetime(voice, until, saved.dueAt) : undefined;
    this.lifetimes.set(saved, lifetime);
    return lifetime;
  }

  private family(saved: SavedFamily): Family | undefined {
    if (this.families.has(saved)) return this.families.get(saved);
    const { store, globals } = this.program.core;
    const { shape } = saved;
    const found = shape.local ? new Family(store, shape) : globals.family(shape.name);
    const family = found?.shape.role === shape.role && found.shape.dimensions === shape.dimensions ? found : undefined;
    this.families.set(saved, family);
    return family;
  }

  /** A value that no longer fits its type is left out, and so is a fact whose tell was edited or whose voice restarts. */
  private fill(saved: SavedFamily): void {
    const { store, tracer } = this.program.core;
    const family = this.family(saved);
    const { untold } = this.snapshot;
    const traced = tracer && untold && !saved.shape.local;
    const steady = traced && saved.shape.role === 'var' && saved.shape.kind === family?.shape.kind;
    const changed = new Set(steady ? untold : []);
    for (const { first, second, facts } of saved.members) {
      store.newMembers = 0;
      const member = family?.member(first, second);
      const kept = member ? facts.filter((fact) => this.carry(fact, member, saved.shape)).length : 0;
      if (!traced) continue;
      if (!steady || !member || kept < facts.length) this.withdrawn.push(memberName(saved.shape, first, second));
      else if (changed.size === 0 || !changed.has(member.name)) tracer.carried(member);
    }
  }

  private carry({ form: old, lifetime: savedLifetime, value }: SavedFact, member: Variable, was: Shape): boolean {
    const { cells, facts } = this.program.core;
    const { shape } = member.family as Family;
    const isMember = was.kind === 'set' && typeof value === 'number';
    if (!fitsShape(shape, isMember ? Members.of([value]) : value)) return false;
    if (shape.role === 'cell') {
      cells.set(member, value, this.matching.form(old) ?? old);
      return true;
    }
    const form = this.matching.unchanged(old);
    const lifetime = this.lifetime(savedLifetime);
    if (!form || !lifetime) return false;
    if (lifetime.until) lifetime.held ??= [];
    facts.install(member, value as number, form, lifetime);
    return true;
  }
}
