import { calculate } from '../calculate.ts';
import { ScoreError, type ScoreEvent } from '../score.ts';
import { readManner, takeAttributes } from './attributes.ts';
import { looksCalculated, readCalculation, takeDuration } from './calculations.ts';
import { quote, type Reading, Unsupported } from './reading.ts';
import { inside, keywordIn, type Word, wordsOf } from './statements.ts';
import { isSign, placeOf, textOf } from './tokens.ts';

export const EVENT_KEYWORDS: ReadonlySet<string> = new Set(['note', 'chord', 'trill', 'multi', 'event']);

const NOTE_NAME = /^(-?)([A-G])([#♯b♭x]*)(\d)([#♯b♭]*)([-+]\d+)?$/i;
const STEPS = 'c d ef g a b';
const ACCIDENTALS: Readonly<Record<string, number>> = { '#': 1, '♯': 1, x: 2, b: -1, '♭': -1 };

/** In semitones, with a fraction for cents. Negative for a tie, and 0 for a rest. */
function readPitch(word: Word, reading: Reading, tempo: number): number {
  const named = NOTE_NAME.exec(textOf(word));
  if (named) {
    const [, tie, letter, before, octave, after, cents = 0] = named;
    const shift = [...`${before}${after}`.toLowerCase()].reduce((sum, sign) => sum + ACCIDENTALS[sign], 0);
    const pitch = 12 * (Number(octave) + 1) + STEPS.indexOf(letter.toLowerCase()) + shift + Number(cents) / 100;
    return tie ? -pitch : pitch;
  }
  const value = looksCalculated(word) ? calculate(readCalculation(word, reading, []), tempo) : Number.NaN;
  return Math.abs(value) > 127 ? value / 100 : value;
}

/** The keys that a pitch, or a bracket of them, strikes. A quarter tone counts as the key below it. */
function struckBy(word: Word, reading: Reading, tempo: number, nested: boolean): number[] {
  const bare = isSign(word.at(-1), "'") ? word.slice(0, -1) : word;
  if (isSign(bare[0], '->')) return [];
  if (nested && isSign(bare[0], '-') && isSign(bare[1], '(')) return [];
  if (nested && isSign(bare[0], '(') && isSign(bare.at(-1), ')')) {
    return wordsOf(inside(bare)).flatMap((each) => struckBy(each, reading, tempo, true));
  }
  const pitch = readPitch(bare, reading, tempo);
  if (!(Math.abs(pitch) <= 127.5)) {
    throw new ScoreError(`${quote(word)} is not a pitch. Write one as 69, 6900, A4 or A4+50.`, word[0]);
  }
  return pitch > 0 ? [Math.ceil(pitch - 0.5)] : [];
}

type Written = Pick<ScoreEvent, 'pitches' | 'spread' | 'beats' | 'label' | 'at'>;

function readParts(words: Word[], reading: Reading, tempo: number): Written {
  const attributes = takeAttributes(words);
  const head = words.shift() as Word;
  const keyword = keywordIn(head);
  const list = keyword === 'event' ? undefined : words.shift();
  const pitches = list ? struckBy(list, reading, tempo, keyword !== 'note') : [];

  const duration = takeDuration(words, reading, []);
  const amount = duration ? calculate(duration.amount, tempo) : Number.NaN;
  if (!(amount >= 0 && amount < 1e9)) {
    const parts = keyword === 'event' ? 'a duration' : 'its pitch and then a duration';
    throw new ScoreError(`${textOf(head)} needs ${parts}, such as 1, 0.75, 12/7 or 1.5s.`, head[0]);
  }
  const { label = words[0] && textOf(words[0]), ...strategies } = readManner(attributes, reading);
  if (Object.keys(strategies).length > 0) reading.warn('Ignored: a strategy belongs to an action.', head[0]);
  const spare = words.find((word, index) => index > 0 || word.some((token) => isSign(token, '{')));
  if (spare) reading.warn(`Ignored: ${quote(spare)} stands after the end of this event.`, spare[0]);
  return {
    pitches: [...new Set(pitches)],
    spread: keyword === 'trill' || keyword === 'multi',
    beats: duration?.unit === 'seconds' ? (amount * tempo) / 60 : amount,
    label,
    at: placeOf(head[0]),
  };
}

/** Reads `NOTE 69 1.0 label` and the like. An event is never skipped, since all that follows it would shift. */
export function readEvent(words: Word[], reading: Reading, tempo: number): Written {
  const at = words[0][0];
  try {
    return readParts(words, reading, tempo);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    throw new ScoreError(`Talea does not read ${error.what}, so it cannot place this event.`, at);
  }
}
