import type { Collection } from '../collection.ts';
import { IntVariable } from '../int-variable.ts';
import { Linear } from './linear.ts';
import { Compound, mayBe, ruleOut, type Term } from './term.ts';

export class Not extends Compound {
  combine(): void {
    this.judge(this.parts[0].max === 0, this.parts[0].min === 0);
  }

  protected restrict(truth: number): boolean {
    return this.parts[0].narrow(1 - truth, 1 - truth);
  }
}

/** `or` when one true part decides it, `and` when one false part does. */
export class Junction extends Compound {
  constructor(
    parts: readonly Term[],
    readonly decidedBy: 0 | 1,
  ) {
    super(parts);
  }

  combine(): void {
    const { parts, decidedBy } = this;
    let open = false;
    for (let i = 0; i < parts.length; i++) {
      const { min, max } = parts[i];
      if (min !== max) open = true;
      else if (min === decidedBy) {
        this.judge(decidedBy === 1, decidedBy === 1);
        return;
      }
    }
    this.judge(!open && decidedBy === 0, open || decidedBy === 0);
  }

  protected restrict(truth: number): boolean {
    if (truth !== this.decidedBy) return this.parts.every((part) => part.narrow(truth, truth));
    let candidate: Term | undefined;
    for (let i = 0; i < this.parts.length; i++) {
      const part = this.parts[i];
      if (part.min > truth || part.max < truth) continue;
      if (candidate) return true;
      candidate = part;
    }
    return candidate?.narrow(truth, truth) ?? false;
  }
}

/** `left <= right`. */
export class AtMost extends Compound {
  combine(): void {
    const { 0: left, 1: right } = this.parts;
    this.judge(left.max <= right.min, left.min <= right.max);
  }

  protected restrict(truth: number): boolean {
    const { 0: left, 1: right } = this.parts;
    if (truth === 1) return left.narrow(-Infinity, right.max) && right.narrow(left.min, Infinity);
    const above = left.whole ? Math.floor(right.min) + 1 : right.min;
    const below = right.whole ? Math.ceil(left.max) - 1 : left.max;
    return left.narrow(above, Infinity) && right.narrow(-Infinity, below);
  }
}

export class Equal extends Compound {
  combine(): void {
    const { 0: left, 1: right } = this.parts;
    const overlap = left.min <= right.max && right.min <= left.max;
    const possibly = overlap && mayMeet(left, right) && mayMeet(right, left);
    this.judge(possibly && left.min === left.max && right.min === right.max, possibly);
  }

  protected restrict(truth: number): boolean {
    const { 0: left, 1: right } = this.parts;
    if (truth === 1) return left.narrow(right.min, right.max) && right.narrow(left.min, left.max);
    return keepApart(left, right) && keepApart(right, left);
  }
}

function mayMeet(term: Term, other: Term): boolean {
  if (other.min !== other.max || !term.whole) return true;
  return Number.isInteger(other.min) && mayBe(term, other.min);
}

function keepApart(term: Term, other: Term): boolean {
  const value = other.min;
  if (value !== other.max || !Number.isInteger(value)) return true;
  if (!(term instanceof Linear)) return ruleOut(term, value);
  // With one part left open, the value that would complete the sum is known.
  let rest = value - term.constant;
  let open = -1;
  for (let i = 0; i < term.parts.length; i++) {
    const { min, max } = term.parts[i];
    if (min === max) rest -= term.weights[i] * min;
    else if (open >= 0) return true;
    else open = i;
  }
  if (open < 0) return rest !== 0;
  return rest % term.weights[open] !== 0 || ruleOut(term.parts[open], rest / term.weights[open]);
}

/** Membership of a known set, whose members are all whole if the term is. */
export class Within extends Compound {
  constructor(
    term: Term,
    readonly members: Collection,
  ) {
    super([term]);
  }

  combine(): void {
    const { 0: term } = this.parts;
    const { members } = this;
    if (term.min === term.max) {
      this.judge(members.has(term.min), members.has(term.min));
      return;
    }
    const between = members.rank(term.max + 1) - members.rank(term.min);
    if (!(term instanceof IntVariable && term.holes?.count && term.sievable)) {
      this.judge(term.whole && between === term.max - term.min + 1, between > 0);
      return;
    }
    const inside = term.values().filter((value) => members.has(value)).length;
    this.judge(inside === term.size, inside > 0);
  }

  protected restrict(truth: number): boolean {
    const { 0: term } = this.parts;
    const { members } = this;
    if (!term.whole) return true;
    if (truth === 1) {
      const first = members.rank(term.min);
      const last = members.rank(term.max + 1) - 1;
      if (first > last || !term.narrow(members.at(first), members.at(last))) return false;
    }
    if (term instanceof IntVariable && term.sievable) {
      return term.values().every((value) => +members.has(value) === truth || term.remove(value));
    }
    if (truth === 1) return true;
    const run = members.max - members.min + 1 === members.size;
    const low = members.has(term.min) ? (run ? members.max : term.min) + 1 : term.min;
    const high = members.has(term.max) ? (run ? members.min : term.max) - 1 : term.max;
    return term.narrow(low, high);
  }
}
