import type { Message, Note } from '../../tree/unit.ts';
import type { Core } from '../core.ts';
import type { Frame } from '../frame.ts';
import type { Telling } from './tell-log.ts';

const MOST_MESSAGES = 100_000;
const NONE: readonly never[] = Object.freeze([]);

/** The notes and messages of the present unit. */
export class Outputs {
  notes: readonly Note[] = NONE;
  messages: readonly Message[] = NONE;
  /** For each port, channel and pitch, the last `serial` in which it was played. */
  private readonly playedAt: Float64Array;
  private serial = 0;

  constructor(
    private readonly core: Core,
    portCount: number,
  ) {
    this.playedAt = new Float64Array(portCount * 16 * 128);
  }

  begin(): void {
    this.notes = NONE;
    this.messages = NONE;
    this.serial++;
  }

  /** `telling` puts the pitch, which is the innermost value of its frame, into `played`. */
  play(note: Note, port: number, telling: Telling, frame: Frame): void {
    const key = (port * 16 + note.channel - 1) * 128 + note.pitch;
    if (this.playedAt[key] === this.serial) return;
    const { played } = this.core.globals;
    if (played !== undefined) {
      const { teller, plainTells } = this.core;
      const bound = frame.bind(note.pitch);
      if (!plainTells.member(telling, bound, played, note.pitch) && !teller.tell(telling, bound)) return;
    }
    this.playedAt[key] = this.serial;
    if (this.notes === NONE) this.notes = [note];
    else (this.notes as Note[]).push(note);
  }

  send(message: Message): void {
    if (this.messages === NONE) this.messages = [message];
    else if ((this.messages as Message[]).push(message) > MOST_MESSAGES) {
      throw this.core.agenda.limit('sends more than # messages in one unit', MOST_MESSAGES);
    }
  }
}
