import type { Beat, ClockSource, Milliseconds } from '../clock/time.ts';
import type { Machine, MachineOptions, MachineState } from '../machine/contract.ts';
import type { NoteListener } from '../midi/input-ports.ts';
import type { MidiMessage } from '../midi/message.ts';
import type { MidiSequence } from '../midi-file/sequence.ts';
import type { OscValue } from '../osc/packet.ts';
import type { Model } from '../tree/model.ts';
import type { Inputs, InputValue, UnitResult } from '../tree/unit.ts';

export type TransportState = 'stopped' | 'playing' | 'paused';

export interface Transport {
  state: TransportState;
  /** Beats a minute: as set, or as measured when following an outside clock. */
  tempo: number;
  clock: ClockSource;
}

export interface PerformedUnit {
  /** Everything that `step` was given, so stepping with it again repeats the unit. */
  inputs: Inputs;
  result: UnitResult;
  /** When the unit sounded, and how long a note of length 1 lasts. */
  time: Milliseconds;
  length: Milliseconds;
  /** How long `step` took. */
  work: Milliseconds;
  /** How long after its time it sounded, if enough to count as an overrun; else 0. */
  late: Milliseconds;
  /** The places on the grid that a stall left empty just before this unit. */
  skipped: number;
  /** It ran only to reach an outside clock's place in the song, and nothing of it was heard. */
  silent: boolean;
}

export type Script = (unit: number, live: Inputs) => Inputs;

/** What a performer tells. Any method may call the performer back, to pause at a breakpoint for instance. */
export interface PerformerListener {
  /** A run begins: `machine` is a new one, at unit 0. An outside clock or a replay may cause this too. */
  began?(): void;
  /** A unit's outputs have left. Its store and trace can be read from `machine` until this returns. */
  unit?(unit: PerformedUnit): void;
  /** `load` or `rewind` has changed the model or the machine, and the random streams if there is a seed. */
  changed?(reseed: number | undefined): void;
  /** The state, tempo or clock changed, whoever changed it. */
  transport?(transport: Transport): void;
  /** A message for a logical output port, and the moment at which it is due. Every `on` is followed by its `off`. */
  midi?(port: string, message: MidiMessage, time: Milliseconds): void;
  osc?(address: string, values: readonly OscValue[], time: Milliseconds): void;
  /** Everything should fall silent, also what this performer did not start. */
  panic?(): void;
  /** The machine threw. The performer has stopped and released its notes. */
  failed?(error: unknown): void;
}

/** Plays a model in time: a machine, a clock, the inputs that gather between units, and the notes that sound. */
export interface Performer {
  readonly transport: Transport;
  /** The model in force, and the options that its machine was made with. */
  readonly model: Model | undefined;
  readonly options: MachineOptions;
  /** A note has yet to end, or an output waits for its offset. */
  readonly sounding: boolean;
  /** The MIDI file has been heard to its end. */
  readonly fileEnded: boolean;
  /** Absent until a model is loaded. */
  readonly machine: Machine | undefined;

  /** Returns the way to stop listening. */
  listen(listener: PerformerListener): () => void;

  /**
   * Sets the model. In the middle of a run this is a hot swap, at once and between two units: the new machine is
   * restored from the old one's state, and sounding notes last their length. If it throws, nothing has changed.
   * The model's tempo is taken when it differs from the previous model's.
   */
  load(model: Model, options?: MachineOptions): void;
  /** Goes on from a saved state, with new random streams if a seed is given. A stopped performer is then paused. */
  rewind(state: MachineState, seed?: number): void;

  /** Goes on after a pause, or begins at unit 0 after a stop. */
  play(): void;
  /** Releases every note and keeps the place. */
  pause(): void;
  /** Releases every note. The next `play` or `step` begins a new run. */
  stop(): void;
  /** Pauses, then runs one unit now. Its notes last their length. */
  step(): void;
  /** Silences everything, without stopping. */
  panic(): void;
  /** Sends at once all that falls due within this time, before work that will take as long. */
  sendAhead(duration: Milliseconds): void;
  setTempo(tempo: number): void;
  setClock(clock: ClockSource): void;
  /** Whether MIDI clock goes to the logical port `CLOCK_PORT`. */
  setClockOut(enabled: boolean): void;
  /** A `/tick`: starts a unit if the clock is `osc`. */
  tick(): void;
  /** Whether `cue` starts the units, in place of the clock. */
  setCued(cued: boolean): void;
  cue(beat: Beat): void;

  /** Gives an input to the next unit, as a button does. Returns the reason if it is refused. */
  give(name: string, value: InputValue): string | undefined;
  /** Gives an input to every unit from now, as a slider does; `undefined` lets go. */
  hold(name: string, value: InputValue | undefined): string | undefined;
  /** A message from a device or the on-screen keys, for logical input ports, or for `EVERY_PORT`. */
  receiveMidi(ports: string | readonly string[], message: MidiMessage): void;
  /** A file that plays into the model from the start of each run, or from now in the middle of one. */
  setMidiFile(sequence: MidiSequence | undefined): void;
  /** It hears every note-on, with its time in the MIDI file if it comes from one. */
  setNoteListener(listener: NoteListener | undefined): void;
  /** Has the last word on each unit's inputs, given those that arrived live. */
  setScript(script: Script | undefined): void;
}
