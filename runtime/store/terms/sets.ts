import { type Collection, isCollection, Members, Range } from '../collection.ts';
import { Fault } from '../faults.ts';
import { IntVariable } from '../int-variable.ts';
import { Membership } from '../propagators/membership.ts';
import { SetVariable } from '../set-variable.ts';
import { all, any, calculate, compare, implies, total, within } from './build.ts';
import { Element } from './selection.ts';
import { asTerm, measured, type Operand } from './term.ts';

/** The most values over which a constraint on sets is spelt out. */
export const WIDEST_SET = 4096;

/** A set that is built from things not yet known, such as `union(a, b)` or `{x, y}`. */
export class OpenSet {
  constructor(
    /** Every possible member is among these. */
    readonly hull: Collection,
    readonly contains: (value: Operand) => Operand,
  ) {}
}

export type SetOperand = Collection | SetVariable | OpenSet;

export function isSetOperand(value: unknown): value is SetOperand {
  return isCollection(value) || value instanceof SetVariable || value instanceof OpenSet;
}

function hullOf(set: SetOperand): Collection {
  if (set instanceof SetVariable) return new Range(set.family.shape.min, set.family.shape.max);
  return set instanceof OpenSet ? set.hull : set;
}

function spellOut(hull: Collection): number[] {
  if (hull instanceof Range && hull.size > WIDEST_SET) {
    throw new Fault(`this needs a set of at most ${WIDEST_SET} possible members; declare it as \`set of 0..127\``);
  }
  return Array.from({ length: hull.size }, (_, i) => hull.at(i));
}

export function possibleMembers(set: SetOperand): number[] {
  return spellOut(hullOf(set));
}

/** The values that a term could share with a set. */
export function overlap(set: SetOperand, value: Operand): Range {
  const hull = hullOf(set);
  const { min, max } = asTerm(value);
  return new Range(Math.ceil(Math.max(hull.min, min)), Math.floor(Math.min(hull.max, max)));
}

export function contains(set: SetOperand, value: Operand): Operand {
  if (set instanceof OpenSet) return set.contains(value);
  if (!(set instanceof SetVariable)) return within(value, set);
  if (typeof value === 'number') return set.has(value) ? 1 : set.lacks(value) ? 0 : Membership.of(set).flag(value);
  const range = overlap(set, value);
  const candidates = spellOut(range);
  if (!value.whole) return any(candidates.map((v) => all([compare('=', value, v), contains(set, v)])));
  if (candidates.length === 0) return 0;
  const flags = candidates.map((v) => asTerm(value instanceof IntVariable && !value.has(v) ? 0 : contains(set, v)));
  return all([within(value, range), measured(new Element(asTerm(calculate('-', value, range.min)), flags))]);
}

export function setOf(members: readonly Operand[]): SetOperand {
  if (members.every((member) => typeof member === 'number')) return Members.of(members);
  const terms = members.map(asTerm);
  const hull = new Range(
    Math.ceil(terms.reduce((min, term) => Math.min(min, term.min), Infinity)),
    Math.floor(terms.reduce((max, term) => Math.max(max, term.max), -Infinity)),
  );
  return new OpenSet(hull, (value) => any(members.map((member) => compare('=', value, member))));
}

export function union(a: SetOperand, b: SetOperand): SetOperand {
  if (isCollection(a) && isCollection(b)) return Members.of([...spellOut(a), ...spellOut(b)]);
  const [first, second] = [hullOf(a), hullOf(b)];
  const hull = new Range(Math.min(first.min, second.min), Math.max(first.max, second.max));
  return new OpenSet(hull, (value) => any([contains(a, value), contains(b, value)]));
}

export function intersection(a: SetOperand, b: SetOperand): SetOperand {
  const [smaller, larger] = hullOf(a).size <= hullOf(b).size ? [a, b] : [b, a];
  if (isCollection(smaller) && isCollection(larger)) return Members.of(spellOut(smaller).filter((v) => larger.has(v)));
  return new OpenSet(hullOf(smaller), (value) => all([contains(a, value), contains(b, value)]));
}

export function sizeOf(set: SetOperand): Operand {
  if (isCollection(set)) return set.size;
  if (set instanceof SetVariable) return Membership.of(set).size;
  return total(possibleMembers(set).map((value) => set.contains(value)));
}

export function subset(a: SetOperand, b: SetOperand): Operand {
  if (a instanceof SetVariable && a.capacity > WIDEST_SET && hullOf(b).size <= WIDEST_SET) {
    return compare('=', sizeOf(a), sizeOf(intersection(a, b)));
  }
  return all(possibleMembers(a).map((value) => implies(contains(a, value), contains(b, value))));
}

export function sameSet(a: SetOperand, b: SetOperand): Operand {
  return all([subset(a, b), subset(b, a)]);
}
