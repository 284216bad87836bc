import type { Domain, Solution } from '../../host/protocol/solve.ts';
import { formatCount } from '../../runtime/tree/numerals.ts';
import { networkOf } from './network.ts';
import type { SolveState } from './store.ts';

const MOST_VALUES_IN_A_ROW = 40;

const counted = (count: number, noun: string): string => (count === 0 ? `no ${noun}` : formatCount(count, noun));

function valueText(value: Solution[string]): string {
  return typeof value === 'object' ? `{${value.has.join(', ')}}` : String(value);
}

/** The start of a solution, for a list of them. A network reads as its arrows. */
export function rowText(solution: Solution): string {
  const labels = networkOf(solution)?.arrows.map(({ label }) => label) ?? [];
  return (labels.length > 0 ? labels : Object.values(solution).slice(0, MOST_VALUES_IN_A_ROW).map(valueText)).join(' ');
}

/** As the language writes a list. In one that mixes kinds, a truth value is 1 or 0 and a set is its members. */
export function listText(solution: Solution): string {
  const values = Object.values(solution);
  const isMixed = values.some((value) => typeof value !== typeof values[0]);
  const items = isMixed ? values.flatMap((value) => (typeof value === 'object' ? value.has : +value)) : values;
  return `[${items.map(valueText).join(', ')}]`;
}

export function domainText(domain: Domain): string {
  if ('has' in domain) return `has {${domain.has.join(', ')}}, may have {${domain.open.join(', ')}}`;
  return domain.ranges.map(([min, max]) => (min === max ? min : `${min}..${max}`)).join(', ');
}

export function statusText({ puzzle, aim, solutions, count, failures, outcome, cancel, problem }: SolveState): string {
  if (!puzzle || problem) return '';
  const best = solutions.at(-1)?.objective;
  const found = best === undefined ? counted(count, 'solution') : `the best so far is ${best}`;
  if (cancel) return aim === 'domains' ? 'Propagating…' : `Searching: ${found}, ${counted(failures, 'dead end')}…`;
  if (outcome?.clash) return 'No solution';
  if (outcome?.domains) return 'What the rules leave, before any search';
  const isCut = solutions.length > 0 && solutions.length < count && best === undefined;
  const listed = isCut ? `; the first ${solutions.length.toLocaleString('en')} are listed` : '';
  switch (outcome?.ending) {
    case 'complete':
      return best === undefined ? `${found} in all${listed}` : `The best is ${best}`;
    case 'enough':
      return `${found} so far`;
    case 'time':
      return `Out of time: ${found}${listed}`;
    case 'failures':
      return `Too many dead ends: ${found}${listed}`;
    default:
      return `Cancelled: ${found}${listed}`;
  }
}
