import { Search, type Strategy } from '../search/search.ts';
import { firstOpen } from '../search/strategies.ts';
import type { DateStore } from './date-store.ts';

/**
 * The solution that takes each date as near to the wanted one as those before it allow, beginning with `first`.
 * If the wanted dates keep every rule that does not touch `first`, no other date could move less.
 */
export function nearestDates(network: DateStore, wanted: readonly number[], first: readonly number[]): number[] {
  const { store, dates } = network;
  const strategy: Strategy = {
    variable: firstOpen,
    value: (date) => Math.min(date.max, Math.max(date.min, wanted[date.first])),
  };
  return network.trying(() => {
    const listed = first.map((point) => dates[point]);
    new Search(store, { listed, strategy, others: dates, otherStrategy: strategy }).next(Infinity);
    return dates.map(({ min }) => min);
  });
}
