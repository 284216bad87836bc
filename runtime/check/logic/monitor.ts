import { Numbering } from '../graph/numbering.ts';
import { SATISFIED, Tableau } from './tableau.ts';
import type { Letter, Logic, Temporal } from './temporal.ts';

/** The state of a monitor once nothing that follows can make its formula hold. */
export const BROKEN = -1;

/** Follows one run a unit at a time. Its state is a number: `SATISFIED`, `BROKEN`, or another while undecided. */
export class Monitor {
  readonly start: number;
  private readonly tableau: Tableau;
  private readonly states = new Numbering<number[]>();
  private readonly steps = new Map<string, number>();

  constructor(logic: Logic, formula: Temporal) {
    this.tableau = new Tableau(logic, formula);
    this.stateOf([SATISFIED]);
    this.start = this.stateOf([this.tableau.start]);
  }

  step(state: number, letter: Letter): number {
    if (state === BROKEN) return BROKEN;
    const key = `${state} ${letter}`;
    let next = this.steps.get(key);
    if (next === undefined) {
      const moves = this.states.values[state].flatMap((from) => this.tableau.moves(from, letter));
      next = this.stateOf(this.tableau.easiest(moves.map((move) => move.next)));
      this.steps.set(key, next);
    }
    return next;
  }

  private stateOf(reached: number[]): number {
    return reached.length === 0 ? BROKEN : this.states.numberOf(reached.join(), reached);
  }
}
