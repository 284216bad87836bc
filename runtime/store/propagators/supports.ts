import type { IntVariable } from '../int-variable.ts';

/** Keeps only these values in the variable, as far as its domain can show holes. */
export function keepOnly(variable: IntVariable, supported: ReadonlySet<number>): boolean {
  let min = Infinity;
  let max = -Infinity;
  for (const value of supported) {
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  if (!variable.narrow(min, max)) return false;
  if (!variable.sievable) return true;
  for (let value = variable.min; value <= variable.max; value = variable.after(value)) {
    if (!supported.has(value) && !variable.remove(value)) return false;
  }
  return true;
}
