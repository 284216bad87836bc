import { type Cancel, type Milliseconds, STALL, type TimeSource } from '../clock/time.ts';
import type { Machine } from '../machine/contract.ts';
import { InputPorts } from '../midi/input-ports.ts';
import { applyKnobs, type BoundKnob, boundKnobs } from '../midi/knobs.ts';
import { SequenceCursor } from '../midi-file/cursor.ts';
import type { MidiSequence } from '../midi-file/sequence.ts';
import type { Model } from '../tree/model.ts';
import type { Inputs, InputValue } from '../tree/unit.ts';

/** Different inputs given to one unit, or held. A family has members without end, so there must be a bound. */
export const MOST_INPUTS = 4096;

/** Gathers what arrives between two units. */
export class LiveInputs {
  readonly ports = new InputPorts();
  private given = new Map<string, InputValue>();
  /** Buttons that were pressed and let go within one unit: the unit hears the press, and the next the release. */
  private releases = new Map<string, InputValue>();
  private readonly held = new Map<string, InputValue>();
  private knobs: BoundKnob[] = [];
  private readonly knobPositions = new Map<string, InputValue | undefined>();
  private file: SequenceCursor | undefined;
  private cancelFileNote: Cancel | undefined;

  constructor(private readonly time: TimeSource) {}

  give(name: string, value: InputValue): string | undefined {
    const earlier = this.given.get(name);
    if (earlier === undefined && this.given.size >= MOST_INPUTS) return `a unit takes up to ${MOST_INPUTS} inputs`;
    this.releases.delete(name);
    if (earlier === true && value === false) this.releases.set(name, value);
    else if (typeof earlier === 'object' && typeof value === 'object') {
      const members = [...new Set([...earlier, ...value])];
      if (members.length > MOST_INPUTS) return `a set takes up to ${MOST_INPUTS} members in a unit`;
      this.given.set(name, members);
    } else this.given.set(name, value);
    return undefined;
  }

  hold(name: string, value: InputValue | undefined): void {
    if (value === undefined) this.held.delete(name);
    else this.held.set(name, value);
  }

  /** After an edit, drops what the new model would refuse. */
  serve(model: Model, machine: Machine): void {
    this.ports.declare(model.ports);
    this.knobs = boundKnobs(model.variables, machine);
    for (const values of [this.given, this.releases, this.held]) {
      for (const [name, value] of values) if (machine.checkInput(name, value) !== undefined) values.delete(name);
    }
  }

  /** With `byNote` the file has been played already, by `playFileNote`. */
  take(length: Milliseconds, byNote: boolean): Inputs {
    if (!byNote) this.file?.playFor(length);
    const inputs = this.ports.take(this.file?.position ?? this.time.now(), length);
    applyKnobs(this.knobs, inputs);
    // Of a knob and a slider for one input, the one that moved last has it.
    for (const { input, source } of this.knobs) {
      if (inputs[source] !== this.knobPositions.get(input)) this.held.delete(input);
      this.knobPositions.set(input, inputs[source]);
    }
    for (const [name, value] of this.held) inputs[name] = value;
    for (const [name, value] of this.given) inputs[name] = value;
    if (this.given.size > 0) [this.given, this.releases] = [this.releases, new Map()];
    return inputs;
  }

  setFile(sequence: MidiSequence | undefined): void {
    this.pauseFile();
    this.file?.reset();
    this.file = sequence && new SequenceCursor(sequence, this.ports);
  }

  fileEnded(byNote: boolean): boolean {
    return this.file?.hasEnded(byNote) ?? false;
  }

  /** Puts the file where it would be just before this unit, had it played from the start at this tempo. */
  locateFile(unit: number, length: Milliseconds, byNote: boolean): void {
    const { file } = this;
    if (!file) return;
    file.reset();
    for (let passed = 0; passed < unit && !file.hasEnded(byNote); passed++) {
      if (byNote) file.playNote();
      else file.playFor(length);
    }
    this.ports.forgetEvents();
  }

  playFileNote(): boolean {
    return this.file?.playNote() ?? false;
  }

  /** For the note clock: plays the file in real time, and calls back after each note-on. */
  runFile(struck: () => void): void {
    this.pauseFile();
    const { file, time } = this;
    if (!file) return;
    let origin = time.now() - (file.position ?? 0);
    const awaitNote = (): void => {
      const next = file.nextNoteTime;
      if (next === undefined) return;
      this.cancelFileNote = time.at(origin + next, () => {
        // After a stall the file goes on from where it was, instead of hurrying.
        if (time.now() - origin - next > STALL) origin = time.now() - next;
        const heard = file.playNote();
        awaitNote();
        if (heard) struck();
      });
    };
    awaitNote();
  }

  pauseFile(): void {
    this.cancelFileNote?.();
  }
}
