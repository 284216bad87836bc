import { MessageChannel, Worker } from 'node:worker_threads';
import { Backlog } from '../../engine/backlog.ts';
import type { MidiStatus, Route } from '../../protocol/devices.ts';
import type { Milliseconds, Sound } from '../../protocol/engine.ts';
import { devicesProgram, SERVE_DEVICES } from '../program.ts';
import type { DispatcherData, LineEnd, OwnerNews, OwnerOrder } from './messages.ts';

const LAST_WORDS: Milliseconds = 2000;

export interface DispatcherOwner {
  status(status: MidiStatus): void;
  /** Takes the outputs that have no device. */
  sound?(sound: Sound): void;
  crashed(error: Error): void;
}

/** The owner's end of the thread from which outputs leave. */
export class DispatcherThread {
  /** Settles when it keeps time, or has ended. */
  readonly ready: Promise<void>;
  private readonly worker: Worker;
  private readonly exit: Promise<void>;
  private closing = false;

  constructor(owner: DispatcherOwner) {
    const ended = new Int32Array(new SharedArrayBuffer(4));
    const workerData: DispatcherData = { hasSynth: owner.sound !== undefined, ended };
    const worker = new Worker(devicesProgram(), { argv: [SERVE_DEVICES], workerData });
    this.worker = worker;
    // A program that ends abruptly takes its threads with it, so it waits here for the notes to be released.
    const closeNow = (): void => {
      this.tell({ kind: 'close' });
      Atomics.wait(ended, 0, 0, LAST_WORDS);
    };
    process.on('exit', closeNow);
    let cause = new Error('the thread that sends the notes ended');
    worker.on('error', (error) => {
      cause = error;
    });
    this.exit = new Promise((resolve) => {
      worker.on('exit', () => {
        process.off('exit', closeNow);
        if (!this.closing) owner.crashed(cause);
        resolve();
      });
    });
    this.ready = new Promise((resolve) => {
      worker.on('exit', () => resolve());
      worker.on('message', (news: OwnerNews) => {
        if (news.kind === 'ready') resolve();
        else if (news.kind === 'status') owner.status(news.status);
        else owner.sound?.(news.sound);
      });
    });
  }

  /** The first call loads MIDI, and brings the first status. */
  setRoutes(routes: Route[]): void {
    this.tell({ kind: 'routes', routes });
  }

  /** A new line for a performer, in place of the one before. */
  connect(): LineEnd {
    const { memory: unread } = new Backlog();
    const { port1, port2 } = new MessageChannel();
    this.worker.postMessage({ kind: 'line', line: { port: port1, unread } } satisfies OwnerOrder, [port1]);
    return { port: port2, unread };
  }

  close(): Promise<void> {
    this.closing = true;
    this.tell({ kind: 'close' });
    return this.exit;
  }

  private tell(order: OwnerOrder): void {
    this.worker.postMessage(order);
  }
}
