import {
  type Action,
  type ActionForm,
  ANTESCOFO_LIMITS,
  type Calculation,
  type Duration,
  type Place,
  ScoreError,
} from '../score.ts';
import { type Attributes, readManner, takeAttributes } from './attributes.ts';
import {
  defineFunction,
  looksCalculated,
  NO_DELAY,
  readCalculation,
  type Scope,
  takeDuration,
} from './calculations.ts';
import { readCurve } from './curves.ts';
import { EVENT_KEYWORDS } from './events.ts';
import { quote, type Reading, Unsupported } from './reading.ts';
import { inside, isBlock, keywordIn, statementsOf, type Word, wordsOf } from './statements.ts';
import { isSign, keywordOf, placeOf, type Token, textOf } from './tokens.ts';

type Compound = 'group' | 'loop' | 'curve' | 'kill';

const KEYWORDS = new Map<string, { kind: Compound; delayAfter?: boolean }>([
  ['group', { kind: 'group' }],
  ['loop', { kind: 'loop' }],
  ['curve', { kind: 'curve' }],
  ['gfwd', { kind: 'group', delayAfter: true }],
  ['lfwd', { kind: 'loop', delayAfter: true }],
  ['cfwd', { kind: 'curve', delayAfter: true }],
  ['kill', { kind: 'kill', delayAfter: true }],
  ['abort', { kind: 'kill' }],
]);

/** Keywords of the wider language, which would otherwise pass for the receivers of messages. */
const BEYOND = new Set(
  `whenever if else switch case forall parfor let return oscrecv oscon oscoff openoutfile closefile until while during
   jump napro_trace expr bpm tempo variance transpose`.split(/\s+/),
);

function readMessage(words: Word[], reading: Reading, scope: Scope): ActionForm {
  const [receiver] = words;
  const internal = keywordOf(receiver[0]) === 'antescofo' && isSign(receiver[1], ':');
  const named = receiver[0].kind === 'string' || (receiver[0].kind === 'name' && !/^[@$]/.test(receiver[0].text));
  if (words.some((word) => isSign(word[0], ':='))) throw new Unsupported('assignments');
  if (!named || internal || looksCalculated(receiver) || BEYOND.has(keywordIn(receiver)) || words.some(isBlock)) {
    throw new Unsupported(quote(receiver));
  }
  if (words.some((word) => isSign(word[0], ','))) throw new Unsupported('messages joined by commas');
  if (EVENT_KEYWORDS.has(keywordIn(receiver))) {
    reading.warn(`Read as a message: an event such as ${quote(receiver)} cannot be an action.`, receiver[0]);
  }
  const values = words
    .slice(1)
    .map((word): string | Calculation =>
      looksCalculated(word) ? readCalculation(word, reading, scope) : textOf(word),
    );
  return { kind: 'message', atoms: [reading.addresses.get(textOf(receiver)) ?? textOf(receiver), ...values] };
}

/** `oscsend name host:port "/address"`. */
function declareSender(words: Word[], reading: Reading): ActionForm {
  const address = textOf(words.at(-1) as Word);
  if (words.length < 3 || !address.startsWith('/')) throw new Unsupported('this form of oscsend');
  reading.addresses.set(textOf(words[1]), address);
  reading.warn('The host and port of this oscsend are ignored: Talea sends nothing to them.', words[0][0]);
  return { kind: 'nothing' };
}

/** `during [4#]` counts turns; `during [8]` and `during [2s]` are durations. */
function readEnding(clause: Word[], reading: Reading, scope: Scope): { times: Calculation } | Duration {
  const [keyword, ...bracket] = clause.flat();
  if (keywordOf(keyword) === 'during' && isSign(bracket[0], '[') && isSign(bracket.at(-1), ']')) {
    const limit = inside(bracket);
    if (isSign(limit.at(-1), '#')) return { times: readCalculation(limit.slice(0, -1), reading, scope) };
    const words = wordsOf(limit);
    const duration = takeDuration(words, reading, scope);
    if (duration && words.length === 0) return duration;
  }
  throw new Unsupported(quote(clause.flat()));
}

interface Read {
  form: ActionForm;
  label?: string;
  attributes: Attributes;
}

function readCompound(kind: Compound, words: Word[], at: Place, reading: Reading, scope: Scope): Read {
  if (kind === 'kill') {
    const attributes = takeAttributes(words);
    if (words.length !== 1 || words[0][0].kind === 'sign' || looksCalculated(words[0])) {
      throw new Unsupported('a kill that names anything but one label');
    }
    return { form: { kind, target: textOf(words[0]) }, attributes };
  }

  const blockAt = words.findLastIndex(isBlock);
  if (blockAt < 0 && kind === 'curve') throw new Unsupported('this form of curve');
  if (blockAt < 0) throw new ScoreError(`This ${kind} needs its actions between { and }.`, at);
  const [block, ...clause] = words.splice(blockAt);
  const attributes = new Map([...takeAttributes(words), ...takeAttributes(clause)]);
  if (kind !== 'loop' && clause.length > 0) throw new Unsupported(`${quote(clause.flat())} after a ${kind}`);
  const unnamed = words.length === 0 || looksCalculated(words[0]) || (kind === 'loop' && words.length === 1);
  const label = unnamed ? undefined : textOf(words.shift() as Word);

  if (kind === 'curve') {
    const parts = { name: label, words, attributes, block, at };
    const form = readCurve(parts, reading, scope, (tokens, inner) => readActions(tokens, reading, inner));
    return { form, label, attributes };
  }
  const period = kind === 'loop' ? takeDuration(words, reading, scope) : undefined;
  if (kind === 'loop' && !period) throw new ScoreError('This loop needs a period after its name.', at);
  if (words.length > 0) throw new Unsupported(`${quote(words.flat())} in the head of a ${kind}`);
  const during = clause.length > 0 ? readEnding(clause, reading, scope) : undefined;
  const body = readActions(inside(block), reading, scope);
  return { form: period ? { kind: 'loop', period, during, body } : { kind: 'group', body }, label, attributes };
}

/** One statement as actions: none for a definition, two when a delay stands both before and after an old keyword. */
export function readAction(words: Word[], reading: Reading, scope: Scope): Action[] {
  const at = placeOf(words[0][0]);
  if (keywordIn(words[0]) === '@fun_def') {
    reading.orSkip(at, () => defineFunction(words.flat(), reading));
    return [];
  }
  const delays: Duration[] = [];
  const order = reading.nextOrder();
  const takeDelay = (): void => {
    const delay = takeDuration(words, reading, scope);
    if (delay) delays.push(delay);
  };

  const read = reading.orSkip(at, (): Read => {
    takeDelay();
    // A delay before a macro whose body begins with another.
    const mayTakeMore = (): boolean => delays.length > 0 && delays.length <= ANTESCOFO_LIMITS.depth;
    while (mayTakeMore() && words[0]?.[0].kind === 'number' && looksCalculated(words[0])) takeDelay();
    if (words.length === 0) throw new Unsupported('a delay without an action on its line');
    if (keywordIn(words[0]).startsWith('@')) throw new Unsupported(quote(words[0]));
    if (keywordIn(words[0]) === 'oscsend') return { form: declareSender(words, reading), attributes: new Map() };
    const keyword = KEYWORDS.get(keywordIn(words[0]));
    if (!keyword) {
      const attributes = takeAttributes(words);
      return { form: readMessage(words, reading, scope), attributes };
    }
    words.shift();
    if (keyword.delayAfter) takeDelay();
    return readCompound(keyword.kind, words, at, reading, scope);
  });

  const pause = (delay: Duration): Action => ({ kind: 'nothing', delay, order, at });
  if (!read) return delays.map(pause);
  const delay = delays.pop() ?? NO_DELAY;
  const action = { ...read.form, label: read.label, ...readManner(read.attributes, reading), delay, order, at };
  return [...delays.map(pause), action];
}

function readActions(tokens: Token[], reading: Reading, scope: Scope): Action[] {
  return statementsOf(tokens).flatMap((words) => readAction(words, reading, scope));
}
