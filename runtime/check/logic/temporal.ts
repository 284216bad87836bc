import { ModelError } from '../../machine/errors.ts';
import type { Expression } from '../../tree/expression.ts';
import type { Formula, FormulaWindow } from '../../tree/formula.ts';
import { Numbering } from '../graph/numbering.ts';

type Shape =
  | { kind: 'truth'; value: boolean }
  | { kind: 'atom'; atom: number; entailed: boolean }
  | { kind: 'and' | 'or'; left: Temporal; right: Temporal }
  | Span;

/**
 * `until`: `right` holds in some unit of the window, and `left` in every unit before it.
 * `release` is its opposite. `to` is infinite without a window.
 */
export interface Span {
  kind: 'until' | 'release';
  left: Temporal;
  right: Temporal;
  from: number;
  to: number;
}

/** A formula with `not` pushed down to its atoms. Equal formulas are one object. */
export type Temporal = Shape & { id: number };

/** Whether a unit entails each atom. */
export type Letter = readonly boolean[];

/** Holds the formulas of one check, and the atoms that they share. */
export class Logic {
  private readonly atomNumbers = new Numbering<Expression>();
  private readonly formulas = new Numbering<Temporal>();

  constructor(private readonly constant: (expression: Expression) => number) {}

  get atoms(): readonly Expression[] {
    return this.atomNumbers.values;
  }

  /** The formula, or with `positive` false its opposite. */
  read(formula: Formula, positive = true): Temporal {
    switch (formula.kind) {
      case 'atom': {
        const { constraint } = formula;
        if (constraint.kind === 'truth') return this.truth(constraint.value === positive);
        const atom = this.atomNumbers.numberOf(JSON.stringify(constraint), constraint);
        return this.keep(`${atom} ${positive}`, { kind: 'atom', atom, entailed: positive });
      }
      case 'not':
        return this.read(formula.operand, !positive);
      case 'and':
      case 'or':
      case 'implies': {
        const left = this.read(formula.left, formula.kind === 'implies' ? !positive : positive);
        const right = this.read(formula.right, positive);
        const kind = (formula.kind === 'and') === positive ? 'and' : 'or';
        return this.keep(`${kind} ${left.id} ${right.id}`, { kind, left, right });
      }
      case 'next':
        return this.span({
          kind: 'until',
          left: this.truth(true),
          right: this.read(formula.operand, positive),
          ...NEXT,
        });
      case 'always':
      case 'eventually': {
        const kind = (formula.kind === 'eventually') === positive ? 'until' : 'release';
        const right = this.read(formula.operand, positive);
        return this.span({ kind, left: this.truth(kind === 'until'), right, ...this.window(formula.window) });
      }
      case 'until': {
        const [left, right] = [this.read(formula.left, positive), this.read(formula.right, positive)];
        return this.span({ kind: positive ? 'until' : 'release', left, right, ...this.window(formula.window) });
      }
    }
  }

  /** What is left of a span one unit later. */
  later(span: Span): Temporal {
    return this.span({ ...span, from: Math.max(0, span.from - 1), to: span.to - 1 });
  }

  private span({ kind, left, right, from, to }: Span): Temporal {
    if (to < from) return this.truth(kind === 'release');
    if (to === 0) return right;
    if (right.kind === 'truth' && (from === 0 || right.value === (kind === 'release'))) return right;
    return this.keep(`${kind} ${left.id} ${right.id} ${from} ${to}`, { kind, left, right, from, to });
  }

  private window(window: FormulaWindow | undefined): Pick<Span, 'from' | 'to'> {
    if (!window) return { from: 0, to: Number.POSITIVE_INFINITY };
    const [from, to] = [this.constant(window.from), this.constant(window.to)];
    if (Number.isInteger(from) && Number.isInteger(to) && from >= 0) return { from, to };
    throw new ModelError(`the window [${from}..${to}] of a formula must count whole units from now, so 0 or more`);
  }

  private truth(value: boolean): Temporal {
    return this.keep(`${value}`, { kind: 'truth', value });
  }

  private keep(key: string, shape: Shape): Temporal {
    const { formulas } = this;
    return formulas.values[formulas.numberOf(key, { ...shape, id: formulas.values.length })];
  }
}

const NEXT = { from: 1, to: 1 };

export function isSpan(formula: Temporal): formula is Temporal & Span {
  return formula.kind === 'until' || formula.kind === 'release';
}

/** The formula and all its parts, each once. */
function partsOf(formula: Temporal): Temporal[] {
  const found = new Set<Temporal>();
  const visit = (part: Temporal): void => {
    if (found.has(part)) return;
    found.add(part);
    if ('left' in part) [part.left, part.right].forEach(visit);
  };
  visit(formula);
  return [...found];
}

export function endlessSpans(formula: Temporal, kind: Span['kind']): Temporal[] {
  return partsOf(formula).filter((part) => part.kind === kind && part.to === Number.POSITIVE_INFINITY);
}

/** How many units decide the formula; infinite unless every span has a window. */
export function horizonOf(formula: Temporal): number {
  if (!('left' in formula)) return 1;
  return Math.max(horizonOf(formula.left), horizonOf(formula.right)) + (isSpan(formula) ? formula.to : 0);
}
