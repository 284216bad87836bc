import { writeMidi } from 'midi-file';
import { read } from '../../compiler/antescofo/scores.ts';

/** A MIDI file of a score's notes at 120 beats a minute, or `speed` times that, less the one with this label. */
export function recordingOf(score: string, missed?: string, speed = 1): Uint8Array {
  const track = [];
  let deltaTime = 0;
  for (const { pitches, beats, label } of read(score).events) {
    const ticks = Math.round((480 * beats) / speed);
    if (pitches.length === 0 || (missed && label === missed)) deltaTime += ticks;
    else {
      const note = { channel: 0, noteNumber: pitches[0], velocity: 90 };
      track.push({ ...note, type: 'noteOn', deltaTime }, { ...note, type: 'noteOff', deltaTime: ticks });
      deltaTime = 0;
    }
  }
  track.push({ type: 'endOfTrack', meta: true, deltaTime });
  return Uint8Array.from(writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: 480 }, tracks: [track] }));
}
