import type { Action } from '../score.ts';
import { quote, type Reading } from './reading.ts';
import { isBlock, keywordIn, type Word } from './statements.ts';
import { isSign, textOf } from './tokens.ts';

/** The words after each `@name` of a statement, by that name in lower case. */
export type Attributes = Map<string, { name: Word; value: Word[] }>;

export type Manner = Pick<Action, 'label' | 'tight' | 'local'>;

/** Removes the attributes from `words`. They run from the first `@name` to the end. */
export function takeAttributes(words: Word[]): Attributes {
  const attributes: Attributes = new Map();
  const isAttribute = (word: Word): boolean => keywordIn(word).startsWith('@');
  const first = words.findIndex(isAttribute);
  let value: Word[] = [];
  for (const word of first < 0 ? [] : words.splice(first)) {
    if (isAttribute(word)) {
      value = [];
      attributes.set(keywordIn(word), { name: word, value });
    } else if (!isSign(word[0], ',', ':=')) {
      value.push(word);
    }
  }
  while (isSign(words.at(-1)?.[0], ',')) words.pop();
  return attributes;
}

/** Takes an attribute out, under any of its spellings. */
export function takeAttribute(attributes: Attributes, ...spellings: string[]): Word[] | undefined {
  const spelling = spellings.find((each) => attributes.has(each)) ?? '';
  const value = attributes.get(spelling)?.value;
  attributes.delete(spelling);
  return value;
}

const STRATEGIES = new Map<string, Manner>([
  ['@local', { local: true }],
  ['@global', { local: false }],
  ['@tight', { tight: true }],
  ['@loose', { tight: false }],
]);

/** Reads the label and the strategies, and warns of every other attribute. */
export function readManner(attributes: Attributes, reading: Reading): Manner {
  const manner: Manner = {};
  for (const [keyword, { name, value }] of attributes) {
    const labels = (keyword === '@name' || keyword === '@label') && value.length > 0 && !isBlock(value[0]);
    const known = labels ? { label: textOf(value[0]) } : STRATEGIES.get(keyword);
    const spare = value[labels ? 1 : 0];
    Object.assign(manner, known);
    if (!known) reading.warn(`Ignored: Talea does not read the attribute ${quote(name)}.`, name[0]);
    else if (spare) reading.warn(`Ignored: ${quote(spare)} has no meaning after ${quote(name)}.`, spare[0]);
  }
  return manner;
}
