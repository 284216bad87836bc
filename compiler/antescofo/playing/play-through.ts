import type { AntescofoScore } from '../score.ts';
import { ActionPlayer, type FiredMessage } from './player.ts';

/** Plays a score exactly as written, but for the events that are left out. Throws `ScoreError`. */
export function playThrough(
  score: AntescofoScore,
  fire: (message: FiredMessage) => void,
  leftOut: ReadonlySet<number> = new Set(),
): void {
  const player = new ActionPlayer(score, fire);
  let seconds = 0;
  let waiting = false;
  for (const [index, { pitches, beats, tempo }] of score.events.entries()) {
    // That a note is missing shows only when the next one is played.
    waiting = pitches.length > 0 ? leftOut.has(index) : waiting;
    const mark = index > 0 && beats === 0 && pitches.length === 0;
    if (!(waiting || mark) || index === score.events.length - 1) player.arrive(index, seconds, tempo, !waiting);
    seconds += (beats * 60) / tempo;
  }
  player.finish();
}
