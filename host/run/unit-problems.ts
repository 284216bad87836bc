import { excerpt, formatDiagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { describePlace, type Origin } from '../../runtime/tree/origin.ts';
import type { Conflict, UnitResult } from '../../runtime/tree/unit.ts';

const MOST_REPEATS = 10;
const QUOTE_LENGTH = 200;

/** Words a run's conflicts and warnings. One that comes back unit after unit is counted, not told again. */
export class UnitProblems {
  private readonly counts = new Map<string, number>();
  private untold = 0;

  constructor(private readonly file: string) {}

  describe({ conflicts, warnings }: UnitResult): string[] {
    return [
      ...conflicts.filter(({ tells }) => this.isNews('conflict', tells)).map((one) => conflictText(one, this.file)),
      ...warnings
        .filter(({ at }) => this.isNews('warning', at ? [at] : []))
        .map(({ unit, message, at = { text: '' } }) =>
          formatDiagnostic({ severity: 'warning', message: `unit ${unit}: ${message}`, at }, this.file),
        ),
    ];
  }

  /** What to say at the end of the run, if anything. */
  summary(): string[] {
    return this.untold > 0 ? [`${this.file}: ${this.untold} more conflicts or warnings came from the same places`] : [];
  }

  private isNews(kind: string, places: readonly Origin[]): boolean {
    const key = [kind, ...new Set(places.map((at) => describePlace(at, this.file)))].join();
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    if (count > MOST_REPEATS) this.untold++;
    return count <= MOST_REPEATS;
  }
}

export function conflictText({ unit, variables, tells, message }: Conflict, file: string): string {
  const over = variables.length > 0 ? ` over ${variables.join(', ')}` : '';
  const quotes = tells.map((at) => `\n  ${describePlace(at, file)}: ${excerpt(at.text, QUOTE_LENGTH)}`);
  return `${file}: conflict in unit ${unit}${over}: ${message}${quotes.join('')}`;
}
