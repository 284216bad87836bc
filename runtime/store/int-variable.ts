import type { Family } from './family.ts';
import { HOLE_SPAN, Holes } from './holes.ts';
import { Links } from './links.ts';
import { FIXING, HOLE_OPENS, MAX_FALLS, MIN_RISES, type Propagator } from './propagator.ts';
import type { Store } from './store.ts';
import type { Term } from './terms/term.ts';
import { Variable } from './variable.ts';

export const LARGEST_INT = 2 ** 31 - 1;

const NO_PARTS: readonly Term[] = [];

/**
 * A finite domain: bounds, which always belong to it, and holes between them. A truth value is 0 or 1.
 * A change that would empty the domain returns false and leaves it as it was.
 */
export class IntVariable extends Variable implements Term {
  min: number;
  max: number;
  holes: Holes | undefined = undefined;
  links: Links | undefined = undefined;

  constructor(store: Store, min: number, max: number, family?: Family, first = 0, second: number | string = 0) {
    super(store, family, first, second);
    // `| 0` keeps the bounds small integers for the engine, whatever arithmetic produced them.
    this.min = min | 0;
    this.max = max | 0;
  }

  get fixed(): boolean {
    return this.min === this.max;
  }

  get size(): number {
    const { holes, min, max } = this;
    return max - min + 1 - (holes === undefined || holes.count === 0 ? 0 : holes.countBetween(min, max));
  }

  /** Too many values to go through one by one. */
  get wide(): boolean {
    return this.max - this.min >= HOLE_SPAN;
  }

  get linked(): boolean {
    return this.links !== undefined && this.links.count > 0;
  }

  get whole(): boolean {
    return true;
  }

  get parts(): readonly Term[] {
    return NO_PARTS;
  }

  /** `value` must be whole. */
  has(value: number): boolean {
    return value >= this.min && value <= this.max && (this.holes === undefined || !this.holes.has(value));
  }

  /** The least value above this one; something above `max` if there is none. */
  after(value: number): number {
    let next = value < this.min ? this.min : value + 1;
    if (this.holes !== undefined) while (this.holes.has(next)) next++;
    return next;
  }

  values(): number[] {
    const values: number[] = [];
    for (let value = this.min; value <= this.max; value = this.after(value)) values.push(value);
    return values;
  }

  /** Bit `i` says whether it has `base + i`. The domain must lie within those 32 values. */
  bits(base: number): number {
    const between = (-1 << (this.min - base)) & (-1 >>> (31 - (this.max - base)));
    return this.holes === undefined ? between : between & ~this.holes.bits(base);
  }

  /** Keeps the values whose bits are set, of which it must have at least one. */
  keepBits(base: number, kept: number): void {
    this.narrow(base + 31 - Math.clz32(kept & -kept), base + 31 - Math.clz32(kept));
    for (let struck = this.bits(base) & ~kept; struck !== 0; struck &= struck - 1) {
      this.remove(base + 31 - Math.clz32(struck & -struck));
    }
  }

  measure(): void {}

  narrow(min: number, max: number): boolean {
    if (min <= this.min && max >= this.max) return true;
    let low = min > this.min ? Math.ceil(min) : this.min;
    let high = max < this.max ? Math.floor(max) : this.max;
    if (low > high) return false;
    const { holes } = this;
    if (holes !== undefined && holes.count > 0) {
      while (holes.has(low)) low++;
      if (low > high) return false;
      while (holes.has(high)) high--;
    }
    const change = (low > this.min ? MIN_RISES : 0) | (high < this.max ? MAX_FALLS : 0) | (low === high ? FIXING : 0);
    this.touch();
    this.min = low | 0;
    this.max = high | 0;
    this.notify(change);
    return true;
  }

  fix(value: number): boolean {
    return this.narrow(value, value);
  }

  // The next three wake no propagator, and are for those who know that none needs it.

  /** Takes a whole value, or returns false if it has no such value. */
  settle(value: number): boolean {
    if (value < this.min || value > this.max || this.holes?.has(value)) return false;
    this.touch();
    this.min = value | 0;
    this.max = value | 0;
    return true;
  }

  /** Whether the least value had to rise to this whole number, which must not be above `max`. */
  raise(min: number): boolean {
    if (min <= this.min) return false;
    this.touch();
    this.min = min | 0;
    while (this.holes?.has(this.min)) this.min++;
    return true;
  }

  /** Whether the greatest value had to fall to this whole number, which must not be below `min`. */
  cap(max: number): boolean {
    if (max >= this.max) return false;
    this.touch();
    this.max = max | 0;
    while (this.holes?.has(this.max)) this.max--;
    return true;
  }

  /** Far inside a wide domain a value may stay, so a propagator must look again when the variable is fixed. */
  remove(value: number): boolean {
    if (value <= this.min) return value < this.min || this.narrow(value + 1, this.max);
    if (value >= this.max) return value > this.max || this.narrow(this.min, value - 1);
    let { holes } = this;
    if (holes === undefined || !holes.covers(value)) {
      if (holes !== undefined && holes.count > 0) return true;
      holes = this.openHoles(value);
    } else if (holes.has(value)) return true;
    this.touch();
    holes.add(value);
    this.store.sieved = true;
    this.store.trail.remember(holes, value | 0);
    this.notify(HOLE_OPENS);
    return true;
  }

  /** Whether `remove` is sure to strike any value. */
  get sievable(): boolean {
    const { holes, min, max } = this;
    if (holes === undefined || holes.count === 0) return max - min < HOLE_SPAN;
    return holes.covers(min) && holes.covers(max);
  }

  watch(propagator: Propagator, changes: number): void {
    const links = this.link();
    links.add(propagator, changes);
    this.store.trail.remember(links, 0);
  }

  /** Call before a constraint is added to its links. */
  link(): Links {
    this.touch();
    this.links ??= new Links();
    return this.links;
  }

  revert(min: number, max: number): void {
    this.min = min;
    this.max = max;
  }

  forget(): void {
    if (this.family) this.revert(this.family.shape.min | 0, this.family.shape.max | 0);
  }

  private touch(): void {
    const { trail } = this.store;
    if (this.savedAt !== trail.depth) trail.save(this, this.min, this.max);
  }

  private notify(change: number): void {
    const { links } = this;
    if (links === undefined) return;
    for (let i = 0; i < links.count; i++) {
      if ((change & links.wakesOn[i]) !== 0) this.store.schedule(links.propagators[i]);
    }
  }

  /** The window takes in the whole type if it can, so that it serves in every unit. */
  private openHoles(around: number): Holes {
    const shape = this.family?.shape;
    const { min, max } = shape && shape.max - shape.min < HOLE_SPAN ? shape : this;
    const narrow = max - min < HOLE_SPAN;
    const base = narrow ? min : Math.max(min, around - HOLE_SPAN / 2);
    this.holes = new Holes(base | 0, narrow ? (max - min + 1) | 0 : HOLE_SPAN);
    return this.holes;
  }
}
