export type ArithmeticOperator = '+' | '-' | '*' | '/' | 'div' | 'mod';
export type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';
export type Connective = 'and' | 'or' | 'implies';
export type BinaryOperator = ArithmeticOperator | Comparison | Connective | 'in';

/** Both ends are included. */
export interface Bounds {
  from: Expression;
  to: Expression;
}

export type Expression =
  /** `spelling` keeps a note name such as `Bb4`; it never changes the meaning. */
  | { kind: 'number'; value: number; spelling?: string }
  | { kind: 'truth'; value: boolean }
  /** Only as an argument of `send` or an option of `choose`. */
  | { kind: 'text'; value: string }
  /** The innermost binder, parameter or local of that name; else a constant or variable. `midi.on` is one name. */
  | { kind: 'name'; name: string }
  /** A member of a family, or an item of a list. `table[i][j]` nests two of these. */
  | { kind: 'index'; target: Expression; indexes: Expression[] }
  | { kind: 'unary'; operator: '-' | 'not'; operand: Expression }
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  /** Two or more comparisons in a row: `60 < x < 72`. */
  | { kind: 'chain'; operands: Expression[]; operators: Comparison[] }
  | ({ kind: 'range' } & Bounds)
  | { kind: 'set'; members: Expression[] }
  | { kind: 'list'; items: Expression[] }
  /** `[item for name in over if condition]`. */
  | { kind: 'comprehension'; item: Expression; name: string; over: Expression; condition?: Expression }
  | { kind: 'apply'; name: string; arguments: Expression[] };

/** Bounds may name constants and, in a `local`, any value in scope. */
export type VariableType =
  { kind: 'int'; bounds?: Bounds } | { kind: 'bool' } | { kind: 'real' } | { kind: 'set'; bounds?: Bounds };

/** The value of a constant, as `--set` gives it. */
export type PlainValue = number | boolean | PlainValue[] | { set: number[] };
