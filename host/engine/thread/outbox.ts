import type { News, Parcel } from '../messages.ts';

const BATCH_MILLISECONDS = 15;

/** Sends news to the host. Units go in batches, as JSON, which costs both threads less than a message for each. */
export class Outbox {
  private waiting: string[] = [];
  private timer?: NodeJS.Timeout;

  constructor(private readonly post: (parcel: Parcel) => void) {}

  /** Only sounds overtake the units that wait. */
  tell(news: News): void {
    if (news.kind === 'sound') this.post(JSON.stringify([news]));
    else this.waiting.push(JSON.stringify(news));
    if (news.kind === 'unit') this.timer ??= setTimeout(() => this.flush(), BATCH_MILLISECONDS);
    else if (news.kind !== 'sound') this.flush();
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.post(`[${this.waiting.join(',')}]`);
    this.waiting = [];
  }
}
