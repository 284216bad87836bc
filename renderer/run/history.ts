import type { UnitRecord } from '../../host/protocol/engine.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import type { Reading, StoreReadings } from '../../runtime/tree/unit.ts';
import { Family, familyOf } from './family.ts';

/** From `unit` on, a cell or lasting fact has this reading; `null` when it was withdrawn. */
export interface LastingChange {
  unit: number;
  reading: Reading | null;
  sources: readonly Origin[];
}

const NO_SOURCES: readonly Origin[] = [];

/**
 * The recent units of a run, and the store of each. It keeps changes, not stores, so a unit costs what happened in it.
 * It is changed in place, since copying it would cost as much as the run is long; `RunState.revision` tells of changes.
 */
export class RunHistory {
  /** By name. A single variable is a family of one. */
  readonly families = new Map<string, Family>();
  private readonly records = new Map<number, UnitRecord>();
  private readonly changes = new Map<string, LastingChange[]>();
  /** For each member, how many kept units have a passing reading of it. */
  private readonly passingCounts = new Map<string, number>();
  private start: number;

  /** `before` is what already lasted when unit `first` began. */
  constructor(first = 0, before: StoreReadings = {}, sources: Record<string, Origin[]> = {}) {
    this.start = first;
    for (const [name, reading] of Object.entries(before)) {
      this.addChange(name, { unit: first - 1, reading, sources: sources[name] ?? NO_SOURCES });
    }
  }

  /** The oldest unit kept. */
  get first(): number {
    return this.start;
  }

  /** The unit after the newest. */
  get end(): number {
    return this.start + this.records.size;
  }

  record(unit: number): UnitRecord | undefined {
    return this.records.get(unit);
  }

  /** What the final store of a unit knew of a member; nothing if it was unknown. */
  reading(name: string, unit: number): Reading | undefined {
    const passing = this.records.get(unit)?.trace.passing;
    if (passing === undefined) return undefined;
    return Object.hasOwn(passing, name) ? passing[name] : (this.lastingChange(name, unit)?.reading ?? undefined);
  }

  /** Whether a member was told in a unit, or has changed since the unit before. */
  isNew(name: string, unit: number): boolean {
    const trace = this.records.get(unit)?.trace;
    if (trace === undefined) return false;
    return Object.hasOwn(trace.passing, name) || (Object.hasOwn(trace.lasting, name) && !this.heldBefore(name, unit));
  }

  /** The machine takes a fact for lasting only after the unit in which it was told. */
  heldBefore(name: string, unit: number): boolean {
    return JSON.stringify(this.reading(name, unit - 1)) === JSON.stringify(this.reading(name, unit));
  }

  /** The latest lasting change to a member, as of a unit. */
  lastingChange(name: string, unit: number): LastingChange | undefined {
    const changes = this.changes.get(name);
    if (changes === undefined) return undefined;
    let [low, high] = [0, changes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (changes[middle].unit <= unit) low = middle + 1;
      else high = middle;
    }
    // A member of a cell family is first reported when it is first used, but had its starting value all along.
    return changes[low - 1] ?? (changes[0]?.sources[0]?.text.startsWith('cell ') ? changes[0] : undefined);
  }

  append(record: UnitRecord): void {
    const unit = this.end;
    const { lasting, lastingSources, passing } = record.trace;
    this.records.set(unit, record);
    for (const [name, reading] of Object.entries(lasting)) {
      this.addChange(name, { unit, reading, sources: Object.hasOwn(lastingSources, name) ? lastingSources[name] : [] });
    }
    for (const [name, reading] of Object.entries(passing)) {
      this.passingCounts.set(name, (this.passingCounts.get(name) ?? 0) + 1);
      // Every MIDI port gives its empty sets in every unit, which is no reason to list them.
      if (typeof reading !== 'object' || !('has' in reading) || reading.has.length > 0) this.enlist(name);
    }
  }

  forgetBefore(unit: number): void {
    for (; this.start < unit && this.records.size > 0; this.start++) {
      for (const name of this.remove(this.start)) {
        const changes = this.changes.get(name) ?? [];
        // The newest change before the kept units still holds in them.
        while (changes.length > 1 && changes[1].unit <= this.start) changes.shift();
        if (changes[0]?.reading === null) changes.shift();
        this.delistIfUnused(name);
      }
    }
  }

  /** Drops the units from `unit` on, for a run that goes on from its past. */
  forgetFrom(unit: number): void {
    for (let last = this.end - 1; last >= Math.max(unit, this.start); last--) {
      for (const name of this.remove(last)) {
        this.changes.get(name)?.pop();
        this.delistIfUnused(name);
      }
    }
  }

  /** Removes a unit's record and passing readings, and gives the members that it changed for good. */
  private remove(unit: number): string[] {
    const trace = this.records.get(unit)?.trace;
    this.records.delete(unit);
    for (const name of Object.keys(trace?.passing ?? {})) {
      const count = (this.passingCounts.get(name) ?? 1) - 1;
      if (count > 0) this.passingCounts.set(name, count);
      else this.passingCounts.delete(name);
      this.delistIfUnused(name);
    }
    return Object.keys(trace?.lasting ?? {});
  }

  private addChange(name: string, change: LastingChange): void {
    const changes = this.changes.get(name);
    if (changes) changes.push(change);
    else this.changes.set(name, [change]);
    this.enlist(name);
  }

  private enlist(name: string): void {
    const familyName = familyOf(name);
    const family = this.families.get(familyName) ?? new Family();
    this.families.set(familyName, family);
    family.add(name);
  }

  private delistIfUnused(name: string): void {
    if (this.changes.get(name)?.length === 0) this.changes.delete(name);
    if (!this.changes.has(name) && !this.passingCounts.has(name)) this.families.get(familyOf(name))?.delete(name);
  }
}
