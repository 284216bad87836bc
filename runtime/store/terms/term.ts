import { IntVariable } from '../int-variable.ts';

/**
 * An expression over variables that are not yet known. `measure` works its bounds out from the leaves up, and
 * `narrow` pushes tighter bounds back down. With every variable fixed the bounds meet at the exact value.
 * A truth value is 0 or 1.
 */
export interface Term {
  min: number;
  max: number;
  /** Its value is always an integer. */
  readonly whole: boolean;
  readonly parts: readonly Term[];
  measure(): void;
  /** False if no value lies within these bounds. It may rely on the bounds of the last `measure`. */
  narrow(min: number, max: number): boolean;
}

export type Operand = number | Term;

/** Its methods take `parts` apart by index: `const [a, b]` runs an iterator, which is slow until Node optimises it. */
export abstract class Compound implements Term {
  min = 0;
  max = 1;

  constructor(
    readonly parts: readonly Term[],
    readonly whole = true,
  ) {}

  measure(): void {
    const { parts } = this;
    for (let i = 0; i < parts.length; i++) parts[i].measure();
    this.combine();
  }

  narrow(min: number, max: number): boolean {
    if (min <= this.min && max >= this.max) return true;
    const low = Math.max(this.whole ? Math.ceil(min) : min, this.min);
    const high = Math.min(this.whole ? Math.floor(max) : max, this.max);
    // Rounding makes the inverse of real arithmetic unsafe, so real terms only judge.
    return low <= high && (!this.whole || this.restrict(low, high));
  }

  /** Sets the bounds from those of the parts. */
  abstract combine(): void;

  /** Narrows the parts, given bounds that lie within the term's own and are tighter. */
  protected abstract restrict(min: number, max: number): boolean;

  protected bound(min: number, max: number): void {
    this.min = this.whole ? safeBelow(min) : min;
    this.max = this.whole ? safeAbove(max) : max;
  }

  /** Sets the bounds of a truth value. */
  protected judge(surely: boolean, possibly: boolean): void {
    this.min = surely ? 1 : 0;
    this.max = possibly ? 1 : 0;
  }
}

/** Gives a new term its first bounds. */
export function measured<Kind extends Compound>(term: Kind): Kind {
  term.combine();
  return term;
}

export class Constant extends Compound {
  constructor(value: number) {
    super([], Number.isInteger(value));
    this.min = value;
    this.max = value;
  }

  combine(): void {}

  protected restrict(): boolean {
    return true;
  }
}

export function asTerm(operand: Operand): Term {
  return typeof operand === 'number' ? new Constant(operand) : operand;
}

export function isTerm(value: unknown): value is Term {
  return value instanceof IntVariable || value instanceof Compound;
}

/** A lower bound that rounding cannot have raised: past 2^53 a double no longer holds every integer. */
export function safeBelow(bound: number): number {
  return bound < -Number.MAX_SAFE_INTEGER ? -Infinity : Math.min(bound, Number.MAX_SAFE_INTEGER);
}

export function safeAbove(bound: number): number {
  return bound > Number.MAX_SAFE_INTEGER ? Infinity : Math.max(bound, -Number.MAX_SAFE_INTEGER);
}

/** The variables in a term that are not yet fixed, each once. */
export function openVariables(term: Term): IntVariable[] {
  return [...addOpenVariables(term, new Set())];
}

function addOpenVariables(term: Term, found: Set<IntVariable>): Set<IntVariable> {
  if (term instanceof IntVariable) return term.min === term.max ? found : found.add(term);
  const { parts } = term;
  for (let i = 0; i < parts.length; i++) addOpenVariables(parts[i], found);
  return found;
}

/** Whether the term may take this whole value, as far as its bounds, or a variable's holes, can tell. */
export function mayBe(term: Term, value: number): boolean {
  return term instanceof IntVariable ? term.has(value) : value >= term.min && value <= term.max;
}

/** Rules a whole value out, where the term can show that. */
export function ruleOut(term: Term, value: number): boolean {
  if (term instanceof IntVariable) return term.remove(value);
  if (!term.whole) return term.min !== value || term.max !== value;
  if (term.min === value) return term.narrow(value + 1, Infinity);
  return term.max !== value || term.narrow(-Infinity, value - 1);
}
