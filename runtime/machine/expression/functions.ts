import { Members, Range } from '../../store/collection.ts';
import { Fault } from '../../store/faults.ts';
import { exact } from '../../store/numbers.ts';
import { DISTINCT } from '../../store/propagators/distinct.ts';
import { regularRule } from '../../store/propagators/regular.ts';
import { tableRule } from '../../store/propagators/table.ts';
import { Absolute, Rising } from '../../store/terms/arithmetic.ts';
import { all, calculate, compare, simplified, total, within } from '../../store/terms/build.ts';
import { Global, type Rule } from '../../store/terms/global.ts';
import { Element, Extreme } from '../../store/terms/selection.ts';
import { intersection, isSetOperand, sizeOf, subset, union } from '../../store/terms/sets.ts';
import { asTerm, type Operand } from '../../store/terms/term.ts';
import { FUNCTIONS, type FunctionName, type FunctionSignature } from '../../tree/functions.ts';
import {
  asList,
  asMembers,
  asNumber,
  asOperand,
  asSet,
  asWhole,
  isList,
  itemOf,
  type Partial,
  relate,
} from './partial.ts';

/**
 * Works on known values and on terms alike. What must hold for the result to have a meaning is added to `needs`,
 * and the comparison around the call is false where it does not.
 */
export type Implementation = (values: readonly Partial[], needs: Operand[]) => Partial;

const OCTAVE = 12;

const operands = (list: Partial): Operand[] => asList(list).map(asOperand);
const rows = (table: Partial): number[][] => asList(table).map((row) => asList(row).map(asNumber));
const holdsFor = (list: Partial, rule: Rule): Operand => simplified(new Global(operands(list).map(asTerm), rule));

function absolute(value: Operand): Operand {
  return typeof value === 'number' ? Math.abs(value) : simplified(new Absolute(value));
}

function extreme(values: readonly Partial[], greatest: boolean): Operand {
  const items = operands(values.length === 1 && (isList(values[0]) || isSetOperand(values[0])) ? values[0] : values);
  if (items.length === 0) throw new Fault(`an empty list has no ${greatest ? 'greatest' : 'least'} item`);
  if (!items.every((item) => typeof item === 'number')) return simplified(new Extreme(items.map(asTerm), greatest));
  return items.reduce((best, item) => (item > best === greatest ? item : best));
}

function rounded(value: Operand, round: (value: number) => number): Operand {
  if (typeof value === 'number') return round(value) + 0;
  return value.whole ? value : simplified(new Rising(value, round, true));
}

/** By squaring, which gives the same digits on every machine; `Math.pow` need not. */
function power(base: Operand, exponent: number): Operand {
  if (exponent < 0) return power(calculate('/', 1, asNumber(base)), -exponent);
  if (exponent <= 1) return exponent === 0 ? 1 : base;
  const half = power(base, Math.floor(exponent / 2));
  const square = calculate('*', half, half);
  return exponent % 2 === 0 ? square : calculate('*', square, base);
}

function steps(list: Partial): Operand[] {
  const items = operands(list);
  return items.slice(1).map((item, i) => calculate('-', item, items[i]));
}

/** `if` and `known` do not work out all their arguments, so the expression compilers treat them apart. */
const IMPLEMENTATIONS: Readonly<Record<Exclude<FunctionName, 'if' | 'known'>, Implementation>> = {
  abs: ([value]) => absolute(asOperand(value)),
  min: (values) => extreme(values, false),
  max: (values) => extreme(values, true),
  round: ([value]) => rounded(asOperand(value), Math.round),
  floor: ([value]) => rounded(asOperand(value), Math.floor),
  sqrt([given], needs) {
    const value = asOperand(given);
    if (typeof value === 'number') {
      if (value < 0) throw new Fault(`${value} has no square root`);
      return exact(Math.sqrt(value));
    }
    needs.push(compare('>=', value, 0));
    return simplified(new Rising(value, (bound) => Math.sqrt(Math.max(bound, 0)), false));
  },
  pow: ([base, exponent]) => power(asOperand(base), asWhole(exponent, 'the exponent')),
  holds: ([rule]) => asOperand(rule),
  size: ([collection]) => (isList(collection) ? collection.length : sizeOf(asSet(collection))),
  total: ([list]) => total(operands(list)),
  count: ([list, value]) => total(asList(list).map((item) => relate('=', item, value))),
  distinct: ([list]) => holdsFor(list, DISTINCT),
  sorted: ([list]) => all(steps(list).map((step) => compare('>=', step, 0))),
  element([list, given], needs) {
    const index = asOperand(given);
    if (typeof index === 'number') return itemOf(asList(list), index);
    if (!index.whole) throw new Fault('an index must be a whole number');
    const items = operands(list).map(asTerm);
    needs.push(within(index, new Range(0, items.length - 1)));
    return simplified(new Element(index, items));
  },
  table([list, table]) {
    const { length } = asList(list);
    const allowed = rows(table);
    const odd = allowed.find((row) => row.length !== length);
    if (odd) throw new Fault(`the list has ${length} items, but a row of the table has ${odd.length}`);
    return holdsFor(list, tableRule(allowed));
  },
  regular([list, table, start, given]) {
    const ends = asMembers(given);
    const moves = rows(table).map((row) => {
      if (row.length !== 3) throw new Fault('each step is written [state, item, next state]');
      return { from: row[0], item: row[1], to: row[2] };
    });
    return holdsFor(list, regularRule({ steps: moves, start: asNumber(start), isEnd: (state) => ends.has(state) }));
  },
  union: ([a, b]) => union(asSet(a), asSet(b)),
  intersection: ([a, b]) => intersection(asSet(a), asSet(b)),
  subset: ([a, b]) => subset(asSet(a), asSet(b)),
  intervals: ([list, modulus]) =>
    steps(list).map((step) => (modulus === undefined ? step : calculate('mod', step, asNumber(modulus)))),
  distances: ([list]) => steps(list).map(absolute),
  occurrences([list, given]) {
    const items = asList(list);
    const motive = asList(given);
    if (motive.length === 0) throw new Fault('the motive is empty');
    const starts = items.slice(motive.length - 1).map((_, start) => start);
    return total(starts.map((start) => relate('=', items.slice(start, start + motive.length), motive)));
  },
  inScale([pitch, notes]) {
    const chroma = calculate('mod', asOperand(pitch), OCTAVE);
    const classes = operands(notes).map((note) => calculate('mod', note, OCTAVE));
    if (classes.every((note) => typeof note === 'number')) return within(chroma, Members.of(classes));
    return compare('>', total(classes.map((note) => compare('=', chroma, note))), 0);
  },
};

export function checkCall(name: string, count: number): void {
  if (!Object.hasOwn(FUNCTIONS, name)) throw new Fault(`there is no function ${name}`);
  const { parameters, required, variadic }: FunctionSignature = FUNCTIONS[name as FunctionName];
  if (count < (required ?? parameters.length) || (!variadic && count > parameters.length)) {
    throw new Fault(`${name} takes (${parameters.map(([parameter]) => parameter).join(', ')})`);
  }
}

export function implementationOf(name: string): Implementation {
  return IMPLEMENTATIONS[name as keyof typeof IMPLEMENTATIONS];
}
