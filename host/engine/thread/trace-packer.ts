import type { Origin } from '../../../runtime/tree/origin.ts';
import type { UnitTrace } from '../../../runtime/tree/trace.ts';
import type { PackedTrace } from '../../protocol/engine.ts';

/** Numbers the origins of one run, so that each crosses to the page once. */
export class TracePacker {
  private readonly byIdentity = new WeakMap<Origin, number>();
  /** An edit brings new objects for the same boxes. */
  private readonly byContent = new Map<string, number>();
  private readonly fresh: Origin[] = [];

  pack(trace: UnitTrace): PackedTrace {
    const numberAll = (origins: Origin[]): number[] => origins.map((origin) => this.numberOf(origin));
    const renumber = <Entry extends { at: Origin }>(entry: Entry): Omit<Entry, 'at'> & { at: number } => ({
      ...entry,
      at: this.numberOf(entry.at),
    });
    return {
      ...trace,
      lastingSources: Object.fromEntries(
        Object.entries(trace.lastingSources).map(([name, origins]) => [name, numberAll(origins)]),
      ),
      fired: numberAll(trace.fired),
      blocked: trace.blocked.map(renumber),
      tells: trace.tells.map(renumber),
      calls: trace.calls.map(renumber),
      choices: trace.choices.map(renumber),
    };
  }

  /** The origins numbered since the last call. */
  takeFresh(): Origin[] {
    return this.fresh.splice(0);
  }

  private numberOf(origin: Origin): number {
    const known = this.byIdentity.get(origin);
    if (known !== undefined) return known;
    const content = JSON.stringify([origin.text, origin.box, origin.file, origin.line, origin.column]);
    if (!this.byContent.has(content)) {
      this.byContent.set(content, this.byContent.size);
      this.fresh.push(origin);
    }
    const number = this.byContent.get(content) as number;
    this.byIdentity.set(origin, number);
    return number;
  }
}
