/** A `collection` is a range, set, list or set variable. A `table` is a list of lists. */
export type Sort = 'number' | 'truth' | 'list' | 'table' | 'set' | 'collection' | 'any';

export interface FunctionSignature {
  parameters: readonly (readonly [name: string, sort: Sort])[];
  /** How many parameters must be given; all when absent. */
  required?: number;
  /** It takes any number of numbers, or one collection of them. */
  variadic?: boolean;
  result: Sort;
  help: string;
}

const VALUE = ['value', 'number'] as const;
const LIST = ['list', 'list'] as const;
const TWO_SETS = [
  ['first', 'set'],
  ['second', 'set'],
] as const;

export const FUNCTIONS = {
  abs: { parameters: [VALUE], result: 'number', help: 'The value without its sign.' },
  min: { parameters: [VALUE], variadic: true, result: 'number', help: 'The least of some numbers, or of a list.' },
  max: { parameters: [VALUE], variadic: true, result: 'number', help: 'The greatest of some numbers, or of a list.' },
  round: { parameters: [VALUE], result: 'number', help: 'The nearest whole number; a half goes up.' },
  floor: { parameters: [VALUE], result: 'number', help: 'The whole number at or below the value.' },
  sqrt: { parameters: [VALUE], result: 'number', help: 'The square root.' },
  pow: { parameters: [VALUE, ['exponent', 'number']], result: 'number', help: 'The value to a whole power.' },
  if: {
    parameters: [
      ['condition', 'truth'],
      ['yes', 'number'],
      ['no', 'number'],
    ],
    result: 'number',
    help: 'The first number if the condition holds, the second if it does not.',
  },
  holds: {
    parameters: [['rule', 'truth']],
    result: 'number',
    help: '1 if the rule holds, 0 if it does not. Weigh and add these for soft rules.',
  },
  known: { parameters: [['value', 'any']], result: 'truth', help: 'Holds when the store leaves one value.' },
  size: { parameters: [['collection', 'collection']], result: 'number', help: 'How many items or members there are.' },
  total: { parameters: [LIST], result: 'number', help: 'The sum of a list.' },
  count: { parameters: [LIST, ['value', 'any']], result: 'number', help: 'How many items equal the value.' },
  distinct: { parameters: [LIST], result: 'truth', help: 'No two items are equal.' },
  sorted: { parameters: [LIST], result: 'truth', help: 'No item is lower than the one before it.' },
  element: {
    parameters: [LIST, ['index', 'number']],
    result: 'number',
    help: 'The item at an index that may itself be unknown; `list[i]` would wait for it.',
  },
  table: { parameters: [LIST, ['rows', 'table']], result: 'truth', help: 'The list equals one of the rows.' },
  regular: {
    parameters: [LIST, ['steps', 'table'], ['start', 'number'], ['ends', 'collection']],
    result: 'truth',
    help: 'The list leads from the start state to an end state. A step is `[state, item, next state]`.',
  },
  union: { parameters: TWO_SETS, result: 'set', help: 'The members of either set.' },
  intersection: { parameters: TWO_SETS, result: 'set', help: 'The members of both sets.' },
  subset: { parameters: TWO_SETS, result: 'truth', help: 'Every member of the first set is in the second.' },
  intervals: {
    parameters: [LIST, ['modulus', 'number']],
    required: 1,
    result: 'list',
    help: 'The step from each item to the next: signed, or modulo the second argument.',
  },
  distances: { parameters: [LIST], result: 'list', help: 'The step from each item to the next, without its sign.' },
  occurrences: {
    parameters: [LIST, ['motive', 'list']],
    result: 'number',
    help: 'How often the motive stands in the list; overlaps count.',
  },
  inScale: {
    parameters: [
      ['pitch', 'number'],
      ['notes', 'collection'],
    ],
    result: 'truth',
    help: 'The pitch is a note of the chord or scale, in any octave.',
  },
} as const satisfies Record<string, FunctionSignature>;

export type FunctionName = keyof typeof FUNCTIONS;

export interface ChooseOption {
  /** The quoted words that it takes, the default first; a number when absent. */
  words?: readonly string[];
  help: string;
}

export const CHOOSE_OPTIONS = {
  order: {
    words: ['given', 'tightest', 'random'],
    help: 'Which variable gets its value next: as written, the one with the fewest values left, or any.',
  },
  values: { words: ['random', 'up', 'down', 'middle'], help: 'Which value is tried first.' },
  minimize: { help: 'Takes a solution in which this is least.' },
  maximize: { help: 'Takes a solution in which this is greatest.' },
  failures: { help: 'Gives up after this many dead ends, keeping the best solution so far.' },
  seconds: { help: 'The time limit when solving. A run counts work instead, so that it repeats.' },
} as const satisfies Record<string, ChooseOption>;
