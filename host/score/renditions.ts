import type { Rendition } from '../../compiler/antescofo/import.ts';
import { playThrough } from '../../compiler/antescofo/playing/play-through.ts';
import type { AntescofoScore } from '../../compiler/antescofo/score.ts';
import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { MidiSequence } from '../../runtime/midi-file/sequence.ts';
import { Refusal } from '../refusal.ts';
import { Accompanist } from './accompanist.ts';

/** The note that a line number or a label names. */
function findNote({ events }: AntescofoScore, name: string, file: string): number {
  const byLine = /^\d+$/.test(name);
  const found = [...events.keys()].filter((index) => {
    const { pitches, at, label } = events[index];
    return pitches.length > 0 && (byLine ? at.line === Number(name) : label === name.normalize());
  });
  if (found.length === 1) return found[0];
  const what = byLine ? `on line ${name}` : `labelled ${excerpt(name)}`;
  if (found.length === 0) throw new Refusal(`${file}: there is no note ${what} for --miss to leave out`);
  const lines = excerpt(found.map((index) => events[index].at.line).join(', '));
  throw new Refusal(`${file}: there are several notes ${what}; give --miss one of the lines ${lines}`);
}

export function leavingOut(names: readonly string[], file: string): Rendition {
  return (score, fire) => playThrough(score, fire, new Set(names.map((name) => findNote(score, name, file))));
}

/** `ended` is told of the first note that the performance never reached. */
export function asRecorded(sequence: MidiSequence, ended: (line: number) => void): Rendition {
  return (score, fire) => {
    const accompanist = new Accompanist(score, 0, fire);
    for (const { time, message } of sequence.events)
      if (message.kind === 'on') accompanist.hear(message.pitch, time / 1000);
    const unplayed = score.events.slice(accompanist.event + 1).find(({ pitches }) => pitches.length > 0);
    if (unplayed) ended(unplayed.at.line);
    accompanist.finish();
  };
}
