import type { Bounds, Expression, VariableType } from './expression.ts';
import type { Origin } from './origin.ts';
import type { OutputName } from './outputs.ts';

/** `name in over`, where `over` is a range, set, list or set variable. */
export interface Binder {
  name: string;
  over: Expression;
}

export interface Branch {
  /** Present in a `prob`, absent in a `sum`. */
  weight?: Expression;
  /** A `when` here is the branch's guard. */
  body: Process;
}

export type ProcessForm =
  | { kind: 'skip' }
  | { kind: 'tell'; constraint: Expression }
  /** The body of an `unless` runs in the next unit: its `next` is part of the form. */
  | { kind: 'when' | 'unless' | 'wait' | 'until' | 'absent'; guard: Expression; body: Process }
  | { kind: 'next'; delay?: Expression; body: Process }
  | { kind: 'parallel'; parts: Process[] }
  /** `!P` and `*P`. */
  | { kind: 'replicate' | 'eventually'; window?: Bounds; body: Process }
  /** With a binder there is exactly one branch, which stands for each member. */
  | { kind: 'sum' | 'prob'; binder?: Binder; branches: Branch[] }
  | { kind: 'par'; binder: Binder; body: Process }
  | {
      kind: 'local';
      name: string;
      type: VariableType;
      dimensions: number;
      cell: boolean;
      initial?: Expression;
      body: Process;
    }
  | { kind: 'let'; name: string; value: Expression; body: Process }
  | { kind: 'call'; name: string; arguments: Expression[] }
  /** `x := e` and `x <- e`. */
  | { kind: 'assign' | 'persist'; target: Expression; value: Expression }
  | { kind: 'stretch'; factor: Expression; body: Process }
  | { kind: 'choose'; targets: Expression[]; options?: Record<string, Expression> }
  | {
      kind: 'output';
      name: OutputName;
      arguments: Expression[];
      options?: Record<string, Expression>;
      /** A declared output port; absent for the default one. */
      port?: string;
    };

export type Process = ProcessForm & { at: Origin };

export type ProcessOf<Kind extends Process['kind']> = Process & { kind: Kind };
