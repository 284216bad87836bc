import { execFile } from 'node:child_process';
import { readlinkSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import { basename } from 'node:path';

/** What Linux systems that are set up for sound allow. */
const NICENESS = -19;
/** Below an audio server's, whose deadlines are harder. */
const REAL_TIME_PRIORITY = 5;

/** Asks for a larger share of the processor (on Linux, for this thread alone). */
export function requestPriority(): void {
  try {
    setPriority(Math.min(getPriority(), NICENESS));
  } catch {
    // Most users may not have it, and the clock works without.
  }
}

/**
 * Asks Linux to run this thread the moment that it wakes, as Pd does; a larger share alone leaves it waiting for tens
 * of milliseconds on a busy machine. Only for a thread that does little. Node has no call for it, but `chrt` has.
 */
export function requestRealTime(): Promise<void> {
  requestPriority();
  return new Promise((settled) => {
    try {
      const thread = basename(readlinkSync('/proc/thread-self'));
      execFile('chrt', ['--rr', '--reset-on-fork', '--pid', String(REAL_TIME_PRIORITY), thread], () => settled());
    } catch {
      settled();
    }
  });
}
