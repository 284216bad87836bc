import { doubled } from '../store/room.ts';
import type { Variable } from '../store/variable.ts';

/** The end of a list. */
export const NOBODY = 0;

/** What a sleeper waits for. */
export enum Interest {
  Value,
  AnyNews,
}

/**
 * Numbered entries, each of which stands in one list: a variable's, the queue, or the free entries. So sleeping
 * allocates nothing, and waking moves a variable's whole list in one step.
 */
export class Lists {
  /** The first in the queue. */
  head = NOBODY;
  private tail = NOBODY;
  private free = NOBODY;
  private used = 1;
  /** For each entry: the next in its list, and its label. */
  private entries = new Int32Array(512);
  /** Rises by 2 with each unit, which empties every variable's list without touching it. */
  private round = 2;

  /** An entry that is in no list yet. */
  open(label: number): number {
    let entry = this.free;
    if (entry !== NOBODY) this.free = this.entries[2 * entry];
    else {
      entry = this.used++;
      if (2 * entry === this.entries.length) this.entries = doubled(this.entries);
    }
    this.entries[2 * entry + 1] = label;
    return entry;
  }

  /** A variable's sleepers form a ring, so that it needs to know only the last. */
  enlist(variable: Variable, entry: number, interest: Interest): void {
    const { entries, round } = this;
    const last = variable.sleptAt < round ? entry : variable.lastSleeper;
    entries[2 * entry] = entries[2 * last];
    entries[2 * last] = entry;
    variable.lastSleeper = entry;
    if (variable.sleptAt <= round) variable.sleptAt = round + interest;
  }

  /** Whether any of its sleepers has at least this interest. */
  has(variable: Variable, interest: Interest): boolean {
    return variable.sleptAt >= this.round + interest;
  }

  /** Queues a variable's sleepers, in the order in which they came. */
  wake(variable: Variable): void {
    if (variable.sleptAt < this.round) return;
    variable.sleptAt = 0;
    this.queue(this.entries[2 * variable.lastSleeper], variable.lastSleeper);
  }

  queue(first: number, last: number): void {
    if (this.head === NOBODY) this.head = first;
    else this.entries[2 * this.tail] = first;
    this.entries[2 * last] = NOBODY;
    this.tail = last;
  }

  /** Frees the first in the queue, and gives its label. */
  take(): number {
    const { entries, head } = this;
    this.head = entries[2 * head];
    entries[2 * head] = this.free;
    this.free = head;
    return entries[2 * head + 1];
  }

  clear(): void {
    this.round += 2;
    this.used = 1;
    this.free = NOBODY;
    this.head = NOBODY;
  }
}
