import type { Milliseconds } from '../clock/time.ts';

/** Messages a second. A packet counts as one message for each 64 bytes that it has begun. */
export const RATE_OF_ONE_SENDER = 5000;
const RATE_OF_ALL_SENDERS = 15_000;

const BYTES_A_MESSAGE = 64;
const MOST_SENDERS = 256;

class Allowance {
  private left: number;

  constructor(
    private readonly rate: number,
    private since: Milliseconds,
  ) {
    this.left = rate;
  }

  spend(cost: number, now: Milliseconds): boolean {
    this.left = Math.min(this.rate, this.left + ((now - this.since) * this.rate) / 1000);
    this.since = now;
    if (cost > this.left) return false;
    this.left -= cost;
    return true;
  }
}

/** Each sender has an allowance of its own, so that one that floods does not shut out the others. */
export class RateLimit {
  private readonly senders = new Map<string, Allowance>();
  private readonly all = new Allowance(RATE_OF_ALL_SENDERS, 0);

  admits(sender: string, bytes: number, now: Milliseconds): boolean {
    let allowance = this.senders.get(sender);
    if (!allowance) {
      if (this.senders.size >= MOST_SENDERS) this.senders.clear();
      allowance = new Allowance(RATE_OF_ONE_SENDER, now);
      this.senders.set(sender, allowance);
    }
    const cost = Math.max(1, Math.ceil(bytes / BYTES_A_MESSAGE));
    return allowance.spend(cost, now) && this.all.spend(cost, now);
  }
}
