import type { Cancel, Milliseconds, TimeSource } from './time.ts';

/** Node's timers count whole milliseconds and err by one either way, so they are trusted only this far. */
const TIMER_ERROR: Milliseconds = 2;
const NAP: Milliseconds = 0.25;
const LONGEST_TIMER: Milliseconds = 2 ** 31 - 1;

const origin = performance.timeOrigin;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

function now(): Milliseconds {
  return origin + performance.now();
}

/** Blocks the thread, without using the processor. */
export function sleep(duration: Milliseconds): void {
  if (duration > 0) Atomics.wait(neverSignalled, 0, 0, duration);
}

interface Alarm {
  time: Milliseconds;
  action: () => void;
}

/** The exact alarms that are close enough to be waited for by napping, earliest first. */
const imminent: Alarm[] = [];
let ringing = false;

/** One alarm or one nap for each turn of the event loop, so that input is still heard. */
function ringFirst(): void {
  const alarm = imminent.at(0);
  ringing = alarm !== undefined;
  if (!alarm) return;
  setImmediate(ringFirst);
  const wait = alarm.time - now();
  sleep(wait < 2 * NAP ? wait : NAP);
  if (now() >= alarm.time) imminent.shift()?.action();
}

function approach(alarm: Alarm): void {
  const place = imminent.findIndex((other) => other.time > alarm.time);
  imminent.splice(place < 0 ? imminent.length : place, 0, alarm);
  if (!ringing) setImmediate(ringFirst);
  ringing = true;
}

function near(time: Milliseconds, action: () => void): Cancel {
  const wait = time - now();
  if (wait < 1) {
    const immediate = setImmediate(action);
    return () => clearImmediate(immediate);
  }
  const timer = setTimeout(action, Math.min(wait, LONGEST_TIMER));
  return () => clearTimeout(timer);
}

function at(time: Milliseconds, action: () => void): Cancel {
  const alarm = { time, action };
  let cancelTimer: Cancel | undefined;
  // A long timer also errs in proportion to its length, so the last stretch has a timer of its own.
  const comeCloser = (): void => {
    const wait = time - now();
    if (wait < TIMER_ERROR + 1) approach(alarm);
    else cancelTimer = near(time - TIMER_ERROR - wait / 500, comeCloser);
  };
  comeCloser();
  return () => {
    cancelTimer?.();
    if (imminent.includes(alarm)) imminent.splice(imminent.indexOf(alarm), 1);
  };
}

function calendarLead(): Milliseconds {
  const lead = Date.now() - now();
  // The calendar counts whole milliseconds, which would add jitter where there is nothing to correct.
  return Math.abs(lead) > TIMER_ERROR ? lead : 0;
}

/** Real time: a timer for most of a wait, and short naps for its last milliseconds. */
export const systemTime: TimeSource = { now, actual: now, at, near, calendarLead };
