import type { Collection } from '../store/collection.ts';
import type { Family } from '../store/family.ts';
import type { Variable } from '../store/variable.ts';
import type { Lifetime } from './lifetimes.ts';

/** What an expression gives. A truth value is 1 or 0. */
export type Value = number | string | Collection | readonly Value[];

/** What a name can be bound to. */
export type Bound = Value | Variable | Family;

/** The `until` and `stretch` forms around a process. */
export class Scope {
  constructor(
    readonly lifetime: Lifetime,
    /** How many units one of its own lasts. */
    readonly period: number,
  ) {}
}

/** The innermost bound name of a running process, with the others behind it. Frames never change. */
export class Frame {
  constructor(
    readonly value: Bound,
    readonly parent: Frame | undefined,
    readonly scope: Scope,
    /** Where the definition's body stands in the text of `main` with its calls unfolded. */
    readonly place: number,
  ) {}

  bind(value: Bound): Frame {
    return new Frame(value, this, this.scope, this.place);
  }

  within(scope: Scope): Frame {
    return new Frame(this.value, this.parent, scope, this.place);
  }

  at(depth: number): Bound {
    let frame: Frame = this;
    for (let i = 0; i < depth; i++) frame = frame.parent as Frame;
    return frame.value;
  }
}
