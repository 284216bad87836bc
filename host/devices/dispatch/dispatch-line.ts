import type { MessagePort } from 'node:worker_threads';
import type { EarlyTime } from '../../../runtime/clock/early-time.ts';
import type { Milliseconds } from '../../../runtime/clock/time.ts';
import type { MidiMessage } from '../../../runtime/midi/message.ts';
import type { Endpoint } from '../../../runtime/osc/endpoint.ts';
import type { OscMessage } from '../../../runtime/osc/packet.ts';
import type { Performer } from '../../../runtime/performance/contract.ts';
import type { OscOutlet } from '../../../runtime/performance/osc-link.ts';
import { Backlog } from '../../engine/backlog.ts';
import type { LineEnd, LineNews, Output } from './messages.ts';

/** More than any chord, so only a run far faster than music is ever held back. */
const MOST_UNREAD = 4096;

/** A performer's end of its line to the dispatcher. Under its own clock it works early, and the dispatcher waits. */
export class DispatchLine implements OscOutlet {
  unsent = 0;
  private readonly port: MessagePort;
  private readonly unread: Backlog;

  constructor(
    { port, unread }: LineEnd,
    performer: Performer,
    private readonly time: EarlyTime,
    heard?: (ports: readonly string[], message: MidiMessage) => void,
  ) {
    this.port = port;
    this.unread = new Backlog(unread);
    time.setEarly(performer.transport.clock === 'internal');
    performer.listen({
      transport: ({ clock }) => time.setEarly(clock === 'internal'),
      began: () => this.post({ kind: 'began' }),
      midi: (name, message, at) => this.post({ kind: 'midi', port: name, message }, at),
      unit: () => this.unread.waitUntilAtMost(MOST_UNREAD),
      panic: () => this.post({ kind: 'panic' }),
    });
    port.on('message', (news: LineNews) => {
      if (news.kind === 'unsent') this.unsent++;
      else {
        performer.receiveMidi(news.ports, news.message);
        heard?.(news.ports, news.message);
      }
    });
  }

  aimOsc(target: Endpoint | undefined): void {
    this.post({ kind: 'aim-osc', target });
  }

  sendOsc(message: OscMessage, time: Milliseconds): void {
    this.post({ kind: 'osc', message }, time);
  }

  sendMidiAsOsc(message: MidiMessage, time: Milliseconds): void {
    this.post({ kind: 'midi-as-osc', message }, time);
  }

  private post(output: Output, time: Milliseconds = this.time.now()): void {
    this.unread.sent(1);
    this.port.postMessage({ ...output, time });
  }
}
