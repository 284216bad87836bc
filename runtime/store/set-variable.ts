import { Members } from './collection.ts';
import type { Family } from './family.ts';
import type { Membership } from './propagators/membership.ts';
import { Variable } from './variable.ts';

/** Up to this many, a scan finds a value faster than a hash table does. */
const SCAN_LIMIT = 12;

const NONE: number[] = [];

/** Numbers in the order of their arrival, from which the latest can be taken back. */
class Arrivals {
  values = NONE;
  private index: Set<number> | undefined = undefined;

  has(value: number): boolean {
    if (this.index !== undefined) return this.index.has(value);
    const { values } = this;
    for (let i = 0; i < values.length; i++) if (values[i] === value) return true;
    return false;
  }

  add(value: number): void {
    // A first `push` would reserve room for 17, and most sets stay at one or two.
    if (this.values === NONE) this.values = [value];
    else this.values.push(value);
    if (this.index !== undefined) this.index.add(value);
    else if (this.values.length > SCAN_LIMIT) this.index = new Set(this.values);
  }

  truncate(length: number): void {
    while (this.values.length > length) {
      const value = this.values.pop() as number;
      this.index?.delete(value);
    }
  }
}

/** A set of whole numbers, of which some are known to be in and some to be out. Changes return false on a clash. */
export class SetVariable extends Variable {
  /** Nothing but the present members is in it. */
  closed = false;
  /** Present while constraints speak of this set. */
  membership: Membership | undefined = undefined;
  declare readonly family: Family;
  private readonly inside = new Arrivals();
  private outside: Arrivals | undefined = undefined;

  /** In the order in which they became known. */
  get members(): readonly number[] {
    return this.inside.values;
  }

  get strangers(): readonly number[] {
    return this.outside?.values ?? NONE;
  }

  get linked(): boolean {
    return this.membership !== undefined;
  }

  /** How many values its type allows. */
  get capacity(): number {
    return this.family.shape.max - this.family.shape.min + 1;
  }

  /** Its value, once every possible member is decided. */
  get value(): Members | undefined {
    const decided = this.closed || this.members.length + this.strangers.length === this.capacity;
    return decided ? Members.of(this.members) : undefined;
  }

  has(value: number): boolean {
    return this.inside.has(value);
  }

  lacks(value: number): boolean {
    const { min, max } = this.family.shape;
    if (value < min || value > max || !Number.isInteger(value)) return true;
    return this.closed ? !this.has(value) : this.outside?.has(value) === true;
  }

  include(value: number): boolean {
    if (this.has(value)) return true;
    if (this.lacks(value)) return false;
    this.touch();
    this.inside.add(value | 0);
    return true;
  }

  exclude(value: number): boolean {
    if (this.lacks(value)) return true;
    if (this.has(value)) return false;
    this.touch();
    this.outside ??= new Arrivals();
    this.outside.add(value | 0);
    return true;
  }

  close(): void {
    if (this.closed) return;
    this.touch();
    this.closed = true;
  }

  /** Makes it exactly these values, which must differ from each other. */
  fix(values: readonly number[]): boolean {
    if (!values.every((value) => this.include(value)) || this.members.length > values.length) return false;
    this.close();
    return true;
  }

  touch(): void {
    const { trail } = this.store;
    if (this.savedAt !== trail.depth) trail.save(this, this.members.length, this.strangers.length * 2 + +this.closed);
    if (this.membership !== undefined) this.store.schedule(this.membership);
  }

  revert(memberCount: number, strangersAndClosed: number): void {
    this.inside.truncate(memberCount);
    this.outside?.truncate(strangersAndClosed >> 1);
    this.closed = (strangersAndClosed & 1) === 1;
  }

  forget(): void {
    this.revert(0, 0);
  }
}
