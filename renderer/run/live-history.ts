import type { HistoryUpdate, PackedRecord, UnitRecord } from '../../host/protocol/engine.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import { RunHistory } from './history.ts';

/** The page's copy of the engine's history. */
export class LiveHistory {
  history = new RunHistory();
  private origins: Origin[] = [];

  apply({ reset, first, from, records, origins }: HistoryUpdate): void {
    if (reset) this.origins = [];
    for (const origin of origins) this.origins.push(origin);
    if (reset) this.history = new RunHistory(first, reset.lasting, this.unpackSources(reset.sources));
    this.history.forgetFrom(from);
    for (const record of records) this.history.append(this.unpack(record));
    this.history.forgetBefore(first);
  }

  private unpackSources(sources: Record<string, number[]>): Record<string, Origin[]> {
    return Object.fromEntries(
      Object.entries(sources).map(([name, places]) => [name, places.map((place) => this.origins[place])]),
    );
  }

  private unpack({ trace, ...rest }: PackedRecord): UnitRecord {
    const locate = <Entry extends { at: number }>(entry: Entry): Omit<Entry, 'at'> & { at: Origin } => ({
      ...entry,
      at: this.origins[entry.at],
    });
    return {
      ...rest,
      trace: {
        ...trace,
        lastingSources: this.unpackSources(trace.lastingSources),
        fired: trace.fired.map((place) => this.origins[place]),
        blocked: trace.blocked.map(locate),
        tells: trace.tells.map(locate),
        calls: trace.calls.map(locate),
        choices: trace.choices.map(locate),
      },
    };
  }
}
