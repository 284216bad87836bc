import { CALCULATE } from '../../store/terms/build.ts';
import type { FunctionName } from '../../tree/functions.ts';
import {
  argumentsText,
  bare,
  bool,
  boolText,
  equality,
  int,
  intText,
  isList,
  isSet,
  itemsOf,
  known,
  type Listed,
  listText,
  membership,
  notWhole,
  type Phrase,
  set,
  setText,
} from './phrase.ts';

type Call = (values: readonly Phrase[]) => Phrase;

const OCTAVE = known(12);

export function modulo(value: Phrase, divisor: Phrase): Phrase {
  if (value.sort === 'known' && divisor.sort === 'known') {
    return known(CALCULATE.mod(Number(intText(value)), Number(intText(divisor))));
  }
  return int(`floor_mod(${argumentsText([value, divisor])})`);
}

function extreme(name: string): Call {
  return (values) => {
    const isWhole = values.length === 1 && (isList(values[0]) || isSet(values[0]));
    return int(`${name}([${argumentsText(isWhole ? itemsOf(values[0]) : values)}])`);
  };
}

function steps(list: Phrase): Listed {
  const items = itemsOf(list).map(intText);
  const differences = items.slice(1).map((item, i) => int(`(${item} - ${items[i]})`));
  return { sort: 'list', items: differences, text: items.length > 1 ? `intervals(${listText(list)})` : undefined };
}

function eachStep(list: Phrase, change: (step: Phrase) => Phrase): Listed {
  const { items, text } = steps(list);
  return {
    sort: 'list',
    items: items.map(change),
    text: text && `[${intText(change(int('step')))} | step in ${text}]`,
  };
}

function rowsText(table: Phrase): string {
  const rows = itemsOf(table).map((row) => argumentsText(itemsOf(row)));
  return `[| ${rows.join(' | ')} |]`;
}

function sum(terms: readonly Phrase[]): Phrase {
  return terms.length === 0 ? known(0) : int(`sum([${argumentsText(terms)}])`);
}

const absolute = (value: Phrase): Phrase => int(`abs(${argumentsText([value])})`);
const isEmpty = (list: Phrase): boolean => itemsOf(list).length === 0;

/** `known` is settled before it comes here. */
export const CALLS: Readonly<Record<Exclude<FunctionName, 'known'>, Call>> = {
  abs: ([value]) => absolute(value),
  min: extreme('min'),
  max: extreme('max'),
  round: ([value]) => value,
  floor: ([value]) => value,
  sqrt() {
    throw notWhole();
  },
  pow([base, exponent]) {
    const times = exponent.sort === 'known' ? Number(intText(exponent)) : -1;
    if (times < 0) throw notWhole();
    return times === 0 ? known(1) : int(`(${Array(times).fill(intText(base)).join(' * ')})`);
  },
  if: ([test, yes, no]) => int(`if ${bare(boolText(test))} then ${intText(yes)} else ${intText(no)} endif`),
  holds: ([rule]) => int(intText(rule)),
  size: ([collection]) =>
    isList(collection) ? known(itemsOf(collection).length) : int(`card(${setText(collection)})`),
  total: ([list]) => sum(itemsOf(list)),
  count: ([list, value]) => sum(itemsOf(list).map((item) => equality(item, value))),
  distinct: ([list]) => (isEmpty(list) ? known(1) : bool(`alldifferent(${listText(list)})`)),
  sorted: ([list]) => (isEmpty(steps(list)) ? known(1) : bool(`forall(step in ${steps(list).text})(step >= 0)`)),
  element: ([list, index]) => int(`${listText(list)}[${intText(index)} + 1]`),
  table([list, rows]) {
    if (isEmpty(list) || isEmpty(rows)) return known(+!isEmpty(rows));
    return bool(`is_row(${listText(list)}, ${rowsText(rows)})`);
  },
  regular([list, moves, start, ends]) {
    if (isEmpty(list)) return membership(start, ends);
    if (isEmpty(moves)) return known(0);
    return bool(`accepts(${listText(list)}, ${rowsText(moves)}, ${intText(start)}, ${setText(ends)})`);
  },
  union: ([a, b]) => set(`(${setText(a)} union ${setText(b)})`),
  intersection: ([a, b]) => set(`(${setText(a)} intersect ${setText(b)})`),
  subset: ([a, b]) => bool(`(${setText(a)} subset ${setText(b)})`),
  intervals: ([list, modulus]) => (modulus ? eachStep(list, (step) => modulo(step, modulus)) : steps(list)),
  distances: ([list]) => eachStep(list, absolute),
  occurrences: ([list, motive]) =>
    isEmpty(list) ? known(0) : int(`occurrences(${listText(list)}, ${listText(motive)})`),
  inScale: ([pitch, notes]) =>
    membership(modulo(pitch, OCTAVE), { sort: 'list', items: itemsOf(notes).map((note) => modulo(note, OCTAVE)) }),
};
