import { Numbering } from '../graph/numbering.ts';
import { type Automaton, debtOf, type Move, SATISFIED, Tableau } from './tableau.ts';
import { endlessSpans, type Letter, type Logic, type Temporal } from './temporal.ts';

interface Tracking {
  /** Where the tableau may be. */
  reached: number[];
  /** Where it may be having paid the debt whose turn it is, since that turn began. */
  paid: number[];
  turn: number;
}

const ROUND_UNFINISHED = [-1];

/**
 * An automaton whose choices never need to foresee chance, so the greatest probability of its product is the
 * formula's. It follows all runs of the tableau at once, and may at any time keep only those that have paid a debt
 * (the slim automata of Hahn and others, 2020).
 */
export class BreakpointAutomaton implements Automaton {
  readonly start: number;
  private readonly tableau: Tableau;
  private readonly debts: number[];
  private readonly states = new Numbering<Tracking>();

  constructor(logic: Logic, formula: Temporal) {
    this.tableau = new Tableau(logic, formula);
    this.debts = endlessSpans(formula, 'until').map(debtOf);
    this.stateOf([SATISFIED], [], 0);
    this.start = this.stateOf([this.tableau.start], [], 0);
  }

  moves(state: number, letter: Letter): Move[] {
    const { tableau } = this;
    const now = this.states.values[state];
    const all = now.reached.flatMap((from) => tableau.moves(from, letter));
    const paying = all.filter(({ debts }) => !debts.includes(this.debts[now.turn]));
    const paidBefore = now.paid.flatMap((from) => tableau.moves(from, letter));
    const reached = tableau.easiest(all.map(({ next }) => next));
    const paid = tableau.easiest([...paidBefore, ...paying].map(({ next }) => next));
    if (reached.includes(SATISFIED)) return [{ next: SATISFIED, debts: [] }];
    const moves: Move[] = [];
    if (paid.length > 0) {
      const turn = now.turn + 1 < this.debts.length ? now.turn + 1 : 0;
      moves.push({ next: this.stateOf(paid, [], turn), debts: turn === 0 ? [] : ROUND_UNFINISHED });
    }
    if (reached.some((each) => !paid.includes(each))) {
      moves.push({ next: this.stateOf(reached, paid, now.turn), debts: ROUND_UNFINISHED });
    }
    return moves;
  }

  private stateOf(reached: number[], paid: number[], turn: number): number {
    return this.states.numberOf(`${reached} ${paid} ${turn}`, { reached, paid, turn });
  }
}
