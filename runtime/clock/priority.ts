import { execFile } from 'node:child_process';
import { readlinkSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import { basename } from 'node:path';
import type { Milliseconds } from './time.ts';

/** What Linux systems that are set up for sound allow. */
const NICENESS = -19;
/** Real-time priorities, all below an audio server's, whose deadlines are harder. */
const SENDING = 5;
const COMPUTING = 4;

const REVIEW_EVERY: Milliseconds = 1000;
/** Shares of its time that a computing thread is at work. */
const TOO_BUSY = 0.7;
const QUIET_AGAIN = 0.35;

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

/**
 * Asks that a thread that only sends be run the moment that it wakes, as Pd does. A larger share alone leaves it
 * waiting for tens of milliseconds on a busy machine.
 */
export async function requestRealTime(): Promise<void> {
  requestPriority();
  await schedule(SENDING);
}

/** The same for a thread that computes units. It gives that up while a heavy model would take a core from all else. */
export async function requestRealTimeWhileQuiet(): Promise<void> {
  requestPriority();
  if (!(await schedule(COMPUTING))) return;
  let realTime = true;
  let before = performance.eventLoopUtilization();
  setInterval(() => {
    const { utilization } = performance.eventLoopUtilization(before);
    before = performance.eventLoopUtilization();
    if (realTime ? utilization < TOO_BUSY : utilization > QUIET_AGAIN) return;
    realTime = !realTime;
    void schedule(realTime ? COMPUTING : 0);
  }, REVIEW_EVERY).unref();
}
