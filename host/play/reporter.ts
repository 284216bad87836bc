import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { Milliseconds } from '../../runtime/clock/time.ts';
import type { PerformedUnit } from '../../runtime/performance/contract.ts';
import type { OscCounts } from '../../runtime/performance/osc-link.ts';
import { printError } from '../cli/terminal.ts';
import type { MidiStatus } from '../protocol/devices.ts';

const MOST_REFUSALS = 10;
const BETWEEN_OVERRUNS: Milliseconds = 5000;

/** Tells the performer at the terminal what goes wrong, sparingly, since a flood must not become one of messages. */
export class Reporter {
  private readonly refusals = new Set<string>();
  private readonly absent = new Set<string>();
  private overruns = 0;
  private lastOverrun = Number.NEGATIVE_INFINITY;

  unit({ result, time, late, skipped, work, silent }: PerformedUnit): void {
    if (silent || (late === 0 && skipped === 0)) return;
    this.overruns++;
    if (time - this.lastOverrun < BETWEEN_OVERRUNS) return;
    this.lastOverrun = time;
    const delay =
      skipped > 0 ? `waited ${skipped} places on the grid after a stall` : `was ${Math.round(late)} ms late`;
    printError(`Unit ${result.unit} ${delay} (its work took ${work.toFixed(1)} ms).`);
  }

  devices({ routes }: MidiStatus): void {
    for (const { direction, name, state, problem } of routes) {
      const device = `MIDI ${direction}put "${name}"`;
      if (state === 'connected' && this.absent.delete(device)) printError(`${device} is back.`);
      if (state === 'connected' || state === 'opening' || this.absent.has(device)) continue;
      this.absent.add(device);
      const trouble = problem ? `has failed, because ${problem}` : 'has gone';
      printError(`${device} ${trouble}; the music goes on, and it will be reconnected when it returns.`);
    }
  }

  refused(address: string, reason: string): void {
    if (this.refusals.size >= MOST_REFUSALS || this.refusals.has(address)) return;
    this.refusals.add(address);
    printError(`OSC ${excerpt(address)} was dropped: ${excerpt(reason, 160)}`);
  }

  end({ malformed, excess, refused, unsent }: OscCounts): void {
    if (this.overruns > 1) printError(`${this.overruns} units were late in all.`);
    const counts = { malformed, 'past the limits': excess, 'not taken by the model': refused, 'not sent': unsent };
    const dropped = Object.entries(counts).filter(([, count]) => count > 0);
    if (dropped.length > 0) printError(`OSC dropped: ${dropped.map(([why, count]) => `${count} ${why}`).join(', ')}.`);
  }
}
