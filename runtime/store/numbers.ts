import { Fault } from './faults.ts';

export const OVERFLOW = 'a number has grown past ±9,007,199,254,740,991, where it would no longer be exact';

/** Also turns -0 into 0. */
export function exact(value: number): number {
  if (value > Number.MAX_SAFE_INTEGER || value < -Number.MAX_SAFE_INTEGER) throw new Fault(`overflow: ${OVERFLOW}`);
  return value + 0;
}

export function nonZero(divisor: number): number {
  if (divisor === 0) throw new Fault('division by zero');
  return divisor;
}

/** The remainder with the divisor's sign. */
export function floorModulo(dividend: number, divisor: number): number {
  if (dividend >= 0 && divisor > 0) return dividend % divisor;
  const remainder = dividend % divisor;
  return remainder !== 0 && remainder < 0 !== divisor < 0 ? remainder + divisor : remainder + 0;
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

/** A whole number of 32 bits. */
export function isWhole(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}
