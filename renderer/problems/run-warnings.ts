import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { LIMITS } from '../../compiler/limits.ts';
import { describePlace } from '../../runtime/tree/origin.ts';
import type { RunHistory } from '../run/history.ts';

/** The first warning of each box since the run began or took an edit. A run repeats its warnings unit after unit. */
export class RunWarnings {
  /** A new list whenever it changes. */
  found: readonly Diagnostic[] = [];
  private readonly places = new Set<string>();
  private history?: RunHistory;
  private next = 0;

  /** Reads the units that are new since the last call. */
  follow(history: RunHistory): void {
    if (history !== this.history || history.end < this.next) {
      this.clear();
      this.history = history;
      this.next = 0;
    }
    for (this.next = Math.max(this.next, history.first); this.next < history.end; this.next++) {
      const record = history.record(this.next);
      if (record?.flags?.some(({ kind }) => kind === 'edit')) this.clear();
      for (const { at, message } of record?.result.warnings ?? []) {
        if (!at || this.places.has(describePlace(at)) || this.places.size >= LIMITS.diagnostics) continue;
        this.places.add(describePlace(at));
        this.found = [...this.found, { severity: 'warning', message: `in unit ${this.next}, ${message}`, at }];
      }
    }
  }

  clear(): void {
    if (this.found.length > 0) this.found = [];
    this.places.clear();
  }
}
