import { Numbering } from '../graph/numbering.ts';
import { isSpan, type Letter, type Logic, type Span, type Temporal } from './temporal.ts';

export interface Move {
  next: number;
  /** What the move puts off. These are negative, to stand apart from the debts of pending `*`. */
  debts: readonly number[];
}

/** Accepts a run if it can follow it from `start` and put nothing off for ever. It is built as it is asked. */
export interface Automaton {
  readonly start: number;
  moves(state: number, letter: Letter): Move[];
}

/** The state of every automaton that accepts whatever follows. */
export const SATISFIED = 0;

/** One way to meet a formula in this unit: what must then hold from the next, and the `until`s put off. */
interface Way {
  duties: readonly Temporal[];
  debts: readonly number[];
}

const NOTHING_MORE: Way = { duties: [], debts: [] };

export function debtOf(until: Temporal): number {
  return -1 - until.id;
}

/** The automaton of a formula. Each state is a set of formulas that must all hold from here on. */
export class Tableau implements Automaton {
  readonly start: number;
  private readonly states = new Numbering<readonly Temporal[]>();

  constructor(
    private readonly logic: Logic,
    formula: Temporal,
  ) {
    this.stateOf([]);
    this.start = this.stateOf(dutiesOf(formula));
  }

  moves(state: number, letter: Letter): Move[] {
    const ways = this.states.values[state].reduce(
      (sofar, duty) => both(sofar, this.ways(duty, letter)),
      [NOTHING_MORE],
    );
    return ways.map(({ duties, debts }) => ({ next: this.stateOf(duties), debts }));
  }

  /** Leaves out each state that asks more than another. The rest accept the same runs. */
  easiest(states: readonly number[]): number[] {
    const { values } = this.states;
    return withoutHarder(states, (harder, easier) => asksAll(values[harder], values[easier])).sort((a, b) => a - b);
  }

  private stateOf(duties: readonly Temporal[]): number {
    const ids = duties.map(({ id }) => id).sort((a, b) => a - b);
    return this.states.numberOf(ids.join(), duties);
  }

  private ways(formula: Temporal, letter: Letter): Way[] {
    switch (formula.kind) {
      case 'truth':
        return formula.value ? [NOTHING_MORE] : [];
      case 'atom':
        return letter[formula.atom] === formula.entailed ? [NOTHING_MORE] : [];
      case 'and':
        return both(this.ways(formula.left, letter), this.ways(formula.right, letter));
      case 'or':
        return either(this.ways(formula.left, letter), this.ways(formula.right, letter));
      default:
        return this.waysOfSpan(formula, letter);
    }
  }

  private waysOfSpan(span: Temporal & Span, letter: Letter): Way[] {
    const rest = this.logic.later(span);
    const debts = rest === span && span.kind === 'until' ? [debtOf(span)] : [];
    const later = rest.kind === 'truth' && !rest.value ? [] : [{ duties: dutiesOf(rest), debts }];
    const [goOn, decide] = span.kind === 'until' ? [both, either] : [either, both];
    const goingOn = goOn(this.ways(span.left, letter), later);
    return span.from > 0 ? goingOn : decide(this.ways(span.right, letter), goingOn);
  }
}

function dutiesOf(formula: Temporal): Temporal[] {
  return formula.kind === 'truth' && formula.value ? [] : [formula];
}

function either(first: Way[], second: Way[]): Way[] {
  const isHarder = (harder: Way, easier: Way): boolean =>
    asksAll(harder.duties, easier.duties) && easier.debts.every((debt) => harder.debts.includes(debt));
  return withoutHarder([...first, ...second], isHarder);
}

function both(first: Way[], second: Way[]): Way[] {
  const join = (one: Way, other: Way): Way => ({
    duties: withoutHarder([...one.duties, ...other.duties], (weak, strong) => implies(strong, weak)),
    debts: [...new Set([...one.debts, ...other.debts])],
  });
  return either(
    first.flatMap((one) => second.map((other) => join(one, other))),
    [],
  );
}

/** Of items that make each other needless, the first stays. */
function withoutHarder<Item>(items: readonly Item[], isNeedless: (item: Item, beside: Item) => boolean): Item[] {
  let kept: Item[] = [];
  for (const item of items) {
    if (kept.some((other) => isNeedless(item, other))) continue;
    kept = [...kept.filter((other) => !isNeedless(other, item)), item];
  }
  return kept;
}

function asksAll(duties: readonly Temporal[], asked: readonly Temporal[]): boolean {
  return asked.every((weak) => duties.some((strong) => implies(strong, weak)));
}

/** Compares only the windows of one span, which keeps "answered within n units" at n states rather than 2ⁿ. */
function implies(strong: Temporal, weak: Temporal): boolean {
  if (strong === weak) return true;
  if (!isSpan(strong) || !isSpan(weak) || strong.kind !== weak.kind) return false;
  if (strong.left !== weak.left || strong.right !== weak.right) return false;
  if (!Number.isFinite(strong.to + weak.to)) return false;
  const [inner, outer] = strong.kind === 'until' ? [strong, weak] : [weak, strong];
  return outer.from <= inner.from && inner.to <= outer.to;
}
