import type { Milliseconds } from '../clock/time.ts';
import type { InputPorts } from '../midi/input-ports.ts';
import { EVERY_PORT } from '../midi/message.ts';
import { SoundingNotes } from '../midi/sounding-notes.ts';
import type { MidiSequence } from './sequence.ts';

/** A file's tempo is rounded to microseconds, so a note that is meant to be on the grid may lie just after it. */
const ON_THE_GRID: Milliseconds = 2;

/** Plays a MIDI file into all of a model's input ports, a unit's worth at a time. */
export class SequenceCursor {
  /** How far into the file the latest unit lay; nothing before the first. */
  position: Milliseconds | undefined;
  private index = 0;
  private readonly held = new SoundingNotes();

  constructor(
    private readonly sequence: MidiSequence,
    private readonly ports: InputPorts,
  ) {}

  get nextNoteTime(): Milliseconds | undefined {
    const { events } = this.sequence;
    for (let index = this.index; index < events.length; index++) {
      if (events[index].message.kind === 'on') return events[index].time;
    }
    return undefined;
  }

  hasEnded(byNote: boolean): boolean {
    if (byNote) return this.nextNoteTime === undefined;
    return this.position !== undefined && this.position + ON_THE_GRID >= this.sequence.duration;
  }

  /** Plays up to a unit that comes this long after the one before. */
  playFor(elapsed: Milliseconds): void {
    const { events } = this.sequence;
    this.position = this.position === undefined ? 0 : this.position + elapsed;
    while (this.index < events.length && events[this.index].time <= this.position + ON_THE_GRID) this.playEvent();
  }

  /** Plays up to the next note-on that a port hears, and returns whether there was one. */
  playNote(): boolean {
    const { events } = this.sequence;
    while (this.index < events.length) {
      const { time, message } = events[this.index];
      this.position = time;
      if (this.playEvent() && message.kind === 'on') return true;
    }
    return false;
  }

  /** Lets go of the keys and the pedal, and goes back to the start. */
  reset(): void {
    for (const message of this.held.release()) this.ports.receive(EVERY_PORT, message, this.position ?? 0);
    this.position = undefined;
    this.index = 0;
  }

  private playEvent(): boolean {
    const { time, message } = this.sequence.events[this.index++];
    this.held.observe(message);
    return this.ports.receive(EVERY_PORT, message, time);
  }
}
