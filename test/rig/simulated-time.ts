import type { TimeSource } from '../../runtime/clock/time.ts';

/** Time that passes only when a test says so. */
export class SimulatedTime implements TimeSource {
  private alarms: { time: number; action: () => void }[] = [];
  /** How late each inexact timer is. */
  lateness = () => 0;

  constructor(private current = 0) {}

  now() {
    return this.current;
  }

  actual() {
    return this.current;
  }

  calendarLead() {
    return 0;
  }

  at(time: number, action: () => void) {
    const alarm = { time, action };
    this.alarms.push(alarm);
    return () => {
      this.alarms = this.alarms.filter((other) => other !== alarm);
    };
  }

  near(time: number, action: () => void) {
    return this.at(time + this.lateness(), action);
  }

  /** Time passes while the thread is busy, so no alarm rings. */
  stall(duration: number) {
    this.current += duration;
  }

  pass(duration: number) {
    const end = this.current + duration;
    for (;;) {
      const [first] = this.alarms.sort((a, b) => a.time - b.time);
      if (!first || first.time > end) break;
      this.alarms.shift();
      this.current = Math.max(this.current, first.time);
      first.action();
    }
    this.current = Math.max(this.current, end);
  }
}
