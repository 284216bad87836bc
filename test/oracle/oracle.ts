import type { ConflictPolicy } from '../../runtime/machine/contract.ts';
import type { Expression } from '../../runtime/tree/expression.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { Inputs, StoreReadings } from '../../runtime/tree/unit.ts';
import { Facts } from './facts.ts';
import type { Scalar } from './store.ts';
import { between, memberOf, Reader, type Scope, type Variable } from './terms.ts';
import { type Ask, type Future, NaiveUnit } from './unit.ts';

export interface OracleState {
  present: Future[];
  cells: Record<string, Scalar>;
  localsMade: number;
}

/** What a listener can tell of a unit. A failed unit shows no store and no notes. */
export interface Observation {
  store: StoreReadings;
  /** `pitch/channel/velocity/length`, sorted. */
  notes: string[];
  conflict: boolean;
}

export interface Outcome {
  seen: Observation;
  /** The rules leave open what follows: a value was read from a store that failed, or one note was played two ways. */
  vague: boolean;
  entails(constraint: Expression): boolean;
  next: OracleState;
}

/** Every way that a unit can go, with the chance that a run gives to each. */
export type Outcomes = Outcome | { random: boolean; options: { chance: number; rest: Outcomes }[] };

/** The unit has more outcomes than the oracle was allowed to list. */
export class TooManyOutcomes extends Error {}

/** The indexes at which families are observed. */
const OBSERVED_INDEXES = between(-1, 3);
const PLAYED: Variable = { name: 'played', kind: 'set', range: between(60, 63), dimensions: 0, cell: false };

/** The language's rules, as plainly as they can be written. It shares nothing with the machine but the tree. */
export class Oracle {
  readonly start: OracleState;
  readonly observed: Variable[];
  private readonly globals: Scope = { played: { variable: PLAYED } };

  constructor(
    private readonly model: Model,
    private readonly policy: ConflictPolicy = 'stop',
    /** How many times it may run a unit, in all. */
    private budget = 5000,
  ) {
    const reader = new Reader(new Facts({}, policy), this.globals);
    for (const { name, value } of model.constants) this.globals[name] = { value: reader.value(value) };
    const variables = model.variables.map(({ name, type, role, dimensions, initial }): Variable => {
      const value = initial && (reader.value(initial) as Scalar);
      return { ...reader.typed(name, type), dimensions, cell: role === 'cell', initial: value };
    });
    for (const variable of variables) this.globals[variable.name] = { variable };
    this.observed = variables.flatMap((variable) =>
      variable.dimensions === 0 ? [variable] : OBSERVED_INDEXES.map((index) => memberOf(variable, [index])),
    );
    const present: Future[] = [{ kind: 'run', process: model.main, scope: this.globals, delay: 0 }];
    this.start = { present, cells: {}, localsMade: 0 };
  }

  outcomes(state: OracleState, inputs: Inputs = {}): Outcomes {
    const inOrder = this.grow(state, inputs, false, []);
    const refuses = this.policy === 'refuse' && leaves(inOrder).some(({ outcome }) => outcome.seen.conflict);
    return refuses ? this.grow(state, inputs, true, []) : inOrder;
  }

  spend(runs: number): void {
    this.budget -= runs;
    if (this.budget < 0) throw new TooManyOutcomes();
  }

  /** Runs the unit with the script's answers and then first options, and again for each option not yet taken. */
  private grow(state: OracleState, inputs: Inputs, anyOrder: boolean, script: number[]): Outcomes {
    this.spend(1);
    const questions: { weights: number[]; random: boolean }[] = [];
    const ask: Ask = (weights, random = false) => script[questions.push({ weights, random }) - 1] ?? 0;
    let tree: Outcomes = this.runUnit(state, inputs, ask, anyOrder);
    for (let depth = questions.length - 1; depth >= script.length; depth--) {
      const { weights, random } = questions[depth];
      const total = weights.reduce((sum, weight) => sum + weight);
      const before = Array.from({ length: depth }, (_, at) => script[at] ?? 0);
      const first: Outcomes = tree;
      const options = weights.map((weight, option) => ({
        chance: weight / total,
        rest: option === 0 ? first : this.grow(state, inputs, anyOrder, [...before, option]),
      }));
      tree = { random, options };
    }
    return tree;
  }

  private runUnit(state: OracleState, inputs: Inputs, ask: Ask, anyOrder: boolean): Outcome {
    const facts = new Facts(state.cells, this.policy);
    for (const variable of this.observed) {
      const given = inputs[variable.name] ?? variable.initial;
      if (given !== undefined && !variable.cell) facts.give(variable, given);
    }
    let { localsMade } = state;
    const program = { definitions: this.model.definitions, globals: this.globals, freshName: () => `#${localsMade++}` };
    const unit = new NaiveUnit(facts, program, ask, anyOrder);
    const present = withoutEmpty(unit.run(state.present));
    const { failed, conflict } = facts;
    const readings = failed ? [] : this.observed.map((variable) => [variable.name, facts.reading(variable)]);
    const notes = failed ? [] : [...unit.notes];
    return {
      seen: {
        store: Object.fromEntries(readings.filter(([, reading]) => reading !== undefined)),
        notes: notes.map(([key, [manner]]) => `${key}/${manner}`).sort(),
        conflict,
      },
      vague: failed ? facts.peeked && this.policy === 'ntcc' : notes.some(([, manners]) => manners.size > 1),
      entails: (constraint) => facts.entails(constraint, this.globals),
      next: { present, cells: failed ? state.cells : { ...state.cells, ...facts.assigned }, localsMade },
    };
  }

  /** Equal for states that hold the same processes and cells. */
  key({ present, cells }: OracleState): string {
    return `${this.describe(present)} ${Object.entries(cells).sort()}`;
  }

  private describe(items: Future[]): string {
    const describeOne = (item: Future): string => {
      if (item.kind === 'stretch') return `${item.factor}+${item.delay}(${this.describe(item.inner)})`;
      const names = JSON.stringify(Object.entries(item.scope).filter(([name, it]) => it !== this.globals[name]));
      if (item.kind === 'until') return `${identity(item.guard)}${names}(${this.describe(item.inner)})`;
      return `${identity(item.process)}${names}+${item.delay}`;
    };
    return items.map(describeOne).sort().join('|');
  }
}

export function leaves(tree: Outcomes, chance = 1): { chance: number; outcome: Outcome }[] {
  if (!('options' in tree)) return [{ chance, outcome: tree }];
  return tree.options.flatMap((option) => leaves(option.rest, chance * option.chance));
}

function withoutEmpty(items: Future[]): Future[] {
  return items
    .map((item) => (item.kind === 'run' ? item : { ...item, inner: withoutEmpty(item.inner) }))
    .filter((item) => item.kind === 'run' || item.inner.length > 0);
}

const identities = new WeakMap<object, number>();
let identified = 0;

function identity(node: object): number {
  if (!identities.has(node)) identities.set(node, identified++);
  return identities.get(node) as number;
}
