import { inMegabytes } from './limits.ts';
import { Refusal } from './refusal.ts';

/** Shares of the heap: with its garbage, and without. The gap keeps a run that fits from collecting at every look. */
const CROWDED = 0.88;
const FULL = 0.8;
/** The part of V8's limit that is kept for new objects, in bytes. */
const YOUNG_SPACE = 48 * 2 ** 20;
const SMALL_RUN = 128 * 2 ** 20;
const LOOK_MILLISECONDS = 20;
const MOST_UNSEEN_UNITS = 256;

/** Node ends with a stack trace when its heap is full, so a run that keeps growing is stopped just before. */
export class MemoryWatch {
  private lookedAt = Date.now();
  private stride = 1;
  private left = 1;

  constructor(private readonly file: string) {}

  /** Call it after each unit. Of quick units only a few read the clock. */
  unitDone(): void {
    if (--this.left > 0) return;
    const due = Date.now() - this.lookedAt >= LOOK_MILLISECONDS;
    this.stride = due ? 1 : Math.min(2 * this.stride, MOST_UNSEEN_UNITS);
    this.left = this.stride;
    if (!due) return;
    this.look();
    this.lookedAt = Date.now();
  }

  private look(): void {
    if (process.memoryUsage.rss() < SMALL_RUN) return;
    // Loaded here, since a small run should not pay for them.
    const v8 = process.getBuiltinModule('node:v8');
    const most = v8.getHeapStatistics().heap_size_limit - YOUNG_SPACE;
    const share = (): number => v8.getHeapStatistics().used_heap_size / most;
    if (share() < CROWDED) return;
    v8.setFlagsFromString('--expose-gc');
    process.getBuiltinModule('node:vm').runInNewContext('gc')();
    if (share() < FULL) return;
    const advice = 'run fewer units, or give Node more with NODE_OPTIONS=--max-old-space-size=MEGABYTES';
    throw new Refusal(`${this.file}: the run has nearly filled Node's ${inMegabytes(most)}; ${advice}`, 'limit');
  }
}
