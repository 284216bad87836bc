import { EventEmitter, once } from 'node:events';
import { basename } from 'node:path';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { systemTime } from '../../runtime/clock/system-time.ts';
import { STALL } from '../../runtime/clock/time.ts';
import type { MidiSequence } from '../../runtime/midi-file/sequence.ts';
import { Take } from '../../runtime/performance/take.ts';
import type { DeviceSettings, DevicesState, Knob } from '../protocol/devices.ts';
import type { Sound } from '../protocol/engine.ts';
import { Refusal } from '../refusal.ts';
import type { EditorWindow } from '../server/service.ts';
import { DispatcherThread } from './dispatch/dispatcher-thread.ts';
import type { DevicePorts, EngineToHost, HostToEngine } from './messages.ts';

/** Bytes that the page may be behind before the monitor's traffic is left out. */
const MOST_BACKLOG = 2 ** 20;

/** One window's devices, file and recording. They are kept here so that they outlast its engine's thread. */
export class WindowDevices {
  state: DevicesState;
  /** The connection of the page's synth. */
  synth: EditorWindow | undefined;
  private take: Take | undefined;
  private sequence: MidiSequence | undefined;
  private engine: MessagePort | undefined;
  private dispatcher: DispatcherThread | undefined;
  private watching = false;
  /** MIDI is not loaded until a port is mapped or the panel is opened. */
  private usesMidi = false;
  private readonly knobs = new EventEmitter();

  constructor(
    private readonly window: EditorWindow,
    settings: DeviceSettings,
  ) {
    this.state = { settings, osc: {} };
    window.onClosed(() => this.dispatcher?.close());
  }

  /** For a new engine thread, which is told all that the last one knew. */
  connectEngine(): DevicePorts {
    const { port1, port2 } = new MessageChannel();
    this.engine = port1;
    port1.on('message', (message: EngineToHost) => this.hear(message));
    port1.on('close', () => this.setActivity(undefined));
    this.configure(this.state.settings);
    this.tell({ kind: 'file', sequence: this.sequence });
    this.tell({ kind: 'watch', watching: this.watching });
    return { host: port2, dispatcher: this.liveDispatcher().connect() };
  }

  configure(settings: DeviceSettings): void {
    this.update({ settings });
    this.tell({ kind: 'settings', settings });
    this.route(settings.routes.length > 0);
  }

  watch(watching: boolean): void {
    this.watching = watching;
    this.tell({ kind: 'watch', watching });
    this.route(watching);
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

  private route(needsMidi: boolean): void {
    this.usesMidi ||= needsMidi;
    if (this.usesMidi) this.liveDispatcher().setRoutes(this.state.settings.routes);
  }

  private liveDispatcher(): DispatcherThread {
    this.dispatcher ??= new DispatcherThread({
      status: (midi) => this.update({ midi }),
      sound: (sound) => this.sound(sound),
      // The engine ends with it, and says so; the next engine gets a new one.
      crashed: () => {
        this.dispatcher = undefined;
        this.sound({ message: 'silence', time: systemTime.now() });
      },
    });
    return this.dispatcher;
  }

  /** Notes that waited long for the host are left out, so that a stall ends in no burst. */
  private sound(sound: Sound): void {
    const strikes = typeof sound.message === 'object' && sound.message.kind === 'on';
    if (!strikes || systemTime.now() - sound.time < STALL) this.synth?.emit('engine/sound', sound);
  }

  private tell(message: HostToEngine): void {
    this.engine?.postMessage(message);
  }

  private update(change: Partial<DevicesState>): void {
    this.state = { ...this.state, ...change };
    this.window.emit('devices/state', this.state);
  }
}
