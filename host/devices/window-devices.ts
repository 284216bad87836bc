import { EventEmitter, once } from 'node:events';
import { basename } from 'node:path';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { SoundingNotes } from '../../runtime/midi/sounding-notes.ts';
import type { MidiSequence } from '../../runtime/midi-file/sequence.ts';
import { Take } from '../../runtime/performance/take.ts';
import type { DeviceSettings, DevicesState, Knob } from '../protocol/devices.ts';
import { Refusal } from '../refusal.ts';
import type { EditorWindow } from '../server/service.ts';
import type { EngineToHost, HostToEngine } from './messages.ts';
import { MidiThread } from './midi-thread.ts';
import { releaseOverOsc } from './orphaned-notes.ts';

/** Bytes that the page may be behind before the monitor's traffic is left out. */
const MOST_BACKLOG = 2 ** 20;

/** One window's devices, file and recording. They are kept here so that they outlast its engine's thread. */
export class WindowDevices {
  state: DevicesState;
  private take: Take | undefined;
  private sequence: MidiSequence | undefined;
  private engine: MessagePort | undefined;
  private midi: MidiThread | undefined;
  private watching = false;
  private closed = false;
  private released: Promise<void> = Promise.resolve();
  private readonly oscNotes = new SoundingNotes();
  private readonly knobs = new EventEmitter();

  constructor(
    private readonly window: EditorWindow,
    settings: DeviceSettings,
  ) {
    this.state = { settings, osc: {} };
    window.onClosed(() => this.close());
  }

  /** The line for a new engine thread, which is told all that the last one knew. */
  connectEngine(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    this.engine = port1;
    port1.on('message', (message: EngineToHost) => this.hear(message));
    this.released = once(port1, 'close').then(() => this.engineGone());
    if (this.midi) this.introduce(this.midi);
    this.configure(this.state.settings);
    this.tell({ kind: 'file', sequence: this.sequence });
    this.tell({ kind: 'watch', watching: this.watching });
    return port2;
  }

  configure(settings: DeviceSettings): void {
    this.update({ settings });
    this.tell({ kind: 'settings', settings });
    if (settings.routes.length > 0 && !this.midi) this.startMidi();
    else this.midi?.setRoutes(settings.routes);
  }

  watch(watching: boolean): void {
    this.watching = watching;
    this.tell({ kind: 'watch', watching });
    if (watching && (!this.midi || this.midi.ended)) this.startMidi();
  }

  async learn(signal: AbortSignal): Promise<Knob> {
    this.tell({ kind: 'learn' });
    const [knob] = await once(this.knobs, 'moved', { signal });
    return knob;
  }

  playFile(file: { path: string; sequence: MidiSequence } | undefined): void {
    this.sequence = file?.sequence;
    this.tell({ kind: 'file', sequence: this.sequence });
    const notes = this.sequence?.events.filter(({ message }) => message.kind === 'on').length ?? 0;
    this.update({ file: file && { name: basename(file.path), notes, duration: file.sequence.duration } });
  }

  record(): void {
    this.tell({ kind: 'record' });
  }

  replay(): void {
    this.tell({ kind: 'replay', entries: this.finishedTake().entries });
  }

  finishedTake(): Take {
    if (this.state.activity === 'recording') throw new Refusal('Stop the recording first.');
    if (!this.take) throw new Refusal('Nothing has been recorded yet.');
    return this.take;
  }

  keepTake(take: Take, path?: string): void {
    if (this.state.activity === 'recording') throw new Refusal('Stop the recording first.');
    this.take = take;
    const name = path === undefined ? undefined : basename(path);
    this.update({ take: { name, units: take.units.length, duration: take.duration, full: take.full } });
  }

  private hear(news: EngineToHost): void {
    if (news.kind === 'osc') this.update({ osc: news.status });
    else if (news.kind === 'osc-note') this.oscNotes.observe(news.message);
    else if (news.kind === 'learned') this.knobs.emit('moved', news.knob);
    else if (news.kind === 'entry') this.take?.add(news.entry);
    else if (news.kind === 'rewind') this.take?.rewindTo(news.unit);
    else if (news.kind === 'activity') {
      if (news.notice) this.window.emit('devices/notice', { message: news.notice });
      this.setActivity(news.activity);
    } else if (this.window.backlog < MOST_BACKLOG) this.window.emit('devices/traffic', news);
  }

  private setActivity(activity: DevicesState['activity']): void {
    const recorded = this.state.activity === 'recording' ? this.take : undefined;
    if (activity === 'recording') this.take = new Take();
    this.update(activity === 'recording' ? { activity, take: undefined } : { activity });
    if (recorded && activity !== 'recording') this.keepTake(recorded);
  }

  private async engineGone(): Promise<void> {
    this.setActivity(undefined);
    // If the address can no longer be reached, there is nothing more to do for those notes.
    await releaseOverOsc(this.oscNotes.release(), this.state.settings.osc).catch(() => undefined);
  }

  private startMidi(): void {
    if (this.closed) return;
    this.midi = new MidiThread((midi) => this.update({ midi }));
    this.midi.setRoutes(this.state.settings.routes);
    this.introduce(this.midi);
  }

  private introduce(midi: MidiThread): void {
    if (!this.engine || midi.ended) return;
    const port = midi.connect();
    this.engine.postMessage({ kind: 'midi-thread', port } satisfies HostToEngine, [port]);
  }

  private tell(message: HostToEngine): void {
    this.engine?.postMessage(message);
  }

  private update(change: Partial<DevicesState>): void {
    this.state = { ...this.state, ...change };
    this.window.emit('devices/state', this.state);
  }

  private async close(): Promise<void> {
    this.closed = true;
    this.engine?.close();
    await Promise.all([this.released, this.midi?.close()]);
  }
}
