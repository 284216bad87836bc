import type { ChannelMessage, Milliseconds, Sound } from '../../host/protocol/engine.ts';
import type { Note, UnitResult } from '../../runtime/tree/unit.ts';

export interface Pace {
  /** Beats a minute. */
  tempo: number;
  /** Units a beat. */
  division: number;
}

/** A note with its place in a run, in units. */
export type PlacedNote = Note & { start: number };

export function unitLength({ tempo, division }: Pace): Milliseconds {
  return 60_000 / (tempo * division);
}

/** The notes of units that follow each other from `first`. A note ends early if its key is struck again or released. */
export function placeNotes(results: readonly UnitResult[], first = 0): PlacedNote[] {
  const placed: PlacedNote[] = [];
  const latest = new Map<string, PlacedNote>();
  const cut = (key: string, at: number): void => {
    const note = latest.get(key);
    if (note && at > note.start) note.length = Math.min(note.length, at - note.start);
  };
  for (const [place, { notes, messages }] of results.entries()) {
    for (const message of messages) {
      if (message.kind !== 'release') continue;
      cut(`${message.port} ${message.channel} ${message.pitch}`, first + place + (message.offset ?? 0));
    }
    for (const note of notes) {
      const key = `${note.port} ${note.channel} ${note.pitch}`;
      const struck = { ...note, start: first + place + (note.offset ?? 0), offset: 0 };
      cut(key, struck.start);
      latest.set(key, struck);
      placed.push(struck);
    }
  }
  return placed;
}

/** At one moment, notes end first, and start last. */
function rank({ message }: Sound): number {
  const kind = typeof message === 'object' ? message.kind : message;
  return Number(kind === 'on') - Number(kind === 'off');
}

function inOrder(sounds: Sound[]): Sound[] {
  return sounds.sort((left, right) => left.time - right.time || rank(left) - rank(right));
}

function soundsOfNotes(notes: readonly PlacedNote[], timeOf: (unit: number) => Milliseconds): Sound[] {
  return inOrder(
    notes.flatMap(({ start, offset = 0, length, pitch, velocity, channel }): Sound[] => {
      if (length <= 0 || velocity === 0) return [];
      return [
        { time: timeOf(start + offset), message: { kind: 'on', channel, pitch, velocity } },
        { time: timeOf(start + offset + length), message: { kind: 'off', channel, pitch } },
      ];
    }),
  );
}

/** A whole run for the synth, and the time at which each unit starts, with one more for its end. */
export function soundsOfRun(results: readonly UnitResult[], pace: Pace): { sounds: Sound[]; times: Milliseconds[] } {
  const times = [0];
  let length = unitLength(pace);
  for (const { messages } of results) {
    const change = messages.find((message) => message.kind === 'tempo');
    if (change) length = unitLength({ ...pace, tempo: change.bpm });
    times.push(times[times.length - 1] + length);
  }
  const timeOf = (unit: number): Milliseconds => {
    const whole = Math.min(Math.floor(unit), results.length - 1);
    return times[whole] + (unit - whole) * (times[whole + 1] - times[whole]);
  };
  const controls = results.flatMap(({ messages }, unit) =>
    messages.flatMap((message): Sound[] => {
      const heard = message.kind === 'control' || message.kind === 'program' || message.kind === 'bend';
      return heard ? [{ time: timeOf(unit + (message.offset ?? 0)), message: message satisfies ChannelMessage }] : [];
    }),
  );
  return { sounds: inOrder([...controls, ...soundsOfNotes(placeNotes(results), timeOf)]), times };
}
