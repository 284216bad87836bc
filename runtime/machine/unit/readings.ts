import { Budget } from '../../search/inquiry.ts';
import type { Family } from '../../store/family.ts';
import { IntVariable } from '../../store/int-variable.ts';
import type { RealVariable } from '../../store/real-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { Variable } from '../../store/variable.ts';
import type { Reading, StoreReadings } from '../../tree/unit.ts';
import type { Core } from '../core.ts';
import { parseMemberName } from './inputs.ts';

/** The work that one look at the store may spend on exact bounds. Past it they are only safe. */
const READING_BUDGET = 500_000;

const rising = (a: number, b: number): number => a - b;

/** Reads variables for people, without changing the store or the run. */
export class Reader {
  private readonly budget = new Budget(READING_BUDGET);

  constructor(private readonly core: Core) {}

  /** Nothing if nothing was learned of it. */
  read(variable: Variable): Reading | undefined {
    if (variable instanceof SetVariable) return this.readSet(variable);
    if (!(variable instanceof IntVariable)) return (variable as RealVariable).value;
    const { shape } = variable.family as Family;
    const [min, max] = this.bounds(variable);
    if (min === max) return shape.kind === 'bool' ? min === 1 : min;
    return min > shape.min || max < shape.max || variable.holes?.count ? { min, max } : undefined;
  }

  readAll(variables: Iterable<Variable>): StoreReadings {
    // A variable may be named `__proto__`, which an assignment would not store.
    const entries: [string, Reading][] = [];
    for (const variable of variables) {
      const reading = this.read(variable);
      if (reading !== undefined) entries.push([variable.name, reading]);
    }
    return Object.fromEntries(entries);
  }

  private bounds(variable: IntVariable): [number, number] {
    const { store, inquiry } = this.core;
    if (variable.fixed || !variable.linked || !store.loose) return [variable.min, variable.max];
    return inquiry.bounds(variable, this.budget);
  }

  private readSet(set: SetVariable): Reading | undefined {
    const has = set.members;
    const lacks = [...set.strangers];
    for (const [value, flag] of set.membership?.flags ?? []) {
      const [min, max] = this.bounds(flag);
      if (!flag.fixed && min === max) (min === 1 ? has : lacks).push(value);
    }
    has.sort(rising);
    if (set.closed) return has.length === 0 && this.core.globals.midiSets.includes(set.family) ? undefined : { has };
    if (lacks.length > 0) return { has, lacks: lacks.sort(rising) };
    return has.length > 0 ? { has } : undefined;
  }
}

function byIndex(a: Variable, b: Variable): number {
  if (a.first !== b.first) return a.first - b.first;
  if (typeof a.second === 'number' && typeof b.second === 'number') return a.second - b.second;
  const [left, right] = [a, b].map(({ second }) => String(second).split(',').map(Number));
  const place = left.findIndex((index, i) => index !== right[i]);
  return place < 0 ? 0 : left[place] - right[place];
}

/** The declared variables, in the order of their declarations and indexes. `played` is shown only on request. */
export function shownVariables({ globals }: Core, show: readonly string[] | undefined): Variable[] {
  const { played } = globals;
  const sorted = (family: Family): Variable[] => family.members().sort(byIndex);
  if (!show) return globals.families.filter((family) => family !== played?.family).flatMap(sorted);
  return show.flatMap((name) => {
    const [familyName, indexes] = parseMemberName(name);
    const family = globals.family(familyName);
    if (!family || indexes.length === 0) return family ? sorted(family) : [];
    return indexes.length === family.shape.dimensions ? [family.memberAt(indexes)] : [];
  });
}
