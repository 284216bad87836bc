import type { Milliseconds } from '../clock/time.ts';
import type { MachineOptions } from '../machine/contract.ts';
import { MidiFileWriter } from '../midi-file/write.ts';
import type { Model } from '../tree/model.ts';
import type { Inputs, Message, Note } from '../tree/unit.ts';

export const TAKE_FORMAT = 'talea-take';
export const TAKE_VERSION = 1;
/** In characters of its file: some days of ordinary playing. */
export const LARGEST_TAKE = 64 * 2 ** 20;

/** `begin` starts a run at unit 0; `edit` changes the model before the unit that follows. */
export interface SetupEntry {
  kind: 'begin' | 'edit';
  model: Model;
  options: Omit<MachineOptions, 'trace'>;
  /** The run went on with new random streams. */
  reseed?: number;
}

/** What is empty is left out. */
export interface UnitEntry {
  kind: 'unit';
  unit: number;
  /** Since the unit before. */
  after: Milliseconds;
  length: Milliseconds;
  silent?: boolean;
  inputs?: Inputs;
  notes?: readonly Note[];
  messages?: readonly Message[];
}

export type TakeEntry = SetupEntry | UnitEntry;

/** A recorded performance: the models and seeds that were played, and each unit's time, inputs and outputs. */
export class Take {
  readonly entries: TakeEntry[] = [];
  /** It reached its limit, and holds only the start of the performance. */
  full = false;
  private size = 0;

  get units(): UnitEntry[] {
    return this.entries.filter((entry) => entry.kind === 'unit');
  }

  get duration(): Milliseconds {
    const { units } = this;
    return units.reduce((sum, unit) => sum + unit.after, units.at(-1)?.length ?? 0);
  }

  add(entry: TakeEntry): void {
    this.size += JSON.stringify(entry).length + 1;
    this.full ||= this.size > LARGEST_TAKE;
    if (!this.full) this.entries.push(entry);
  }

  /** The run has gone back: what followed the unit before this one is recorded over. */
  rewindTo(unit: number): void {
    if (this.full) return;
    for (let last = this.entries.at(-1); last && last.kind !== 'begin'; last = this.entries.at(-1)) {
      if (last.kind === 'unit' && last.unit < unit) return;
      this.entries.pop();
    }
  }

  /** JSON Lines: the format and version, then an entry on each line. */
  toText(): string {
    const lines = [{ format: TAKE_FORMAT, version: TAKE_VERSION }, ...this.entries];
    return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
  }

  toMidiFile(): Uint8Array {
    const [first] = this.entries;
    const writer = new MidiFileWriter(first?.kind === 'begin' ? first.model.division : 4);
    let time = 0;
    for (const { after, length, silent, notes = [], messages = [] } of this.units) {
      time += after;
      if (!silent) writer.add({ notes, messages }, time, length);
    }
    return writer.finish();
  }
}
