import type { IntVariable } from '../int-variable.ts';
import { ANY_CHANGE, Propagator } from '../propagator.ts';
import type { Store } from '../store.ts';
import type { Rule } from '../terms/global.ts';
import { keepOnly } from './supports.ts';

type Row = readonly number[];

/** The variables equal one of the rows. It keeps the rows that still fit in front (simple tabular reduction). */
class Table extends Propagator {
  private fitting: number;
  private readonly progress = {
    undo: (fitting: number): void => {
      this.fitting = fitting;
    },
  };

  constructor(
    variables: IntVariable[],
    private readonly rows: Row[],
  ) {
    super(variables, ANY_CHANGE);
    this.fitting = rows.length;
    this.costly = true;
  }

  propagate(store: Store): boolean {
    const { variables, rows } = this;
    const supported = variables.map(() => new Set<number>());
    store.trail.remember(this.progress, this.fitting);
    store.work += this.fitting;
    for (let i = this.fitting - 1; i >= 0; i--) {
      const row = rows[i];
      if (row.every((value, column) => variables[column].has(value))) {
        for (let column = 0; column < row.length; column++) supported[column].add(row[column]);
      } else {
        rows[i] = rows[--this.fitting];
        rows[this.fitting] = row;
      }
    }
    return this.fitting > 0 && variables.every((variable, column) => keepOnly(variable, supported[column]));
  }
}

/** Each row is as long as the list. */
export function tableRule(rows: readonly Row[]): Rule {
  return {
    admits: (values) => rows.some((row) => values.every((value, i) => value === undefined || value === row[i])),
    propagator(variables: IntVariable[], offsets: number[]): Propagator {
      const whole = rows.filter((row) => row.every(Number.isInteger));
      return new Table(
        variables,
        whole.map((row) => row.map((value, i) => value - offsets[i])),
      );
    },
  };
}
