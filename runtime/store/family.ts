import type { Origin } from '../tree/origin.ts';
import type { Members } from './collection.ts';
import { IntVariable } from './int-variable.ts';
import { RealVariable } from './real-variable.ts';
import { SetVariable } from './set-variable.ts';
import type { Store } from './store.ts';
import type { Variable } from './variable.ts';

/** A declaration with its bounds worked out. */
export interface Shape {
  name: string;
  kind: 'int' | 'bool' | 'real' | 'set';
  role: 'var' | 'cell' | 'input';
  local: boolean;
  dimensions: number;
  min: number;
  max: number;
  /** What each member of a cell family starts with. */
  initial: number | Members | undefined;
  at: Origin;
}

/** Members that hold nothing are left alone until there are this many, since most are needed again. */
const FIRST_SWEEP = 4096;

/** The variables of one declaration, made when they are first named. A single variable is a family of one. */
export class Family {
  count = 0;
  private buckets: (Variable | undefined)[] = [undefined];
  /** One less than the number of buckets, which is a power of two. */
  private mask = 0;
  private sweepAt = FIRST_SWEEP;

  constructor(
    readonly store: Store,
    readonly shape: Shape,
  ) {}

  find(first: number, second: number | string): Variable | undefined {
    let member = this.buckets[hash(first, second) & this.mask];
    while (member !== undefined && (member.first !== first || member.second !== second)) member = member.chain;
    return member;
  }

  member(first: number, second: number | string): Variable {
    const bucket = hash(first, second) & this.mask;
    let member = this.buckets[bucket];
    while (member !== undefined && (member.first !== first || member.second !== second)) member = member.chain;
    return member ?? this.add(first, second, bucket);
  }

  memberAt(indexes: readonly number[]): Variable {
    return this.member(indexes[0] ?? 0, indexes.length > 2 ? indexes.slice(1).join() : (indexes[1] ?? 0));
  }

  members(): Variable[] {
    const members: Variable[] = [];
    for (let bucket = 0; bucket <= this.mask; bucket++) {
      for (let member = this.buckets[bucket]; member !== undefined; member = member.chain) members.push(member);
    }
    return members;
  }

  /** Between units: gives a member the value that it was made with. */
  reset(member: Variable): void {
    setLasting(member, this.shape.initial);
    member.facts = undefined;
  }

  /** A member has come to hold a value for good, and a sweep would find nothing in it to free. */
  postponeSweep(): void {
    if (this.count < this.sweepAt) this.sweepAt += 2;
  }

  /** Between units: drops the members that are as they were made and that nothing waits for. */
  sweep(): void {
    // A unit may need all that it named again, so a sweep waits for twice that many.
    const busy = 2 * this.store.newMembers;
    if (this.count < busy) {
      this.sweepAt = busy;
      return;
    }
    const kept: Variable[] = [];
    for (const member of this.members()) {
      if (member.parked !== undefined || !this.isFresh(member)) kept.push(member);
      else member.chain = member;
    }
    if (!this.shape.local) this.store.memberCount -= this.count - kept.length;
    this.sweepAt = Math.max(FIRST_SWEEP, 2 * kept.length, busy);
    this.count = kept.length;
    let { length } = this.buckets;
    while (length > 8 * this.sweepAt) length /= 2;
    this.rehash(kept, length);
  }

  /** Between units: whether a member is as it was made. */
  isFresh(member: Variable): boolean {
    const { initial, role } = this.shape;
    if (member.facts === undefined) return true;
    if (role !== 'cell' || initial === undefined) return false;
    if (member instanceof SetVariable) return String(member.value?.values) === String((initial as Members).values);
    return (member instanceof IntVariable ? member.min : (member as RealVariable).value) === initial;
  }

  private add(first: number, second: number | string, bucket: number): Variable {
    const { store, shape } = this;
    let member: Variable;
    if (shape.kind === 'set') member = new SetVariable(store, this, first, second);
    else if (shape.kind === 'real') member = new RealVariable(store, this, first, second);
    else member = new IntVariable(store, shape.min, shape.max, this, first, second);
    if (shape.initial !== undefined) {
      // A member made in the middle of a unit has had its starting value all along, so the trail must not see it.
      member.savedAt = store.trail.depth;
      setLasting(member, shape.initial);
      member.savedAt = 0;
    }
    store.countMember(member);
    if (++this.count === this.sweepAt) store.overgrown.push(this);
    member.chain = this.buckets[bucket];
    this.buckets[bucket] = member;
    if (this.count > this.mask + 1) this.rehash(this.members(), 4 * this.buckets.length);
    return member;
  }

  private rehash(members: readonly Variable[], length: number): void {
    const buckets = new Array<Variable | undefined>(length).fill(undefined);
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      const bucket = hash(member.first, member.second) & (length - 1);
      member.chain = buckets[bucket];
      buckets[bucket] = member;
    }
    this.buckets = buckets;
    this.mask = length - 1;
  }
}

/** Between units: replaces a variable's value, which must fit its type. */
export function setLasting(variable: Variable, value: number | Members | undefined): void {
  if (variable instanceof IntVariable && typeof value === 'number') {
    variable.revert(value | 0, value | 0);
    return;
  }
  variable.forget();
  if (value === undefined) return;
  if (typeof value === 'number') (variable as RealVariable).fix(value);
  else (variable as SetVariable).fix(value.values);
}

function fitsBounds(shape: Shape, value: number): boolean {
  return (value | 0) === value && value >= shape.min && value <= shape.max;
}

export function fitsShape(shape: Shape, value: number | Members): boolean {
  if (typeof value === 'number') return shape.kind === 'real' || (shape.kind !== 'set' && fitsBounds(shape, value));
  return (
    shape.kind === 'set' &&
    (value.size === 0 || (value.min >= shape.min && value.max <= shape.max && value.values.every(Number.isInteger)))
  );
}

/** Neighbouring indexes stay neighbours, which the cache likes; strides of a power of two still spread. */
function hash(first: number, second: number | string): number {
  let mixed = (first + (first >> 6) + (first >> 13) + (first >> 21)) | 0;
  if (second === 0) return mixed;
  if (typeof second === 'number') return (mixed + (Math.imul(second, 0x1e3779b1) >> 7)) | 0;
  for (let i = 0; i < second.length; i++) mixed = (Math.imul(mixed, 31) + second.charCodeAt(i)) | 0;
  return mixed ^ (mixed >>> 15);
}
