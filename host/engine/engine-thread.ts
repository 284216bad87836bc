import type { Worker } from 'node:worker_threads';
import { Refusal } from '../refusal.ts';
import { Backlog } from './backlog.ts';
import type { News, NumberedOrder, Order, Parcel } from './messages.ts';

/** `unread` is the memory of the `Backlog` of the thread's units. */
export type WorkerStarter = (unread: SharedArrayBuffer) => Worker;

export interface ThreadListener {
  news(news: News): void;
  crashed(cause: string): void;
}

/** The host's end of one engine thread. */
export class EngineThread {
  private readonly waiting = new Map<number, (refusal?: string) => void>();
  private readonly worker: Worker;
  private nextId = 0;
  private closing = false;

  constructor(startWorker: WorkerStarter, listener: ThreadListener) {
    const unread = new Backlog();
    const worker = startWorker(unread.memory);
    this.worker = worker;
    let cause = 'its thread ended';
    worker.on('message', (parcel: Parcel) => {
      const batch: News[] = JSON.parse(parcel);
      const units = batch.filter(({ kind }) => kind === 'unit').length;
      // Node reads a busy port before any socket, so the engine may refill it only once the page has had a turn.
      if (units > 0) setImmediate(() => unread.read(units));
      for (const news of batch) {
        if (news.kind === 'done') this.waiting.get(news.id)?.(news.refusal);
        else listener.news(news);
      }
    });
    worker.on('error', (error: NodeJS.ErrnoException) => {
      cause = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : error.message;
    });
    worker.on('exit', () => {
      for (const settle of this.waiting.values()) settle();
      if (!this.closing) listener.crashed(cause);
    });
  }

  /** Settles when the order has been carried out, or the thread has ended. */
  send(order: Order): Promise<void> {
    const id = this.nextId++;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, (refusal) => {
        this.waiting.delete(id);
        if (refusal === undefined) resolve();
        else reject(new Refusal(refusal));
      });
      this.worker.postMessage({ id, order } satisfies NumberedOrder);
    });
  }

  /** The dispatcher releases what is sounding when this one ends. */
  async close(): Promise<void> {
    this.closing = true;
    await this.worker.terminate();
  }
}
