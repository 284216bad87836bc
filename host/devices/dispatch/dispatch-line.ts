import type { MessagePort } from 'node:worker_threads';
import type { EarlyTime } from '../../../runtime/clock/early-time.ts';
import type { Milliseconds } from '../../../runtime/clock/time.ts';
import type { MidiMessage } from '../../../runtime/midi/message.ts';
import type { Endpoint } from '../../../runtime/osc/endpoint.ts';
import type { OscMessage } from '../../../runtime/osc/packet.ts';
import type { Performer } from '../../../runtime/performance/contract.ts';
import type { OscOutlet } from '../../../runtime/performance/osc-link.ts';
import type { LineNews, Output } from './messages.ts';

/** A performer's end of its line to the dispatcher. Under its own clock it works early, and the dispatcher waits. */
export class DispatchLine implements OscOutlet {
  unsent = 0;

  constructor(
    private readonly line: MessagePort,
    performer: Performer,
    private readonly time: EarlyTime,
    heard?: (ports: readonly string[], message: MidiMessage) => void,
  ) {
    time.setEarly(performer.transport.clock === 'internal');
    performer.listen({
      transport: ({ clock }) => time.setEarly(clock === 'internal'),
      began: () => this.post({ kind: 'began' }),
      midi: (port, message, at) => this.post({ kind: 'midi', port, message }, at),
      panic: () => this.post({ kind: 'panic' }),
    });
    line.on('message', (news: LineNews) => {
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
    this.line.postMessage({ ...output, time });
  }
}
