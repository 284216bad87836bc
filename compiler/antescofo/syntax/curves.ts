import { constant } from '../calculate.ts';
import { type Action, type ActionForm, type Breakpoint, type Duration, type Place, ScoreError } from '../score.ts';
import { type Attributes, takeAttribute, takeAttributes } from './attributes.ts';
import { NO_DELAY, readCalculation, type Scope, takeDuration } from './calculations.ts';
import { bareName } from './macros.ts';
import { quote, type Reading, Unsupported } from './reading.ts';
import { inside, isBlock, keywordIn, statementsOf, type Word, wordsOf } from './statements.ts';
import { type Token, textOf } from './tokens.ts';

const DEFAULT_GRAIN: Duration = { amount: constant(0.03), unit: 'seconds' };
/** At most: `200 ms { 1 } @type "linear"`. */
const BREAKPOINT_WORDS = 5;

export interface CurveParts {
  name: string | undefined;
  /** What stands between the name and the attributes: the old spelling's step. */
  words: Word[];
  attributes: Attributes;
  block: Word;
  at: Place;
}

function checkLinear(type: Word | undefined): void {
  if (type && textOf(type).toLowerCase() !== 'linear') throw new Unsupported(`curves of the type ${quote(type)}`);
}

/** The old spelling: a delay and its values on each line. */
function readRows(block: Word, reading: Reading, scope: Scope): Breakpoint[] {
  return statementsOf(inside(block)).map((row) => {
    const attributes = takeAttributes(row);
    checkLinear(takeAttribute(attributes, '@type')?.[0]);
    const delay = takeDuration(row, reading, scope);
    if (!delay || attributes.size > 0) throw new Unsupported('this form of curve');
    const values = wordsOf(row.flatMap((word) => (isBlock(word) ? inside(word) : word)));
    return { delay, values: values.map((value) => readCalculation(value, reading, scope)) };
  });
}

/** The new spelling: `{ values } delay { values } …`. */
function readBraces(block: Word, reading: Reading, scope: Scope): Breakpoint[] {
  const ahead = wordsOf(inside(block)).reverse();
  const breakpoints: Breakpoint[] = [];
  // Taking from the front of a long list would move all the rest each time.
  const words: Word[] = [];
  while (words.length + ahead.length > 0) {
    while (words.length < BREAKPOINT_WORDS && ahead.length > 0) words.push(ahead.pop() as Word);
    const delay = takeDuration(words, reading, scope) ?? NO_DELAY;
    const values = words.shift();
    if (!isBlock(values)) throw new Unsupported('this form of curve');
    breakpoints.push({ delay, values: wordsOf(inside(values)).map((value) => readCalculation(value, reading, scope)) });
    if (keywordIn(words[0]) === '@type') checkLinear(words.splice(0, 2)[1]);
  }
  return breakpoints;
}

/** A curve without an `@action` sends its values to its own name. */
export function readCurve(
  { name, words, attributes, block, at }: CurveParts,
  reading: Reading,
  scope: Scope,
  readActions: (tokens: Token[], scope: Scope) => Action[],
): ActionForm {
  checkLinear(takeAttribute(attributes, '@type')?.[0]);
  const step = takeAttribute(attributes, '@grain', '@step') ?? words;
  const grain = takeDuration(step, reading, scope) ?? DEFAULT_GRAIN;
  if (step.length > 0 || words.length > 0) throw new Unsupported('this form of curve');

  const content = wordsOf(inside(block));
  const count = content.findIndex((word) => !keywordIn(word).startsWith('$') || scope.includes(bareName(textOf(word))));
  if (count > 0 && (content.length !== count + 1 || !isBlock(content[count]))) {
    throw new Unsupported('curves with several lists of breakpoints');
  }
  const breakpoints = count > 0 ? readBraces(content[count], reading, scope) : readRows(block, reading, scope);
  const named = count > 0 ? content.slice(0, count).map((word) => bareName(textOf(word))) : undefined;
  const variables = named ?? breakpoints[0]?.values.map((_, index) => String(index)) ?? [];
  if (
    variables.length === 0 ||
    breakpoints.length === 0 ||
    breakpoints.some(({ values }) => values.length !== variables.length)
  ) {
    throw new ScoreError('Each breakpoint of a curve needs one value for each of its variables.', at);
  }

  const action = takeAttribute(attributes, '@action');
  if (action) {
    const tokens = isBlock(action[0]) ? inside(action[0]) : action.flat();
    return { kind: 'curve', grain, variables, breakpoints, body: readActions(tokens, [...scope, ...variables]) };
  }
  if (name === undefined) throw new Unsupported('curves with neither a name nor an @action');
  const atoms = [name, ...variables.map((variable) => ({ kind: 'variable', name: variable }) as const)];
  const send: Action = { kind: 'message', atoms, delay: NO_DELAY, order: reading.nextOrder(), at };
  return { kind: 'curve', grain, variables, breakpoints, body: [send] };
}
