import { type Milliseconds, playableTempo, tempoSetBy, unitLength } from '../clock/time.ts';
import type { Machine } from '../machine/contract.ts';
import { InputPorts, type NoteListener } from '../midi/input-ports.ts';
import { applyKnobs, type BoundKnob, boundKnobs } from '../midi/knobs.ts';
import type { Model } from '../tree/model.ts';
import type { Inputs, UnitResult } from '../tree/unit.ts';
import { SequenceCursor } from './cursor.ts';
import type { MidiSequence } from './sequence.ts';
import { MidiFileWriter } from './write.ts';

export interface OfflineMidiOptions {
  /** The model's own when absent. */
  tempo?: number;
  division?: number;
  input?: MidiSequence;
  clock?: 'internal' | 'note';
  /** Knows the ranges of the inputs that are bound to knobs. */
  machine?: Pick<Machine, 'range'>;
  noteListener?: NoteListener;
  /** Whether to keep the notes for `toFile`. */
  output?: boolean;
}

/** The MIDI files of a run that keeps no real time. For each unit, call `nextInputs` and then `played`. */
export class OfflineMidi {
  private readonly division: number;
  private readonly byNote: boolean;
  private readonly ports: InputPorts;
  private readonly knobs: BoundKnob[];
  private readonly cursor: SequenceCursor | undefined;
  private readonly writer: MidiFileWriter;
  private length: Milliseconds;
  /** When the unit under way sounds. */
  private time: Milliseconds = 0;

  constructor(
    model: Pick<Model, 'tempo' | 'division' | 'ports' | 'variables'>,
    private readonly options: OfflineMidiOptions,
  ) {
    this.division = options.division ?? model.division;
    this.length = unitLength(options.tempo ?? model.tempo, this.division);
    this.byNote = options.clock === 'note';
    this.ports = new InputPorts(model.ports);
    this.ports.listener = options.noteListener;
    this.knobs = options.machine ? boundKnobs(model.variables, options.machine) : [];
    this.cursor = options.input && new SequenceCursor(options.input, this.ports);
    this.writer = new MidiFileWriter(this.division);
  }

  /** The input file has nothing left for another unit. Never so without one. */
  get ended(): boolean {
    return this.cursor?.hasEnded(this.byNote) ?? false;
  }

  nextInputs(): Inputs {
    const { cursor } = this;
    if (!cursor) return {};
    if (!this.byNote) cursor.playFor(this.length);
    else if (cursor.playNote()) this.time = cursor.position ?? 0;
    const inputs = this.ports.take(this.time, this.length);
    applyKnobs(this.knobs, inputs);
    return inputs;
  }

  played(result: UnitResult): void {
    const tempo = tempoSetBy(result);
    if (tempo !== undefined) this.length = unitLength(playableTempo(tempo), this.division);
    if (this.options.output) this.writer.add(result, this.time, this.length);
    this.time += this.length;
  }

  toFile(): Uint8Array {
    return this.writer.finish();
  }
}
