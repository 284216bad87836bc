import type { VariableType } from '../../runtime/tree/expression.ts';
import type { Sort } from '../../runtime/tree/functions.ts';

/** What an expression is known to be. A parameter, or an item of a list, may be `any`thing. */
export type Found = 'number' | 'truth' | 'list' | 'set' | 'range' | 'text' | 'any';

/** What a place asks for. */
export type Wanted = Sort;

const ACCEPTED: Readonly<Record<Wanted, readonly Found[]>> = {
  number: ['number'],
  truth: ['truth'],

  list: ['list'],
  table: ['list'],
  set: ['set', 'range'],
  collection: ['list', 'set', 'range'],
  any: ['number', 'truth', 'list', 'set', 'range'],
};

export const SORT_WORDS: Readonly<Record<Wanted | Found, string>> = {
  number: 'a number',
  truth: 'a condition',

  list: 'a list',
  table: 'a list of lists',
  set: 'a set',
  range: 'a range',
  collection: 'a range, set or list',
  text: 'words in quotes',
  any: 'a value',
};

export function fits(found: Found, wanted: Wanted): boolean {
  return found === 'any' || ACCEPTED[wanted].includes(found);
}

export function sortOfType({ kind }: VariableType): Found {
  return kind === 'bool' ? 'truth' : kind === 'set' ? 'set' : 'number';
}

export function sortOfResult(sort: Sort): Found {
  return sort === 'table' ? 'list' : sort === 'collection' ? 'any' : sort;
}

/** How to get from one sort to the other, as the end of a message. */
export function conversionAdvice(found: Found, wanted: Wanted, written: string): string {
  if (found === 'number' && wanted === 'truth') return `; compare it, as in \`${written} > 0\``;
  if (found === 'truth' && wanted === 'number') return `; \`holds(${written})\` gives 1 or 0`;
  if (found === 'number' && wanted === 'collection') return `; write \`0..${written}\` or \`{${written}}\``;
  if ((found === 'set' || found === 'range') && wanted === 'list') return `; write \`[x for x in ${written}]\``;
  if (found !== 'text' && wanted === 'number')
    return `; \`par x in ${written}\` takes each member, and \`sum\` takes one`;
  return '';
}
