import type { Value } from '../../machine/frame.ts';
import { isCollection, Members, Range } from '../../store/collection.ts';
import { Fault } from '../../store/faults.ts';

/** A piece of MiniZinc that may stand as an operand. */
export interface Written {
  sort: 'int' | 'bool' | 'set';
  text: string;
}

/** `text` is a shorter way to write all the items. */
export interface Listed {
  sort: 'list';
  items: readonly Phrase[];
  text?: string;
}

export type Phrase = Written | Listed | { sort: 'known'; value: Value };

export const known = (value: Value): Phrase => ({ sort: 'known', value });
export const int = (text: string): Written => ({ sort: 'int', text });
export const bool = (text: string): Written => ({ sort: 'bool', text });
export const set = (text: string): Written => ({ sort: 'set', text });

export function notWhole(): Fault {
  return new Fault('the MiniZinc export takes whole numbers only; write this rule without fractions');
}

export function isList(phrase: Phrase): boolean {
  return phrase.sort === 'list' || (phrase.sort === 'known' && Array.isArray(phrase.value));
}

export function isSet(phrase: Phrase): boolean {
  return phrase.sort === 'set' || (phrase.sort === 'known' && isCollection(phrase.value));
}

function numberText(value: Value): string {
  if (!Number.isSafeInteger(value)) throw notWhole();
  return `${value}`;
}

export function intText(phrase: Phrase): string {
  if (phrase.sort === 'known') return numberText(phrase.value);
  if (phrase.sort === 'list' || phrase.sort === 'set') throw new Fault('a number is needed here');
  return phrase.sort === 'bool' ? `bool2int(${bare(phrase.text)})` : phrase.text;
}

export function boolText(phrase: Phrase): string {
  if (phrase.sort === 'known') return `${phrase.value !== 0}`;
  return phrase.sort === 'bool' ? phrase.text : `(${intText(phrase)} = 1)`;
}

export function setText(phrase: Phrase): string {
  if (phrase.sort === 'set') return phrase.text;
  if (phrase.sort === 'known' && phrase.value instanceof Range) return `(${phrase.value.min}..${phrase.value.max})`;
  return `{${argumentsText(itemsOf(phrase))}}`;
}

export function itemsOf(phrase: Phrase): readonly Phrase[] {
  if (phrase.sort === 'list') return phrase.items;
  const value = phrase.sort === 'known' ? phrase.value : undefined;
  if (value instanceof Members) return value.values.map(known);
  if (value instanceof Range) return Array.from({ length: value.size }, (_, i) => known(value.at(i)));
  if (Array.isArray(value)) return value.map(known);
  throw new Fault('the MiniZinc export needs a list here, or a set that is known');
}

export function argumentsText(phrases: readonly Phrase[]): string {
  return phrases.map((phrase) => bare(intText(phrase))).join(', ');
}

export function listText(phrase: Phrase): string {
  return (phrase.sort === 'list' && phrase.text) || `[${argumentsText(itemsOf(phrase))}]`;
}

/** Without the brackets around the whole, if it has them. */
export function bare(text: string): string {
  if (!text.startsWith('(')) return text;
  let depth = 0;
  for (let i = 0; i < text.length - 1; i++) {
    depth += +(text[i] === '(') - +(text[i] === ')');
    if (depth === 0) return text;
  }
  return text.slice(1, -1);
}

/** Of numbers, lists or sets. */
export function equality(left: Phrase, right: Phrase): Written {
  if (isList(left) && isList(right)) {
    const [these, those] = [itemsOf(left), itemsOf(right)];
    if (these.length !== those.length) return bool('false');
    return bool(`forall([${these.map((item, i) => bare(equality(item, those[i]).text)).join(', ')}])`);
  }
  const write = isSet(left) || isSet(right) ? setText : intText;
  return bool(`(${write(left)} = ${write(right)})`);
}

export function membership(item: Phrase, container: Phrase): Written {
  const isPlain = isSet(container) || itemsOf(container).every(({ sort }) => sort === 'known');
  if (isPlain && !isList(item) && !isSet(item)) return bool(`(${intText(item)} in ${setText(container)})`);
  const cases = itemsOf(container).map((other) => bare(equality(item, other).text));
  return bool(`exists([${cases.join(', ')}])`);
}
