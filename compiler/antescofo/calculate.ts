import type { Calculation } from './score.ts';

export type Variables = ReadonlyMap<string, number>;

/** The one variable that every calculation may read: the performer's tempo, in beats a minute. */
export const TEMPO_VARIABLE = 'RT_TEMPO';

/** Each takes as many operands as it has parameters. */
export const OPERATIONS: ReadonlyMap<string, (...operands: number[]) => number> = new Map(
  Object.entries<(...operands: number[]) => number>({
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    abs: Math.abs,
    min: Math.min,
    max: Math.max,
    pow: Math.pow,
    sqrt: Math.sqrt,
    exp: Math.exp,
    log: Math.log,
    log2: Math.log2,
    log10: Math.log10,
    sin: Math.sin,
    cos: Math.cos,
    floor: Math.floor,
    ceil: Math.ceil,
    round: Math.round,
  }),
);

export function constant(value: number): Calculation {
  return { kind: 'number', value };
}

/** The operations in it, those of the functions that it calls included. */
export function sizeOf(calculation: Calculation): number {
  if (calculation.kind === 'number' || calculation.kind === 'variable') return 1;
  const own = calculation.kind === 'call' ? sizeOf(calculation.definition.body) : 1;
  return calculation.operands.reduce((sum, operand) => sum + sizeOf(operand), own);
}

export function calculate(calculation: Calculation, tempo: number, variables?: Variables): number {
  if (calculation.kind === 'number') return calculation.value;
  if (calculation.kind === 'variable') return variables?.get(calculation.name) ?? tempo;
  const operands = calculation.operands.map((operand) => calculate(operand, tempo, variables));
  if (calculation.kind === 'operation') return OPERATIONS.get(calculation.name)?.(...operands) ?? Number.NaN;
  const { parameters, body } = calculation.definition;
  return calculate(body, tempo, new Map(parameters.map((name, index) => [name, operands[index]])));
}
