import { Agenda } from '../clock/agenda.ts';
import type { Cancel, Milliseconds, TimeSource } from '../clock/time.ts';
import type { Endpoint } from './endpoint.ts';
import { decodePacket, type OscMessage, type ReceivedMessage } from './packet.ts';
import { RateLimit } from './rate-limit.ts';

export const LARGEST_PACKET = 8192;
export const MOST_TAGGED = 4096;
export const FURTHEST_TAG: Milliseconds = 600_000;

export interface DropCounts {
  malformed: number;
  /** Past a limit on rate, size or waiting. */
  excess: number;
}

export type MessageHandler = (message: OscMessage, sender: Endpoint) => void;

/** Turns packets into messages at the time that they ask for. What it cannot take, it drops and counts. */
export class OscReceiver {
  readonly dropped: DropCounts = { malformed: 0, excess: 0 };
  private readonly limit = new RateLimit();
  private readonly tagged = new Agenda<{ message: OscMessage; sender: Endpoint }>();
  private cancel: Cancel | undefined;

  constructor(
    private readonly time: TimeSource,
    private readonly handle: MessageHandler,
  ) {}

  receive(packet: Buffer, sender: Endpoint): void {
    const now = this.time.now();
    if (packet.length > LARGEST_PACKET || !this.limit.admits(`${sender.host} ${sender.port}`, packet.length, now)) {
      this.dropped.excess++;
      return;
    }
    let messages: ReceivedMessage[];
    try {
      messages = decodePacket(packet);
    } catch {
      this.dropped.malformed++;
      return;
    }
    for (const { time: tag, ...message } of messages) {
      const time = tag === undefined ? now : tag - this.time.calendarLead();
      if (time <= now) this.handle(message, sender);
      else if (time > now + FURTHEST_TAG || this.tagged.size >= MOST_TAGGED) this.dropped.excess++;
      else this.tagged.add(time, { message, sender });
    }
    this.arm();
  }

  close(): void {
    this.cancel?.();
    this.tagged.clear();
  }

  private arm(): void {
    this.cancel?.();
    const next = this.tagged.first?.time;
    if (next === undefined) return;
    this.cancel = this.time.at(next, () => {
      const until = Math.max(next, this.time.now());
      for (let due = this.tagged.take(until); due; due = this.tagged.take(until)) {
        this.handle(due.item.message, due.item.sender);
      }
      this.arm();
    });
  }
}
