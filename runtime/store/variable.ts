import type { Task } from '../machine/calendar.ts';
import type { Fact } from '../machine/facts.ts';
import type { Family, Shape } from './family.ts';
import type { Store } from './store.ts';

/** What integer, real and set variables share: a name, a place on the trail, and those who wait for news of it. */
export abstract class Variable {
  readonly store: Store;
  /** Absent for a variable that the store made for its own use. */
  readonly family: Family | undefined;
  /** The first index. */
  readonly first: number;
  /** The second index; with three or more, all but the first, joined by commas. */
  readonly second: number | string;
  /** The next member in its family's bucket. A member that was reclaimed points to itself. */
  chain: Variable | undefined = undefined;

  // The machine keeps these here, so that waking a guard costs no lookup.
  /** Why it has a lasting value: the assignment to a cell, or the `!tell` forms that hold it. */
  facts: Fact | undefined = undefined;
  /** Its place among this unit's assignments, if it has one. */
  assignment = 0;
  parked: Set<Task> | undefined = undefined;
  /** The last in the ring of those who wait for it. */
  lastSleeper = 0;
  /** The `round` of the agenda's lists in which they do, plus the keenest `Interest` among them. */
  sleptAt = 0;
  savedAt = 0;

  constructor(store: Store, family: Family | undefined, first: number, second: number | string) {
    this.store = store;
    this.family = family;
    this.first = first;
    this.second = second;
  }

  /** As the store shows it: `delta[0,60]`. */
  get name(): string {
    return this.family ? memberName(this.family.shape, this.first, this.second) : '';
  }

  /** Whether a propagator reads it, so that the store may know more of it than it shows. */
  abstract get linked(): boolean;

  /** Takes back the two numbers that it gave to the trail. */
  abstract revert(first: number, second: number): void;

  /** Between units: back to all that its type allows. */
  abstract forget(): void;
}

export function memberName({ name, dimensions }: Shape, first: number, second: number | string): string {
  if (dimensions === 0) return name;
  return dimensions === 1 ? `${name}[${first}]` : `${name}[${first},${second}]`;
}
