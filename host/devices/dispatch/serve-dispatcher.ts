// Outputs leave from a thread that does nothing else, so that a unit's work, a live edit and the collection of garbage
// are not heard. It outlives the engine's thread, and ends the notes when that dies.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { DelayLine } from '../../../runtime/clock/delay-line.ts';
import { requestRealTime } from '../../../runtime/clock/priority.ts';
import { systemTime } from '../../../runtime/clock/system-time.ts';
import { Patchbay, type Route } from '../../../runtime/midi/patchbay.ts';
import type { OpenPort } from '../../../runtime/midi/system.ts';
import { Backlog } from '../../engine/backlog.ts';
import type { MidiStatus } from '../../protocol/devices.ts';
import { midiProcessesClosed } from '../ports/midi-process.ts';
import { type DeviceList, openSystemPort, watchDevices } from '../ports/system-ports.ts';
import { Dispatcher } from './dispatcher.ts';
import type { DispatcherData, LineEnd, LineNews, OwnerNews, OwnerOrder, TimedOutput } from './messages.ts';

class DispatcherServer {
  private line: MessagePort | undefined;
  private watch: Pick<OpenPort, 'close'> | undefined;
  private list: DeviceList | undefined;
  private listed = false;
  private told = '';
  private released: Promise<void> = Promise.resolve();
  private readonly waiting = new DelayLine<() => void>(systemTime, (action) => action());
  private readonly patchbay = new Patchbay(openSystemPort, {
    message: (ports, message) => this.tellPerformer({ kind: 'heard', ports, message }),
    changed: () => this.tellStatus(),
  });
  private readonly dispatcher = new Dispatcher(this.patchbay, {
    sound: (sound) => this.data.hasSynth && tellOwner({ kind: 'sound', sound }),
    oscUnsent: () => this.tellPerformer({ kind: 'unsent' }),
  });

  constructor(private readonly data: DispatcherData) {}

  obey(order: OwnerOrder): void {
    if (order.kind === 'routes') this.setRoutes(order.routes);
    else if (order.kind === 'line') this.connect(order.line);
    else void this.close();
  }

  private setRoutes(routes: Route[]): void {
    this.patchbay.setRoutes(routes);
    this.watch ??= watchDevices((list) => {
      this.list = list;
      this.listed ||= list.unavailable === undefined;
      // A list that cannot be read is no reason to close the devices that play.
      if (list.unavailable === undefined || !this.listed) this.patchbay.see(list.devices);
      else this.tellStatus();
    });
  }

  private connect({ port: line, unread }: LineEnd): void {
    const backlog = new Backlog(unread);
    this.disconnect();
    this.line = line;
    line.on('message', (output: TimedOutput) => {
      this.accept(output);
      backlog.read(1);
    });
    line.on('close', () => this.line === line && this.release());
  }

  private accept(output: TimedOutput): void {
    this.dispatcher.foresee(output, systemTime.now());
    this.waiting.add(output.time, () => this.dispatcher.dispatch(output));
  }

  private disconnect(): void {
    const { line } = this;
    if (!line) return;
    // Reading a port that has closed crashes Node 20, which is why its `close` does not come this way.
    for (let next = receiveMessageOnPort(line); next; next = receiveMessageOnPort(line)) this.accept(next.message);
    line.close();
    this.release();
  }

  /** What the performer has sent still leaves in time, and then all ends. */
  private release(): void {
    this.line = undefined;
    this.released = new Promise((done) => this.waiting.add(0, () => done(this.dispatcher.release(systemTime.now()))));
  }

  private async close(): Promise<void> {
    this.disconnect();
    await this.released;
    this.patchbay.setRoutes([]);
    this.watch?.close();
    await midiProcessesClosed();
    process.exit();
  }

  private tellPerformer(news: LineNews): void {
    this.line?.postMessage(news);
  }

  private tellStatus(): void {
    if (!this.list) return;
    const routes = this.patchbay.status;
    const status: MidiStatus = { ...this.list, routes, hasVirtualPorts: this.listed && process.platform !== 'win32' };
    if (JSON.stringify(status) === this.told) return;
    this.told = JSON.stringify(status);
    tellOwner({ kind: 'status', status });
  }
}

function tellOwner(news: OwnerNews): void {
  parentPort?.postMessage(news);
}

export function serveDispatcher(): void {
  const data: DispatcherData = workerData;
  const server = new DispatcherServer(data);
  parentPort?.on('message', (order: OwnerOrder) => server.obey(order));
  process.on('exit', () => {
    Atomics.store(data.ended, 0, 1);
    Atomics.notify(data.ended, 0);
  });
  void requestRealTime('sending').then(() => tellOwner({ kind: 'ready' }));
}
