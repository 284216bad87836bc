import type { Program } from '../../machine/program/program.ts';
import { Family, type Shape } from '../../store/family.ts';
import type { Variable } from '../../store/variable.ts';
import { IntList } from '../graph/int-list.ts';
import type { Dictionary } from './dictionary.ts';
import type { ValueCodes } from './values.ts';

/** Writes and restores the cells and lasting facts, as pairs of a variable and a value. */
export class LastingValues {
  private readonly families: Family[];
  /** Their members, in the order of their codes. */
  private members: Variable[] = [];
  private codes: number[] = [];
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
    const start = into.push(0);
    const members = this.listed();
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      if (member.facts === undefined || (member.family as Family).isFresh(member)) continue;
      into.push(this.codes[i]);
      into.push(this.values.encodeLasting(member));
    }
    into.items[start] = (into.length - start) >> 1;
  }

  /** Gives the place after the pairs. */
  readGlobals({ items }: IntList): number {
    for (const member of this.listed()) if (member.facts !== undefined) member.family?.reset(member);
    const end = 1 + 2 * items[0];
    for (let at = 1; at < end; at += 2) {
      this.values.decodeLasting(this.values.decode(items[at]) as Variable, items[at + 1]);
    }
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

  /** Families make members as they are named, and drop idle ones when they have many. */
  private listed(): Variable[] {
    const { families, members } = this;
    let count = 0;
    for (let i = 0; i < families.length; i++) count += families[i].count;
    let isStale = count !== members.length;
    for (let i = 0; i < members.length; i++) isStale ||= members[i].chain === members[i];
    if (!isStale) return members;
    const coded = families
      .flatMap((family) => family.members())
      .map((member) => ({ member, code: this.values.encode(member) }));
    coded.sort((one, other) => one.code - other.code);
    this.members = coded.map(({ member }) => member);
    this.codes = coded.map(({ code }) => code);
    return this.members;
  }
}
