import { type ChannelMessage, decodeMidi, isChannelMessage } from '../midi/message.ts';
import type { ByteReader } from './byte-reader.ts';

export type TrackEvent = { tick: number } & (
  | { kind: 'message'; message: ChannelMessage }
  | { kind: 'tempo'; microsecondsABeat: number }
  | { kind: 'end' }
);

export const META = 0xff;
export const END_OF_TRACK = 0x2f;
export const SET_TEMPO = 0x51;

/** The data bytes of system messages, which do not belong in a file but are found in some. */
const SYSTEM_DATA: Readonly<Record<number, number>> = { 241: 1, 242: 2, 243: 1 };

/** A track's events, the last of which is its end. `complete` says whether the track marks that end itself. */
export function readTrack(track: ByteReader): { events: TrackEvent[]; complete: boolean } {
  const events: TrackEvent[] = [];
  let tick = 0;
  let runningStatus = 0;
  let complete = false;
  while (track.remaining > 0 && !complete) {
    tick += track.variableLength();
    const first = track.byte();
    if (first === META) {
      const type = track.byte();
      const size = track.variableLength();
      if (type === SET_TEMPO && size === 3) events.push({ tick, kind: 'tempo', microsecondsABeat: track.bigEndian(3) });
      else track.skip(size);
      complete = type === END_OF_TRACK;
    } else if (first === 0xf0 || first === 0xf7) {
      track.skip(track.variableLength());
    } else if (first > 0xf0) {
      track.skip(SYSTEM_DATA[first] ?? 0);
    } else {
      // Running status is kept across meta and system events: the standard says otherwise, but files rely on it.
      if (first >= 0x80) runningStatus = first;
      if (!runningStatus) track.fail('data comes before any status byte, so the file is damaged', track.position - 1);
      const bytes = [runningStatus, first < 0x80 ? first : track.byte()];
      if (runningStatus < 0xc0 || runningStatus >= 0xe0) bytes.push(track.byte());
      const message = decodeMidi(bytes.map((byte, index) => (index > 0 ? Math.min(byte, 127) : byte)));
      if (message && isChannelMessage(message)) events.push({ tick, kind: 'message', message });
    }
  }
  events.push({ tick, kind: 'end' });
  return { events, complete };
}
