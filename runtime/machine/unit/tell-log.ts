import { withRoom } from '../../store/room.ts';
import type { Expression } from '../../tree/expression.ts';
import type { Origin } from '../../tree/origin.ts';
import type { Core } from '../core.ts';
import type { Post } from '../expression/constraint.ts';
import type { Mentions } from '../expression/mentions.ts';
import type { Names } from '../expression/names.ts';
import type { Frame } from '../frame.ts';

const MOST_TELLS = 2_000_000;

/** Something that adds to the store, in a form that can be played again. */
export interface Telling {
  post: Post;
  mentions: Mentions;
  /** Absent for a value that a search showed to follow from the rest. */
  at: Origin | undefined;
  /** What was told, for an exporter. */
  source?: { constraint: Expression; names: Names | undefined };
}

export interface Told {
  telling: Telling;
  frame: Frame;
}

/** What this unit has added to the store, in order, so that a conflict can be traced to its tells. */
export class TellLog {
  private readonly tellings = withRoom<Telling | number>();
  private readonly frames = withRoom<Frame>();
  private count = 0;

  constructor(private readonly core: Core) {}

  get told(): Told[] {
    const { steps } = this.core.routines;
    return this.tellings.slice(0, this.count).map((telling, i) => {
      if (typeof telling !== 'number') return { telling, frame: this.frames[i] };
      return { telling: steps.formOf(telling).telling, frame: steps.frameOf(telling) };
    });
  }

  /** A routine gives only the number of its step. */
  add(telling: Telling | number, frame: Frame | undefined): void {
    const count = this.count++;
    if (count === MOST_TELLS) throw this.core.agenda.limit('tells more than # new things in one unit', MOST_TELLS);
    this.tellings[count] = telling;
    if (frame === undefined) return;
    // Writing far past an array's end would turn it into a hash table.
    while (this.frames.length < count) this.frames.push(frame);
    this.frames[count] = frame;
  }

  clear(): void {
    this.count = 0;
  }
}
