import type { Cursor } from '../syntax/cursor.ts';
import type { Declaration } from '../syntax/declaration.ts';
import type { CatalogueEntry } from './entry.ts';

/** A kind of declaration. A head's body follows its `=` in a text, and hangs from its outlet in a patch. */
export interface DeclarationBox extends CatalogueEntry {
  role: 'head' | 'declaration' | 'control';
  /** Lowers what follows its first word, which is the token at `first`. */
  read(cursor: Cursor, first: number): Declaration;
}

export function readQuoted(cursor: Cursor, example: string): string {
  if (cursor.token.kind !== 'text') cursor.expected(`words in quotes, as in \`${example}\``);
  return cursor.advance().value;
}

export interface NumberRule {
  what: string;
  min: number;
  max: number;
  whole: boolean;
}

/** What is wrong with a number, or nothing. */
export function breachOf(rule: NumberRule, value: unknown): string | undefined {
  const fits = typeof value === 'number' && value >= rule.min && value <= rule.max;
  if (fits && (!rule.whole || Number.isInteger(value))) return undefined;
  return `${rule.what} must be a ${rule.whole ? 'whole ' : ''}number from ${rule.min} to ${rule.max}`;
}

export function readNumber(cursor: Cursor, rule: NumberRule): number {
  const { kind, value } = cursor.token;
  const breach = breachOf(rule, kind === 'number' ? Number(value) : undefined);
  if (breach) cursor.fail(breach);
  cursor.advance();
  return Number(value);
}
