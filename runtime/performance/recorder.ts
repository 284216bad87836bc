import type { Milliseconds } from '../clock/time.ts';
import type { PerformedUnit, Performer, PerformerListener, Transport } from './contract.ts';
import type { SetupEntry, Take, UnitEntry } from './take.ts';

export type TakeSink = Pick<Take, 'add' | 'rewindTo'>;

function toMicroseconds(time: Milliseconds): Milliseconds {
  return Math.round(time * 1000) / 1000;
}

/**
 * Writes down a performance, from the next run that begins. It must listen before anything that edits or rewinds
 * from within a unit's hook, or it would hear of the change before the unit.
 */
export class Recorder implements PerformerListener {
  private sink: TakeSink | undefined;
  private begun = false;
  /** Counted from the rounded gaps, so that their errors do not add up. */
  private lastTime: Milliseconds | undefined;
  private lastLength: Milliseconds = 0;
  private nextUnit = 0;

  constructor(private readonly performer: Performer) {}

  recordInto(sink: TakeSink | undefined): void {
    this.sink = sink;
    this.begun = false;
    this.lastTime = undefined;
    this.lastLength = 0;
  }

  began(): void {
    this.begun = true;
    this.nextUnit = 0;
    this.addSetup('begin', undefined);
  }

  changed(reseed: number | undefined): void {
    const unit = this.performer.machine?.unit ?? 0;
    if (!this.begun) return;
    if (unit < this.nextUnit) this.sink?.rewindTo(unit);
    this.nextUnit = unit;
    this.addSetup('edit', reseed);
  }

  /** A pause is no part of the music. */
  transport({ state }: Transport): void {
    if (state !== 'playing') this.lastTime = undefined;
    if (state === 'stopped') this.begun = false;
  }

  unit({ inputs, result, time, length, silent }: PerformedUnit): void {
    if (!this.sink || !this.begun) return;
    const after = toMicroseconds(this.lastTime === undefined ? this.lastLength : Math.max(0, time - this.lastTime));
    const entry: UnitEntry = { kind: 'unit', unit: result.unit, after, length };
    if (silent) entry.silent = true;
    if (Object.keys(inputs).length > 0) entry.inputs = inputs;
    if (result.notes.length > 0) entry.notes = [...result.notes];
    if (result.messages.length > 0) entry.messages = [...result.messages];
    this.lastTime = this.performer.transport.state !== 'playing' ? undefined : (this.lastTime ?? time - after) + after;
    this.lastLength = length;
    this.nextUnit = result.unit + 1;
    this.sink.add(entry);
  }

  private addSetup(kind: SetupEntry['kind'], reseed: number | undefined): void {
    const { model } = this.performer;
    const { trace: _, ...options } = this.performer.options;
    if (model) this.sink?.add({ kind, model, options: { ...options, seed: options.seed ?? model.seed }, reseed });
  }
}
