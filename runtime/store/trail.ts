import { doubled, withRoom } from './room.ts';
import type { Variable } from './variable.ts';

/** A change that is not part of a variable's two saved numbers. */
export interface Undoable {
  undo(detail: number): void;
}

/**
 * Remembers how to take changes back, level by level. Depth 0 is the lasting layer: nothing is saved there,
 * so what is written between units stays.
 */
export class Trail {
  depth = 0;
  /** The variables that changed, oldest first. Only the first `size` entries count. */
  readonly variables = withRoom<Variable>();
  size = 0;
  /** For each variable: its two numbers, and the depth at which it was saved before. */
  private saved = new Int32Array(3 * this.variables.length);
  private readonly others = withRoom<Undoable>();
  private readonly details = this.others.map(() => 0);
  private otherCount = 0;
  private readonly starts = this.others.map(() => 0);
  private readonly otherStarts = this.others.map(() => 0);

  /** Where the present level starts in `variables`. */
  get start(): number {
    return this.starts[this.depth];
  }

  /** Call before a variable's first change in a level, that is when its `savedAt` is not the depth. */
  save(variable: Variable, first: number, second: number): void {
    const at = this.size * 3;
    if (at === this.saved.length) this.saved = doubled(this.saved);
    const { saved } = this;
    this.variables[this.size++] = variable;
    saved[at] = first;
    saved[at + 1] = second;
    saved[at + 2] = variable.savedAt;
    variable.savedAt = this.depth;
  }

  remember(change: Undoable, detail: number): void {
    this.others[this.otherCount] = change;
    this.details[this.otherCount++] = detail;
  }

  push(): void {
    const depth = ++this.depth;
    this.starts[depth] = this.size;
    this.otherStarts[depth] = this.otherCount;
  }

  pop(): void {
    const { variables, saved, others, details } = this;
    const start = this.starts[this.depth];
    const otherStart = this.otherStarts[this.depth--];
    for (let i = this.size - 1; i >= start; i--) {
      const variable = variables[i];
      variable.revert(saved[i * 3], saved[i * 3 + 1]);
      variable.savedAt = saved[i * 3 + 2];
    }
    for (let i = this.otherCount - 1; i >= otherStart; i--) others[i].undo(details[i]);
    this.size = start;
    this.otherCount = otherStart;
  }

  popTo(depth: number): void {
    while (this.depth > depth) this.pop();
  }

  /** Makes the present level part of the one below, keeping one entry for each variable. */
  merge(): void {
    const { variables, saved } = this;
    const start = this.starts[this.depth];
    const below = --this.depth;
    let kept = start;
    for (let i = start; i < this.size; i++) {
      variables[i].savedAt = below;
      if (saved[i * 3 + 2] === below) continue;
      if (kept < i) {
        variables[kept] = variables[i];
        saved[kept * 3] = saved[i * 3];
        saved[kept * 3 + 1] = saved[i * 3 + 1];
        saved[kept * 3 + 2] = saved[i * 3 + 2];
      }
      kept++;
    }
    this.size = kept;
  }
}
