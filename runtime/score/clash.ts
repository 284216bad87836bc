import { DateStore, type Separation } from './date-store.ts';

/** Of rules that cannot all hold, some that cannot either, but could without any one of them (Junker's QuickXplain). */
export function findClash<Rule>(points: number, rules: ReadonlyMap<Rule, readonly Separation[]>): Rule[] {
  const network = new DateStore(points);
  const neededBeside = (given: Rule[], candidates: Rule[]): Rule[] =>
    network.trying(() => (network.demand(given.flatMap((rule) => rules.get(rule) ?? [])) ? narrow(candidates) : []));

  function narrow(candidates: Rule[]): Rule[] {
    if (candidates.length <= 1) return candidates;
    const middle = candidates.length >> 1;
    const [earlier, later] = [candidates.slice(0, middle), candidates.slice(middle)];
    const fromLater = neededBeside(earlier, later);
    return [...neededBeside(fromLater, earlier), ...fromLater];
  }
  return narrow([...rules.keys()]);
}
