import type { IntVariable } from '../int-variable.ts';
import type { Propagator } from '../propagator.ts';
import { Compound, type Term } from './term.ts';

/** A constraint on a whole list. Told outright it gets its own propagator; elsewhere it is judged once all is known. */
export interface Rule {
  /** Whether the values, some of them not yet known, leave the rule any chance. Exact when all are known. */
  admits(values: readonly (number | undefined)[]): boolean;
  /** The propagator for items that are each `variables[i] + offsets[i]`. */
  propagator(variables: IntVariable[], offsets: number[]): Propagator;
}

export class Global extends Compound {
  constructor(
    items: readonly Term[],
    readonly rule: Rule,
  ) {
    super(items);
  }

  combine(): void {
    const values = this.parts.map(({ min, max }) => (min === max ? min : undefined));
    const possibly = this.rule.admits(values);
    this.judge(possibly && !values.includes(undefined), possibly);
  }

  protected restrict(): boolean {
    return true;
  }
}
