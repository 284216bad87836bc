import { type Cancel, type Milliseconds, STALL, type TimeSource } from '../clock/time.ts';
import type { Note } from '../tree/unit.ts';
import type { PerformedUnit, Performer, Transport } from './contract.ts';
import type { SetupEntry, TakeEntry, UnitEntry } from './take.ts';

const LEAD: Milliseconds = 4;

export interface ReplayOutcome {
  /** The first unit whose notes were not the recorded ones. */
  differsAt?: number;
  /** Why one of the take's models could not be run. */
  error?: unknown;
}

function printNotes(notes: readonly Note[] = []): string {
  return notes.map((note) => [note.pitch, note.velocity, note.length, note.channel, note.offset, note.port]).join(' ');
}

/**
 * Runs a take's models again on its inputs, at its times. Pause and step work as ever; a stop or an edit ends it.
 * Afterwards the performer is stopped, and has the model that it had before.
 */
export class Replay {
  private index = 0;
  private cancel: Cancel | undefined;
  private waiting = false;
  /** A listener that has just left still hears the event that is under way. */
  private ended = false;
  /** The replay itself is stopping or loading. */
  private arranging = false;
  private readonly outcome: ReplayOutcome = {};
  private restore: (() => void) | undefined;
  private readonly stopListening: () => void;

  constructor(
    private readonly performer: Performer,
    private readonly time: TimeSource,
    private readonly entries: readonly TakeEntry[],
    private readonly onEnd: (outcome: ReplayOutcome) => void,
  ) {
    const { model, options } = performer;
    this.restore = () => model && performer.load(model, options);
    performer.stop();
    performer.setCued(true);
    performer.setScript(() => this.nextUnit?.inputs ?? {});
    this.stopListening = performer.listen({
      unit: (unit) => this.performed(unit),
      changed: () => this.edited(),
      transport: (transport) => this.follow(transport),
    });
    this.proceed(undefined);
  }

  private get nextUnit(): UnitEntry | undefined {
    const entry = this.entries[this.index];
    return entry?.kind === 'unit' ? entry : undefined;
  }

  private edited(): void {
    if (this.arranging) return;
    this.restore = undefined;
    this.end();
  }

  private follow({ state }: Transport): void {
    if (this.arranging) return;
    if (state === 'stopped') this.end();
    else if (state === 'paused' || !this.waiting) this.proceed(undefined);
  }

  private performed(unit: PerformedUnit): void {
    if (printNotes(unit.result.notes) !== printNotes(this.nextUnit?.notes)) this.outcome.differsAt ??= unit.result.unit;
    this.index++;
    this.proceed(unit);
  }

  /** Makes the changes that come before the next unit, and calls for it in time. */
  private proceed(last: PerformedUnit | undefined): void {
    const { performer, time } = this;
    if (this.ended) return;
    this.cancel?.();
    try {
      for (let entry = this.entries[this.index]; entry && entry.kind !== 'unit'; entry = this.entries[++this.index]) {
        this.arrange(entry);
      }
    } catch (error) {
      this.outcome.error = error;
      this.index = this.entries.length;
    }
    const next = this.nextUnit;
    this.waiting = performer.transport.state === 'playing';
    if (!next) {
      this.cancel = time.near((last?.time ?? 0) + (last?.length ?? 0), () => this.end());
    } else if (this.waiting) {
      const due = last ? last.time + next.after : time.now() + LEAD;
      this.cancel = time.near(due - LEAD, () => {
        performer.cue({ time: time.now() - due > STALL ? time.now() : due, length: next.length, silent: next.silent });
      });
    }
  }

  private arrange({ kind, model, options, reseed }: SetupEntry): void {
    const { performer } = this;
    this.arranging = true;
    try {
      if (kind === 'begin') performer.stop();
      performer.load(model, { ...options, trace: performer.options.trace });
      if (reseed !== undefined && performer.machine) performer.rewind(performer.machine.save(), reseed);
      if (kind === 'begin') performer.play();
    } finally {
      this.arranging = false;
    }
  }

  private end(): void {
    const { performer } = this;
    if (this.ended) return;
    this.ended = true;
    this.cancel?.();
    this.stopListening();
    performer.stop();
    performer.setCued(false);
    performer.setScript(undefined);
    this.restore?.();
    this.onEnd(this.outcome);
  }
}
