import { componentOf } from './component.ts';
import type { IntVariable } from './int-variable.ts';
import { greatestCommonDivisor } from './numbers.ts';
import { type Row, Rows, type Unknown } from './rows.ts';
import type { Store } from './store.ts';

/** Elimination can square the rows at each step, so it is tried only on small systems. */
const MOST_PROPAGATORS = 100;
const MOST_ROWS = 1_000;

/**
 * Whether the linear part of the constraints around these variables has no solution in integers, as with
 * `x + y > z` and `z > x + y`, which search would refute one value at a time. It eliminates one unknown after
 * another (Fourier and Motzkin) and rounds each new row. False may also mean that it gave up.
 */
export function isLinearlyImpossible(store: Store, around: readonly IntVariable[]): boolean {
  const { propagators } = componentOf(store, around);
  if (propagators.length > MOST_PROPAGATORS) return false;
  const gathered = new Rows();
  for (const propagator of propagators) propagator.implyRows(gathered);
  const numbers = new Map<Unknown, number>();
  let rows = tidy(gathered.all, numbers);
  while (rows && rows.length > 0) {
    const unknown = cheapest(rows);
    const signed = (sign: number): Row[] =>
      (rows as Row[]).filter((row) => Math.sign(row.weights.get(unknown) ?? 0) === sign);
    const [uppers, lowers] = [signed(1), signed(-1)];
    if (uppers.length * lowers.length > MOST_ROWS || rows.length > MOST_ROWS) return false;
    store.work += 10 * (rows.length + uppers.length * lowers.length);
    const combined = uppers.flatMap((upper) => lowers.flatMap((lower) => combine(upper, lower, unknown) ?? []));
    rows = tidy([...signed(0), ...combined], numbers);
  }
  return rows === undefined;
}

/** Unknowns with small weights go first, which keeps the common factors of the rest for the rounding. */
function cheapest(rows: readonly Row[]): Unknown {
  const tallies = new Map<Unknown, { uppers: number; lowers: number; heaviest: number }>();
  for (const { weights } of rows) {
    for (const [unknown, weight] of weights) {
      const tally = tallies.get(unknown) ?? { uppers: 0, lowers: 0, heaviest: 1 };
      tally[weight > 0 ? 'uppers' : 'lowers']++;
      tally.heaviest = Math.max(tally.heaviest, Math.abs(weight));
      tallies.set(unknown, tally);
    }
  }
  const ranked = [...tallies].sort(
    ([, a], [, b]) => a.heaviest - b.heaviest || a.uppers * a.lowers - b.uppers * b.lowers,
  );
  return ranked[0][0];
}

/** Nothing if the numbers would no longer be exact; leaving a row out is always safe. */
function combine(upper: Row, lower: Row, unknown: Unknown): Row | undefined {
  const [up, down] = [upper.weights.get(unknown) as number, -(lower.weights.get(unknown) as number)];
  const mix = (a = 0, b = 0): number =>
    Math.max(Math.abs(down * a), Math.abs(up * b)) < 2 ** 52 ? down * a + up * b : NaN;
  const unknowns = [...upper.weights.keys(), ...lower.weights.keys()];
  const weights = new Map(unknowns.map((one) => [one, mix(upper.weights.get(one), lower.weights.get(one))]));
  const limit = mix(upper.limit, lower.limit);
  return [limit, ...weights.values()].some(Number.isNaN) ? undefined : { weights, limit };
}

/** Rounds the rows and keeps the tightest of each direction. Nothing if one of them is false. */
function tidy(rows: readonly Row[], numbers: Map<Unknown, number>): Row[] | undefined {
  const tightest = new Map<string, Row>();
  for (const row of rows) {
    const entries = [...row.weights].filter(([, weight]) => weight !== 0);
    if (![row.limit, ...row.weights.values()].every(Number.isSafeInteger)) continue;
    if (entries.length === 0 && row.limit < 0) return undefined;
    if (entries.length === 0) continue;
    const factor = entries.reduce((common, [, weight]) => greatestCommonDivisor(common, weight), 0);
    const weights = new Map(entries.map(([unknown, weight]) => [unknown, weight / factor]));
    const limit = Math.floor(row.limit / factor);
    for (const unknown of weights.keys()) if (!numbers.has(unknown)) numbers.set(unknown, numbers.size);
    const key = [...weights]
      .map(([unknown, weight]) => `${numbers.get(unknown)}*${weight}`)
      .sort()
      .join();
    if (limit < (tightest.get(key)?.limit ?? Infinity)) tightest.set(key, { weights, limit });
  }
  return [...tightest.values()];
}
