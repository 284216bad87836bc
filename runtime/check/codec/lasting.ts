import type { Program } from '../../machine/program/program.ts';
import { Family, type Shape } from '../../store/family.ts';
import { IntVariable } from '../../store/int-variable.ts';
import type { Variable } from '../../store/variable.ts';
import { IntList } from '../graph/int-list.ts';
import type { Dictionary } from './dictionary.ts';
import type { ValueCodes } from './values.ts';

interface Tracked {
  member: Variable;
  code: number;
  /** The member again, if it is an integer whose every value is its own code. That is the usual case, and quick. */
  whole: IntVariable | undefined;
  initial: number;
}

/** In place of a value's code, for a variable that is as it was made. No code is both odd and negative. */
const FRESH = -(2 ** 30) + 1;
const SMALL = 2 ** 29;

/** Writes and restores the cells and lasting facts, as pairs of a variable and a value. */
export class LastingValues {
  private readonly families: Family[];
  /** Their members, in the order of their codes. */
  private tracked: Tracked[] = [];
  private readonly shapes = new WeakMap<Shape, number>();
  private readonly scratch = new IntList();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly program: Program,
    private readonly values: ValueCodes,
  ) {
    const roles = program.forms.some(({ lasting }) => lasting) ? ['cell', 'var'] : ['cell'];
    const { globals } = program.core;
    this.families = globals.families.filter(({ shape }) => roles.includes(shape.role));
  }

  /** Adds their number, then the pairs. */
  writeGlobals(into: IntList): void {
    const tracked = this.listed();
    const start = into.length;
    const items = into.withRoom(1 + 2 * tracked.length);
    let end = start + 1;
    for (let i = 0; i < tracked.length; i++) {
      const value = this.valueOf(tracked[i]);
      if (value === FRESH) continue;
      items[end++] = tracked[i].code;
      items[end++] = value;
    }
    items[start] = (end - start) >> 1;
    into.length = end;
  }

  /** Gives the place after the pairs. Most values are already right, from another run of the same state. */
  readGlobals({ items }: IntList): number {
    const { values } = this;
    const tracked = this.listed();
    const end = 1 + 2 * items[0];
    let at = 1;
    for (let i = 0; i < tracked.length; i++) {
      const { code, member } = tracked[i];
      for (; at < end && items[at] < code; at += 2)
        values.decodeLasting(values.decode(items[at]) as Variable, items[at + 1]);
      const isNamed = at < end && items[at] === code;
      const wanted = isNamed ? items[at + 1] : FRESH;
      if (isNamed) at += 2;
      if (wanted === this.valueOf(tracked[i])) continue;
      (member.family as Family).reset(member);
      if (isNamed) values.decodeLasting(member, wanted);
    }
    for (; at < end; at += 2) values.decodeLasting(values.decode(items[at]) as Variable, items[at + 1]);
    return end;
  }

  /** One number for a local's type and values. */
  contentOf(local: Family): number {
    const { scratch, values } = this;
    scratch.length = 0;
    scratch.push(this.shapeNumber(local.shape));
    const held = local.members().filter((member) => !local.isFresh(member));
    const pairs = held.map((member) => [values.encode(member, []), values.encodeLasting(member)]);
    for (const [member, value] of pairs.sort(([one], [other]) => one - other)) {
      scratch.push(member);
      scratch.push(value);
    }
    return this.dictionary.contents.numberOf(scratch);
  }

  localWith(content: number): Family {
    const { items, length } = this.dictionary.contents.read(content, this.scratch);
    const local = new Family(this.program.core.store, this.dictionary.shapes.values[items[0]]);
    for (let at = 1; at < length; at += 2) {
      this.values.decodeLasting(this.values.decode(items[at], [local]) as Variable, items[at + 1]);
    }
    return local;
  }

  private shapeNumber(shape: Shape): number {
    let number = this.shapes.get(shape);
    if (number === undefined) {
      number = this.dictionary.shapes.numberOf(JSON.stringify({ ...shape, at: undefined }), shape);
      this.shapes.set(shape, number);
    }
    return number;
  }

  private valueOf({ member, whole, initial }: Tracked): number {
    if (whole === undefined) {
      const isFresh = member.facts === undefined || (member.family as Family).isFresh(member);
      return isFresh ? FRESH : this.values.encodeLasting(member);
    }
    return whole.facts === undefined || whole.min === initial ? FRESH : whole.min << 1;
  }

  /** Families make members as they are named, and drop idle ones when they have many. */
  private listed(): Tracked[] {
    const { families, tracked } = this;
    let count = 0;
    for (let i = 0; i < families.length; i++) count += families[i].count;
    if (count === tracked.length && !tracked.some(wasDropped)) return tracked;
    const members = families.flatMap((family) => family.members());
    this.tracked = members.map((member) => this.track(member)).sort((one, other) => one.code - other.code);
    return this.tracked;
  }

  private track(member: Variable): Tracked {
    const { min, max, initial } = (member.family as Family).shape;
    const whole = member instanceof IntVariable && -SMALL < min && max < SMALL ? member : undefined;
    return {
      member,
      code: this.values.encode(member),
      whole,
      initial: typeof initial === 'number' ? initial | 0 : FRESH,
    };
  }
}

function wasDropped({ member }: Tracked): boolean {
  return member.chain === member;
}
