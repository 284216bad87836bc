import { isDeepStrictEqual } from 'node:util';
import type { Origin } from '../../runtime/tree/origin.ts';
import type { Reading } from '../../runtime/tree/unit.ts';
import type { HistoryUpdate, PackedRecord } from '../protocol/engine.ts';
import { HISTORY_ENTRIES, HISTORY_UNITS } from './limits.ts';
import type { UnitNews } from './messages.ts';

interface Fact {
  reading: Reading;
  sources: number[];
}

interface Page {
  record: PackedRecord;
  /** What the unit's lasting changes replaced. */
  replaced: [name: string, fact: Fact | undefined][];
  entries: number;
}

/** A long history goes to the editor in parts of about this many entries, so that neither side stalls. */
const ENTRIES_AT_ONCE = 20_000;

function countReadings(readings: Record<string, Reading | null>): number {
  let count = 0;
  for (const reading of Object.values(readings)) {
    count += 1 + (reading && typeof reading === 'object' && 'has' in reading ? reading.has.length / 8 : 0);
  }
  return count;
}

function countEntries({ trace, result, inputs }: PackedRecord): number {
  const readings = countReadings(trace.lasting) + countReadings(trace.passing) + Object.keys(inputs).length;
  const branches = trace.choices.reduce((sum, choice) => sum + choice.enabled.length, 0);
  const outputs = result.notes.length + result.messages.length + result.conflicts.length + result.warnings.length;
  // By the memory that they take: a fired box is one pointer, and a blocked guard three objects.
  const forms = trace.tells.length + trace.calls.length;
  return readings + branches + outputs + forms + 3 * trace.blocked.length + trace.fired.length / 8;
}

function undo(page: Page, facts: Map<string, Fact>): void {
  for (const [name, fact] of page.replaced) {
    if (fact) facts.set(name, fact);
    else facts.delete(name);
  }
}

/** The host's bounded copy of a run's history, and how much of it the editor has. It outlives a reload. */
export class Journal {
  private readonly pages: Page[] = [];
  private readonly origins: Origin[] = [];
  /** What lasts after the newest unit. */
  private readonly facts = new Map<string, Fact>();
  private first = 0;
  private entries = 0;
  /** Absent while the editor must start afresh. */
  private sent?: { end: number; origins: number; rewound: boolean };

  constructor(private readonly limits = { units: HISTORY_UNITS, entries: HISTORY_ENTRIES }) {}

  private get end(): number {
    return this.first + this.pages.length;
  }

  get oldestUnit(): number {
    return this.first;
  }

  get hasNews(): boolean {
    return this.sent === undefined || this.sent.rewound || this.sent.end < this.end;
  }

  add({ record, origins, whole }: UnitNews): void {
    for (const origin of origins) this.origins.push(origin);
    if (whole) this.keepOnlyChanges(record);
    const { lasting, lastingSources } = record.trace;
    const page: Page = { record, replaced: [], entries: countEntries(record) };
    for (const [name, reading] of Object.entries(lasting)) {
      page.replaced.push([name, this.facts.get(name)]);
      if (reading === null) this.facts.delete(name);
      else this.facts.set(name, { reading, sources: Object.hasOwn(lastingSources, name) ? lastingSources[name] : [] });
    }
    this.pages.push(page);
    this.entries += page.entries;
    while (this.pages.length > this.limits.units || (this.entries > this.limits.entries && this.pages.length > 1)) {
      this.entries -= this.pages.shift()?.entries ?? 0;
      this.first++;
    }
  }

  /** `unit` is one that is kept, or the next. */
  forgetFrom(unit: number): void {
    for (const page of this.pages.splice(unit - this.first).reverse()) {
      undo(page, this.facts);
      this.entries -= page.entries;
    }
    if (this.sent && this.sent.end > unit) this.sent = { ...this.sent, end: unit, rewound: true };
  }

  /** For a page that has just loaded. */
  resend(): void {
    this.sent = undefined;
  }

  /** The next part of what the editor lacks. */
  takeNews(): HistoryUpdate {
    const sent = this.sent && this.sent.end >= this.first ? this.sent : undefined;
    const from = sent?.end ?? this.first;
    const records: PackedRecord[] = [];
    for (let entries = 0; from + records.length < this.end && entries < ENTRIES_AT_ONCE; ) {
      const page = this.pages[from + records.length - this.first];
      records.push(page.record);
      entries += page.entries + 10;
    }
    this.sent = { end: from + records.length, origins: this.origins.length, rewound: false };
    const origins = this.origins.slice(sent?.origins ?? 0);
    return { reset: sent ? undefined : this.beforeFirst(), first: this.first, from, records, origins };
  }

  private beforeFirst(): HistoryUpdate['reset'] {
    const facts = new Map(this.facts);
    for (const page of this.pages.toReversed()) undo(page, facts);
    return {
      lasting: Object.fromEntries([...facts].map(([name, fact]) => [name, fact.reading])),
      sources: Object.fromEntries([...facts].map(([name, fact]) => [name, fact.sources])),
    };
  }

  /** After a rewind the machine lists all that lasts, most of which is known here. */
  private keepOnlyChanges({ trace }: PackedRecord): void {
    const listed = new Map(Object.entries(trace.lasting));
    for (const [name, fact] of this.facts) {
      if (!listed.has(name)) listed.set(name, null);
      else if (isDeepStrictEqual(listed.get(name), fact.reading)) listed.delete(name);
    }
    trace.lasting = Object.fromEntries(listed);
    trace.lastingSources = Object.fromEntries(
      Object.entries(trace.lastingSources).filter(([name]) => listed.has(name)),
    );
  }
}
