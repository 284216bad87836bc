import type { Milliseconds, TimeSource } from '../../../runtime/clock/time.ts';
import type { OscMessage } from '../../../runtime/osc/packet.ts';
import type { OscObserver } from '../../../runtime/performance/osc-link.ts';
import type { Direction, MidiMessage, Traffic } from '../../protocol/devices.ts';

const BATCH_EVERY: Milliseconds = 100;
const LARGEST_BATCH = 40;

/** Gathers the engine's traffic for the page, while the page is looking. */
export class Monitor implements OscObserver {
  watching = false;
  private batch: Traffic[] = [];
  private missed = 0;

  constructor(
    private readonly time: TimeSource,
    private readonly report: (traffic: Traffic[], missed: number) => void,
  ) {}

  /** Clock pulses are left out, since they would bury all else. */
  midi(direction: Direction, port: string, midi: MidiMessage): void {
    if (this.watching && midi.kind !== 'clock') this.add({ time: this.stamp(direction), direction, port, midi });
  }

  message(direction: Direction, osc: OscMessage): void {
    if (this.watching) this.add({ time: this.stamp(direction), direction, osc });
  }

  refused(address: string, refusal: string): void {
    if (this.watching) this.add({ time: this.stamp('in'), direction: 'in', address, refusal });
  }

  /** Outputs are made a little before they leave. */
  private stamp(direction: Direction): Milliseconds {
    return direction === 'out' ? this.time.now() : this.time.actual();
  }

  private add(traffic: Traffic): void {
    if (this.batch.length === 0) setTimeout(() => this.flush(), BATCH_EVERY);
    if (this.batch.length < LARGEST_BATCH) this.batch.push(traffic);
    else this.missed++;
  }

  private flush(): void {
    this.report(this.batch, this.missed);
    this.batch = [];
    this.missed = 0;
  }
}
