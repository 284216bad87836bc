import { type Collection, isCollection, Members, Range } from '../../store/collection.ts';
import { Fault, StoreFull } from '../../store/faults.ts';
import { all, any, compare, not, within } from '../../store/terms/build.ts';
import { contains, isSetOperand, type SetOperand, sameSet } from '../../store/terms/sets.ts';
import { isTerm, type Operand } from '../../store/terms/term.ts';
import type { Comparison } from '../../tree/expression.ts';
import { grouped } from '../../tree/numerals.ts';

/** A value in which some parts may still be terms over unknown variables. Every known value is one. */
export type Partial = Operand | string | SetOperand | readonly Partial[];

/** The most items that a range may be spelt out to. */
const LONGEST_LIST = 1_000_000;

export function isList(value: unknown): value is readonly Partial[] {
  return Array.isArray(value);
}

export function misfit(wanted: string, value: unknown): Fault {
  let found = 'a number';
  if (isList(value)) found = 'a list';
  else if (typeof value === 'string') found = 'a text';
  else if (isSetOperand(value)) found = 'a set';
  return new Fault(`${wanted} is needed here, but this is ${found}`);
}

export function asOperand(value: Partial): Operand {
  if (typeof value === 'number' || isTerm(value)) return value;
  throw misfit('a number', value);
}

export function asNumber(value: Partial): number {
  if (typeof value === 'number') return value;
  throw isTerm(value) ? new Fault('a known number is needed here') : misfit('a number', value);
}

export function asWhole(value: Partial, what: string): number {
  if (Number.isInteger(value)) return value as number;
  throw new Fault(`${what} must be a whole number, not ${asNumber(value)}`);
}

export function asList(value: Partial): readonly Partial[] {
  if (isList(value)) return value;
  if (!isCollection(value)) throw misfit('a list', value);
  if (value.size > LONGEST_LIST) throw new StoreFull(`a list holds at most ${grouped(LONGEST_LIST)} items`);
  return value instanceof Members ? value.values : Array.from({ length: value.size }, (_, i) => value.at(i));
}

export function asSet(value: Partial): SetOperand {
  if (isSetOperand(value)) return value;
  if (isList(value)) return Members.of(value.map(asNumber));
  throw misfit('a set', value);
}

export function asMembers(value: Partial): Members {
  return value instanceof Members ? value : Members.of(asList(value).map(asNumber));
}

export function rangeOf(from: Partial, to: Partial): Collection {
  return new Range(Math.ceil(asNumber(from)) + 0, Math.floor(asNumber(to)));
}

export function itemOf(list: Partial, index: Partial): Partial {
  if (!isList(list)) throw misfit('a list', list);
  const position = asWhole(index, 'an index');
  if (position >= 0 && position < list.length) return list[position];
  throw new Fault(`there is no item ${position} in a list of ${list.length}; items are counted from 0`);
}

/** Compares numbers, and for `=` and `!=` also lists and sets. */
export function relate(operator: Comparison, left: Partial, right: Partial): Operand {
  const simple = (value: Partial): boolean => typeof value === 'number' || isTerm(value);
  if ((operator !== '=' && operator !== '!=') || simple(left) || simple(right)) {
    return compare(operator, asOperand(left), asOperand(right));
  }
  let same: Operand;
  if (!isList(left) || !isList(right)) same = sameSet(asSet(left), asSet(right));
  else same = left.length === right.length ? all(left.map((item, i) => relate('=', item, right[i]))) : 0;
  return operator === '=' ? same : not(same);
}

export function isIn(item: Partial, container: Partial): Operand {
  if (!isList(container)) return contains(asSet(container), asOperand(item));
  if (!container.every((other) => typeof other === 'number')) {
    return any(container.map((other) => relate('=', item, other)));
  }
  return typeof item === 'number' ? +container.includes(item) : within(asOperand(item), asMembers(container));
}
