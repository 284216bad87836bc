import type { Diagnostic, Outcome } from '../diagnostics/diagnostic.ts';
import { composeAccents } from '../syntax/accents.ts';
import { calculate } from './calculate.ts';
import { type AntescofoScore, ScoreError, type ScoreEvent } from './score.ts';
import { readAction } from './syntax/actions.ts';
import { readManner, takeAttributes } from './syntax/attributes.ts';
import { checkNesting } from './syntax/brackets.ts';
import { looksCalculated, readCalculation } from './syntax/calculations.ts';
import { EVENT_KEYWORDS, readEvent } from './syntax/events.ts';
import { expandMacros } from './syntax/macros.ts';
import { Reading } from './syntax/reading.ts';
import { keywordIn, statementsOf, type Word } from './syntax/statements.ts';
import { isSign, keywordOf, placeOf, tokenize } from './syntax/tokens.ts';

const DEFAULT_TEMPO = 60;

export interface ScoreOutcome<Value> extends Outcome<Value> {
  /** The error is that a limit was reached. */
  limit?: boolean;
}

/** Turns a `ScoreError` into the last of the diagnostics. */
export function failedOutcome(error: unknown, warnings: Diagnostic[]): ScoreOutcome<never> {
  if (!(error instanceof ScoreError)) throw error;
  const failure: Diagnostic = { severity: 'error', message: error.message, at: { text: '', ...placeOf(error.at) } };
  return { diagnostics: [...warnings, failure], limit: error.limit };
}

function readTempo(words: Word[], reading: Reading, current: number): number {
  readManner(takeAttributes(words), reading);
  const [head, value, spare] = words;
  const readable = value && !spare && looksCalculated(value);
  const calculation = readable ? reading.orSkip(head[0], () => readCalculation(value, reading, [])) : undefined;
  const tempo = calculation ? calculate(calculation, current) : 0;
  if (tempo >= 1 && tempo <= 10_000) return tempo;
  throw new ScoreError('BPM needs one tempo from 1 to 10,000, such as BPM 96.', head[0]);
}

/** `CHORD(60 64)` has no space after its keyword. */
function splitKeyword(words: Word[]): Word[] {
  const [[keyword, ...rest], ...others] = words;
  return EVENT_KEYWORDS.has(keywordOf(keyword)) && isSign(rest[0], '(') ? [[keyword], rest, ...others] : words;
}

function readEvents(statements: Word[][], reading: Reading): ScoreEvent[] {
  let tempo = DEFAULT_TEMPO;
  let free = false;
  const at = { line: 1, column: 1 };
  const events: ScoreEvent[] = [{ pitches: [], spread: false, beat: 0, beats: 0, tempo, free, actions: [], at }];

  for (const words of statements.map(splitKeyword)) {
    const last = events[events.length - 1];
    const keyword = keywordIn(words[0]);
    const setting = words.length === 2 ? keywordIn(words[1]) : '';
    if (EVENT_KEYWORDS.has(keyword)) {
      events.push({ ...readEvent(words, reading, tempo), beat: last.beat + last.beats, tempo, free, actions: [] });
    } else if (keyword === 'bpm') {
      tempo = readTempo(words, reading, tempo);
      if (events.length === 1) last.tempo = tempo;
    } else if (keyword === 'tempo' && (setting === 'on' || setting === 'off')) {
      free = setting === 'off';
    } else if (keyword !== 'variance') {
      // VARIANCE tunes the hearing of pitch in audio; a MIDI key is never out of tune.
      for (const action of readAction(words, reading, [])) last.actions.push(action);
    }
  }
  return events;
}

/** Reads an Antescofo score. It only reads: no file is opened and nothing is sent. */
export function readAntescofo(source: string): ScoreOutcome<AntescofoScore> {
  const reading = new Reading();
  try {
    const tokens = expandMacros(tokenize(composeAccents(source)));
    checkNesting(tokens);
    const events = readEvents(statementsOf(tokens), reading);
    return { value: { events }, diagnostics: reading.warnings };
  } catch (error) {
    return failedOutcome(error, reading.warnings);
  }
}
