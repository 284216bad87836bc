import type { Family } from '../../store/family.ts';
import type { Variable } from '../../store/variable.ts';
import type { Frame, Value } from '../frame.ts';
import type { Evaluate } from './evaluate.ts';
import type { Locate } from './locate.ts';

// A call through a closure costs more than most leaves of an expression do. These classes stand in front of a
// closure and answer its commonest shapes in methods that the engine inlines into the form that uses them.

/** `scale * name + offset`, for a name that is bound at `depth`. */
export interface Affine {
  depth: number;
  scale: number;
  offset: number;
}

/** Keeps `scale * name + offset` far from where it would lose a digit. */
export const LARGEST_FACTOR = 2 ** 20;

export class Getter {
  private readonly constant: Value | undefined;
  private readonly depth: number;
  private readonly scale: number;
  private readonly offset: number;

  constructor(private readonly evaluate: Evaluate) {
    this.constant = evaluate.constant;
    this.depth = evaluate.affine?.depth ?? -1;
    this.scale = (evaluate.affine?.scale ?? 0) | 0;
    this.offset = (evaluate.affine?.offset ?? 0) | 0;
  }

  get(frame: Frame): Value | undefined {
    const { depth } = this;
    if (depth >= 0) {
      const value = depth === 0 ? frame.value : (frame.parent as Frame).at(depth - 1);
      if (typeof value === 'number' && (value | 0) === value) return value * this.scale + this.offset;
    } else if (this.constant !== undefined) return this.constant;
    return this.evaluate(frame);
  }
}

export class Finder {
  private readonly variable: Variable | undefined;
  private readonly family: Family | undefined;
  private readonly index: Getter | undefined;

  constructor(private readonly locate: Locate) {
    this.variable = locate.variable;
    this.family = locate.member?.family;
    this.index = locate.member && new Getter(locate.member.index);
  }

  find(frame: Frame): Variable | undefined {
    if (this.index === undefined) return this.variable ?? this.locate(frame);
    const index = this.index.get(frame);
    if (typeof index === 'number' && (index | 0) === index) return (this.family as Family).single(index);
    return index === undefined ? undefined : this.locate(frame);
  }
}
