import { Members } from './collection.ts';
import type { Family } from './family.ts';
import type { Membership } from './propagators/membership.ts';
import { Variable } from './variable.ts';

/** Up to this many, a scan finds a value faster than a hash table does. */
const SCAN_LIMIT = 32;

/** Numbers in the order of their arrival, from which the latest can be taken back. */
class Arrivals {
  length = 0;
  /** Keeps its room when they are taken back, since the next unit needs it again. */
  private readonly values: number[] = [];
  private index: Set<number> | undefined = undefined;

  since(seen: number): number[] {
    return this.values.slice(seen, this.length);
  }

  has(value: number): boolean {
    if (this.index !== undefined) return this.index.has(value);
    const { values, length } = this;
    for (let i = 0; i < length; i++) if (values[i] === value) return true;
    return false;
  }

  add(value: number): void {
    this.values[this.length++] = value;
    if (this.index !== undefined) this.index.add(value);
    else if (this.length > SCAN_LIMIT) this.index = new Set(this.since(0));
  }

  truncate(length: number): void {
    if (length <= SCAN_LIMIT) this.index = undefined;
    if (this.index !== undefined) for (let i = length; i < this.length; i++) this.index.delete(this.values[i]);
    this.length = length;
  }
}

/** A set of whole numbers, of which some are known to be in and some to be out. Changes return false on a clash. */
export class SetVariable extends Variable {
  /** How many members are known. */
  count = 0;
  // Most sets have a member or two, and need no array.
  private firstMember = 0;
  private secondMember = 0;
  private moreMembers: Arrivals | undefined = undefined;
  private outside: Arrivals | undefined = undefined;
  /** Nothing but the present members is in it. */
  closed = false;
  /** Present while constraints speak of this set. */
  membership: Membership | undefined = undefined;
  declare readonly family: Family;

  /** In the order in which they became known. */
  get members(): number[] {
    const { count, firstMember, secondMember, moreMembers } = this;
    if (count < 2) return count === 0 ? [] : [firstMember];
    return count === 2 ? [firstMember, secondMember] : [firstMember, secondMember].concat(moreMembers?.since(0) ?? []);
  }

  /** The members that came after the first `seen`. */
  membersSince(seen: number): number[] {
    return seen >= 2 && this.moreMembers ? this.moreMembers.since(seen - 2) : this.members.slice(seen);
  }

  /** The values that are known not to be members, besides those that closing it rules out. */
  get strangers(): readonly number[] {
    return this.outside?.since(0) ?? [];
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
    const decided = this.closed || this.count + (this.outside?.length ?? 0) === this.capacity;
    return decided ? Members.of(this.members) : undefined;
  }

  has(value: number): boolean {
    const { count } = this;
    if (count === 0) return false;
    if (value === this.firstMember || (count > 1 && value === this.secondMember)) return true;
    return count > 2 && (this.moreMembers as Arrivals).has(value);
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
    if (this.count === 0) this.firstMember = value | 0;
    else if (this.count === 1) this.secondMember = value | 0;
    else {
      this.moreMembers ??= new Arrivals();
      this.moreMembers.add(value | 0);
    }
    this.count++;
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
    if (!values.every((value) => this.include(value)) || this.count > values.length) return false;
    this.close();
    return true;
  }

  touch(): void {
    const { trail } = this.store;
    if (this.savedAt !== trail.depth) {
      trail.save(this, this.count, (this.outside?.length ?? 0) * 2 + (this.closed ? 1 : 0));
    }
    if (this.membership !== undefined) this.store.schedule(this.membership);
  }

  revert(count: number, strangersAndClosed: number): void {
    if (this.count > 2) this.moreMembers?.truncate(Math.max(0, count - 2));
    this.count = count;
    this.outside?.truncate(strangersAndClosed >> 1);
    this.closed = (strangersAndClosed & 1) === 1;
  }

  forget(): void {
    this.revert(0, 0);
  }
}
