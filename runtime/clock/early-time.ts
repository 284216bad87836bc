import type { Cancel, Milliseconds, TimeSource } from './time.ts';

const LEAST_LEAD: Milliseconds = 4;
const MOST_LEAD: Milliseconds = 30;
/** The lead that a late wake-up brought has halved after this long. */
const HALF_LIFE: Milliseconds = 5000;

interface Alarm {
  time: Milliseconds;
  action: () => void;
}

/**
 * Time for a thread that hands its outputs to another, stamped with their moments. While it is `early`, alarms ring
 * in order but before their time, and `now` moves on to each. The lead is what the thread has lately needed to be
 * woken, so a busy machine is not heard.
 */
export class EarlyTime implements TimeSource {
  private early = false;
  /** Earliest first. A performance has only a few. */
  private readonly alarms: Alarm[] = [];
  private readonly claims = new Set<{ lead: Milliseconds }>();
  /** The time of the last alarm that rang. */
  private reached = Number.NEGATIVE_INFINITY;
  private delay = { longest: 0, at: 0 };
  private cancel: Cancel | undefined;

  constructor(private readonly real: TimeSource) {}

  now(): Milliseconds {
    return Math.max(this.real.now(), this.reached);
  }

  actual(): Milliseconds {
    return this.real.now();
  }

  calendarLead(): Milliseconds {
    return this.real.calendarLead();
  }

  at(time: Milliseconds, action: () => void): Cancel {
    const { alarms } = this;
    const alarm = { time, action };
    const place = alarms.findLastIndex((other) => other.time <= time) + 1;
    alarms.splice(place, 0, alarm);
    if (place === 0) this.arm();
    return () => {
      const found = alarms.indexOf(alarm);
      if (found >= 0) alarms.splice(found, 1);
      if (found === 0) this.arm();
    };
  }

  near(time: Milliseconds, action: () => void): Cancel {
    return this.at(time, action);
  }

  /** A thread that answers an outside clock cannot be early. */
  setEarly(early: boolean): void {
    this.early = early;
    this.arm();
  }

  /** Keeps the lead at least this long until it is cancelled, so that long work can follow unheard. */
  keepAhead(lead: Milliseconds): Cancel {
    const claim = { lead };
    this.claims.add(claim);
    this.arm();
    return () => {
      if (this.claims.delete(claim)) this.arm();
    };
  }

  private get recentDelay(): Milliseconds {
    return this.delay.longest * 0.5 ** ((this.real.now() - this.delay.at) / HALF_LIFE);
  }

  private get lead(): Milliseconds {
    let lead = Math.min(LEAST_LEAD + 1.5 * this.recentDelay, MOST_LEAD);
    for (const claim of this.claims) lead = Math.max(lead, claim.lead);
    return lead;
  }

  private arm(): void {
    const { real, alarms } = this;
    this.cancel?.();
    if (alarms.length === 0) return;
    const now = real.now();
    const due = Math.max(now, alarms[0].time - (this.early ? this.lead : 0));
    this.cancel = real[this.early && due > now ? 'near' : 'at'](due, () => this.ring(due));
  }

  private ring(due: Milliseconds): void {
    const at = this.real.now();
    if (at - due > this.recentDelay) this.delay = { longest: Math.min(at - due, MOST_LEAD), at };
    const [alarm] = this.alarms.splice(0, 1);
    this.reached = Math.max(this.reached, alarm.time);
    alarm.action();
    this.arm();
  }
}
