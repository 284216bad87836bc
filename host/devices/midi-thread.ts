import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import type { Milliseconds } from '../../runtime/clock/time.ts';
import { workerPath } from '../installation.ts';
import type { MidiStatus, Route } from '../protocol/devices.ts';
import type { HostToMidi } from './messages.ts';

const LAST_WORDS: Milliseconds = 1000;

/** The host's end of `midi.worker.ts`. */
export class MidiThread {
  /** It failed to start, or was closed. */
  ended = false;
  private readonly closed = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker = new Worker(workerPath('midi'), { workerData: this.closed });
  private readonly exit: Promise<void>;

  constructor(onStatus: (status: MidiStatus) => void) {
    // A host that ends abruptly takes its threads with it, so it waits here for the notes to be released.
    const closeNow = (): void => {
      this.tell({ kind: 'close' });
      Atomics.wait(this.closed, 0, 0, LAST_WORDS);
    };
    process.on('exit', closeNow);
    this.worker.on('message', onStatus);
    this.worker.on('error', ({ message }: Error) => {
      this.ended = true;
      onStatus({ devices: { in: [], out: [] }, routes: [], hasVirtualPorts: false, unavailable: message });
    });
    this.exit = new Promise((resolve) => {
      this.worker.on('exit', () => {
        this.ended = true;
        process.off('exit', closeNow);
        resolve();
      });
    });
  }

  setRoutes(routes: Route[]): void {
    this.tell({ kind: 'routes', routes });
  }

  /** A line to this thread, for an engine. */
  connect(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    this.worker.postMessage({ kind: 'engine', port: port1 } satisfies HostToMidi, [port1]);
    return port2;
  }

  close(): Promise<void> {
    this.tell({ kind: 'close' });
    return this.exit;
  }

  private tell(order: HostToMidi): void {
    this.worker.postMessage(order);
  }
}
