import { Conductor } from '../clock/conductor.ts';
import {
  type Beat,
  type Cancel,
  type ClockSource,
  type Milliseconds,
  type TimeSource,
  tempoSetBy,
} from '../clock/time.ts';
import type { Machine, MachineOptions, MachineState } from '../machine/contract.ts';
import type { NoteListener } from '../midi/input-ports.ts';
import { isChannelMessage, type MidiMessage } from '../midi/message.ts';
import type { MidiSequence } from '../midi-file/sequence.ts';
import type { Model } from '../tree/model.ts';
import type { InputValue } from '../tree/unit.ts';
import type { PerformedUnit, Performer, PerformerListener, Script, Transport, TransportState } from './contract.ts';
import { LiveInputs } from './live-inputs.ts';
import { LiveOutputs } from './live-outputs.ts';

export type MachineMaker = (model: Model, options: MachineOptions) => Machine;

/** A unit that sounds later than this has overrun. */
const OVERRUN: Milliseconds = 10;

export function createPerformer(time: TimeSource, makeMachine: MachineMaker): Performer {
  return new TimedPerformer(time, (model, options) => makeMachine(model, { ...options, settable: true }));
}

class TimedPerformer implements Performer {
  model: Model | undefined;
  options: MachineOptions = {};
  machine: Machine | undefined;
  private state: TransportState = 'stopped';
  private listeners: PerformerListener[] = [];
  private told: Transport | undefined;
  private script: Script | undefined;
  private clockOut = false;
  /** A unit that has been computed and waits for its moment. Whatever would disturb it lets it sound first. */
  private ready: { unit: PerformedUnit; cancel?: Cancel } | undefined;
  private readonly conductor: Conductor;
  private readonly inputs: LiveInputs;
  private readonly outputs: LiveOutputs;

  constructor(
    private readonly time: TimeSource,
    private readonly makeMachine: MachineMaker,
  ) {
    this.inputs = new LiveInputs(time);
    this.outputs = new LiveOutputs(time, {
      midi: (port, message, at) => this.tell((listener) => listener.midi?.(port, message, at)),
      osc: ({ address, values }, at) => this.tell((listener) => listener.osc?.(address, values, at)),
    });
    this.conductor = new Conductor(time, {
      beat: (beat) => this.cue(beat),
      locate: (unit) => this.locate(unit),
      halt: () => this.release(),
    });
  }

  get transport(): Transport {
    return { state: this.state, tempo: this.conductor.tempo, clock: this.conductor.source };
  }

  get fileEnded(): boolean {
    return this.inputs.fileEnded(this.byNote);
  }

  get sounding(): boolean {
    return this.outputs.pending;
  }

  private get byNote(): boolean {
    return this.conductor.source === 'note';
  }

  listen(listener: PerformerListener): () => void {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  load(model: Model, options: MachineOptions = {}): void {
    const machine = this.makeMachine(model, options);
    this.sound();
    if (this.machine && this.state !== 'stopped') machine.restore(this.machine.save());
    const tempo = model.tempo === this.model?.tempo ? undefined : model.tempo;
    this.model = model;
    this.options = options;
    this.machine = machine;
    this.inputs.serve(model, machine);
    this.setPace(this.time.now(), tempo, model.division);
    this.tell((listener) => listener.changed?.(undefined));
  }

  rewind(state: MachineState, seed?: number): void {
    if (!this.machine) return;
    this.release();
    this.machine.restore(state, seed);
    this.inputs.locateFile(state.unit, this.conductor.length, this.byNote);
    this.enter(this.state === 'playing' ? 'playing' : 'paused');
    this.tell((listener) => listener.changed?.(seed));
  }

  play(): void {
    if (this.state === 'playing' || !this.machine) return;
    if (this.state === 'stopped') this.begin();
    this.inputs.ports.forgetEvents();
    this.conductor.start();
    this.enter('playing');
  }

  pause(): void {
    this.sound();
    if (this.state === 'playing') this.halt('paused');
  }

  stop(): void {
    this.halt('stopped');
  }

  step(): void {
    if (!this.machine) return;
    this.pause();
    if (this.state === 'stopped') this.begin();
    this.enter('paused');
    if (this.byNote) this.inputs.playFileNote();
    this.compute({ time: this.time.now() });
  }

  panic(): void {
    this.release();
    this.tell((listener) => listener.panic?.());
  }

  sendAhead(duration: Milliseconds): void {
    this.sound();
    this.outputs.advance(this.time.now() + duration);
  }

  setTempo(tempo: number): void {
    this.sound();
    this.setPace(this.time.now(), tempo);
  }

  setClock(clock: ClockSource): void {
    if (clock === this.conductor.source) return;
    this.release();
    this.conductor.setSource(clock);
    this.enter(this.state);
  }

  setClockOut(enabled: boolean): void {
    this.clockOut = enabled;
    if (!enabled) this.outputs.stopClock();
  }

  tick(): void {
    this.conductor.tick();
  }

  setCued(cued: boolean): void {
    this.conductor.setCued(cued);
  }

  cue(beat: Beat): void {
    this.sound();
    if (this.state === 'playing') this.compute(beat);
  }

  give(name: string, value: InputValue): string | undefined {
    return this.refusal(name, value) ?? this.inputs.give(name, value);
  }

  hold(name: string, value: InputValue | undefined): string | undefined {
    const refusal = value === undefined ? undefined : this.refusal(name, value);
    if (refusal === undefined) this.inputs.hold(name, value);
    return refusal;
  }

  receiveMidi(ports: string | readonly string[], message: MidiMessage): void {
    if (!isChannelMessage(message)) this.conductor.receiveClock(String(ports), message);
    else if (this.inputs.ports.receive(ports, message, this.time.actual()) && message.kind === 'on') {
      this.conductor.noteStruck();
    }
  }

  setMidiFile(sequence: MidiSequence | undefined): void {
    this.inputs.setFile(sequence);
    this.enter(this.state);
  }

  setNoteListener(listener: NoteListener | undefined): void {
    this.inputs.ports.listener = listener;
  }

  setScript(script: Script | undefined): void {
    this.script = script;
  }

  private refusal(name: string, value: InputValue): string | undefined {
    return this.machine ? this.machine.checkInput(name, value) : 'no model is loaded';
  }

  private tell(action: (listener: PerformerListener) => void): void {
    for (const listener of this.listeners) action(listener);
  }

  private tellTransport(): void {
    const { transport, told } = this;
    // A measured tempo wavers all the time.
    const wavering = transport.clock === 'midi' || transport.clock === 'osc' ? transport.tempo / 200 : 0;
    const same = told?.state === transport.state && told.clock === transport.clock;
    if (same && Math.abs(told.tempo - transport.tempo) <= wavering) return;
    this.told = transport;
    this.tell((listener) => listener.transport?.(transport));
  }

  private enter(state: TransportState): void {
    this.state = state;
    if (state === 'playing' && this.byNote) this.inputs.runFile(() => this.conductor.noteStruck());
    else this.inputs.pauseFile();
    this.tellTransport();
  }

  private halt(state: TransportState): void {
    this.release();
    this.conductor.stop();
    this.enter(state);
  }

  private release(): void {
    this.sound();
    this.outputs.release();
  }

  private begin(): void {
    if (this.model && this.machine?.unit !== 0) this.machine = this.makeMachine(this.model, this.options);
    this.conductor.restoreTempo();
    this.inputs.locateFile(0, this.conductor.length, this.byNote);
    this.tell((listener) => listener.began?.());
  }

  private locate(unit: number): void {
    this.release();
    if (this.machine && this.machine.unit > unit) this.begin();
    while (this.state === 'playing' && this.machine && this.machine.unit < unit) {
      this.compute({ time: this.time.now(), silent: true });
    }
  }

  private setPace(from: Milliseconds, tempo?: number, division?: number): void {
    const before = this.conductor.length;
    this.conductor.setPace(from, tempo, division);
    this.outputs.stretch(from, this.conductor.length / before);
    this.tellTransport();
  }

  private compute({ time, length = this.conductor.length, skipped = 0, silent = false }: Beat): void {
    if (!this.machine) return;
    const live = this.inputs.take(length, this.byNote);
    const inputs = this.script?.(this.machine.unit, live) ?? live;
    const started = this.time.actual();
    try {
      const result = this.machine.step(inputs);
      const work = this.time.actual() - started;
      const delay = this.conductor.allowFor(work);
      this.ready = { unit: { inputs, result, time: time + delay, length, work, late: 0, skipped, silent } };
    } catch (error) {
      // The machine may be half-way through unit 0, so the next run must not take it for a new one.
      if (this.model) this.machine = this.makeMachine(this.model, this.options);
      this.stop();
      this.tell((listener) => listener.failed?.(error));
      return;
    }
    if (time > this.time.now()) this.ready.cancel = this.time.at(time, () => this.sound());
    else this.sound();
  }

  private sound(): void {
    if (!this.ready) return;
    const { unit, cancel } = this.ready;
    this.ready = undefined;
    cancel?.();
    const tempo = tempoSetBy(unit.result);
    if (tempo !== undefined && !this.conductor.cued) {
      const before = this.conductor.length;
      this.conductor.bendTempo(unit.time, tempo);
      unit.length = this.conductor.length;
      this.outputs.stretch(unit.time, unit.length / before);
    }
    const late = this.time.now() - unit.time;
    if (late > OVERRUN) unit.late = late;
    const sendsClock = this.clockOut && this.state === 'playing' && !this.byNote;
    if (!unit.silent) {
      this.outputs.sound(unit.result, unit.time, unit.length, sendsClock ? this.conductor.division : undefined);
    }
    this.tell((listener) => listener.unit?.(unit));
    this.tellTransport();
  }
}
