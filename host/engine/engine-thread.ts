import type { Worker } from 'node:worker_threads';
import { Refusal } from '../refusal.ts';
import type { News, NumberedOrder, Order, Parcel } from './messages.ts';

export interface ThreadListener {
  news(news: News): void;
  crashed(cause: string): void;
}

/** The host's end of one engine thread. */
export class EngineThread {
  private readonly waiting = new Map<number, (refusal?: string) => void>();
  private nextId = 0;
  private closing = false;

  constructor(
    private readonly worker: Worker,
    listener: ThreadListener,
  ) {
    let cause = 'its thread ended';
    worker.on('message', (parcel: Parcel) => {
      for (const news of JSON.parse(parcel) as News[]) {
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

  /** The MIDI thread releases what is sounding when this one ends. */
  async close(): Promise<void> {
    this.closing = true;
    await this.worker.terminate();
  }
}
