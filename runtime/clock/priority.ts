import { execFile } from 'node:child_process';
import { readFileSync, readlinkSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import { basename } from 'node:path';
import type { Milliseconds } from './time.ts';

/** What Linux systems that are set up for sound allow. */
const NICENESS = -19;
/** Real-time priorities, all below an audio server's, whose deadlines are harder. */
const PRIORITIES = { sending: 5, computing: 4 } as const;

const REVIEW_EVERY: Milliseconds = 1000;
/** Shares of a core. */
const TOO_BUSY = 0.5;
const QUIET_AGAIN = 0.25;

/** Asks for a larger share of the processor (on Linux, for this thread alone). */
export function requestPriority(): void {
  try {
    setPriority(Math.min(getPriority(), NICENESS));
  } catch {
    // Most users may not have it, and the clock works without.
  }
}

/** Node has no call for this, but Linux's `chrt` has. Priority 0 is ordinary time. Returns whether it was granted. */
function schedule(priority: number): Promise<boolean> {
  return new Promise((settle) => {
    try {
      const thread = basename(readlinkSync('/proc/thread-self'));
      const policy = priority > 0 ? '--rr' : '--other';
      execFile('chrt', [policy, '--reset-on-fork', '--pid', String(priority), thread], (error) => settle(!error));
    } catch {
      settle(false);
    }
  });
}

/** This thread's, as user and system together. Linux counts it in hundredths of a second. */
function processorTime(): Milliseconds {
  const status = readFileSync('/proc/thread-self/stat', 'latin1');
  const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
  return 10 * (Number(fields[11]) + Number(fields[12]));
}

/**
 * Asks that this thread be run the moment that it wakes, as Pd does: a larger share alone leaves it waiting for tens
 * of milliseconds on a busy machine. It steps down while a heavy model would take the processor from all else.
 */
export async function requestRealTime(job: keyof typeof PRIORITIES): Promise<void> {
  requestPriority();
  if (!(await schedule(PRIORITIES[job]))) return;
  let realTime = true;
  let share = 0;
  let before = { used: processorTime(), at: performance.now() };
  setInterval(() => {
    const now = { used: processorTime(), at: performance.now() };
    // One busy second, as in a live edit, is not enough.
    share = (share + (now.used - before.used) / (now.at - before.at)) / 2;
    before = now;
    if (realTime ? share < TOO_BUSY : share > QUIET_AGAIN) return;
    realTime = !realTime;
    void schedule(realTime ? PRIORITIES[job] : 0);
  }, REVIEW_EVERY).unref();
}
