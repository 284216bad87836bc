import type { Backlog } from '../backlog.ts';
import type { News, Parcel } from '../messages.ts';

const BATCH_MILLISECONDS = 15;
/** Sixteen seconds of semiquavers, so only a run far faster than music is ever held back. */
export const MOST_UNREAD_UNITS = 128;

/** Sends news to the host. Units go in batches, as JSON, which costs both threads less than a message for each. */
export class Outbox {
  private waiting: string[] = [];
  private waitingUnits = 0;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly post: (parcel: Parcel) => void,
    private readonly unread: Backlog,
  ) {}

  tell(news: News): void {
    this.waiting.push(JSON.stringify(news));
    if (news.kind === 'unit') {
      this.waitingUnits++;
      this.timer ??= setTimeout(() => this.flush(), BATCH_MILLISECONDS);
      this.unread.waitUntilAtMost(MOST_UNREAD_UNITS);
    } else this.flush();
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.unread.sent(this.waitingUnits);
    this.post(`[${this.waiting.join(',')}]`);
    this.waiting = [];
    this.waitingUnits = 0;
  }
}
