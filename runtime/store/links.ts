import type { Propagator } from './propagator.ts';
import type { SetVariable } from './set-variable.ts';
import type { Undoable } from './trail.ts';

/** What a variable needs once constraints tie it to others. Most variables never do, and stay small. */
export class Links implements Undoable {
  /** Only the first `count` entries are current. */
  readonly propagators = new Array<Propagator>(2);
  /** For each propagator, the changes that wake it. */
  readonly wakesOn = [0, 0];
  count = 0;
  /** The set whose membership or size this variable stands for. */
  owner: SetVariable | undefined = undefined;
  /** The changes to its bounds that `Differences` has yet to pass on. */
  unspread = 0;

  // Notes of the searches, each valid while its stamp is current.
  visitedAt = 0;
  /** Its value in the last solution found. */
  hint = 0;
  hintedAt = -1;
  /** Two solutions were seen to disagree on it. */
  ambiguousAt = -1;

  add(propagator: Propagator, changes: number): void {
    this.wakesOn[this.count] = changes;
    this.propagators[this.count++] = propagator;
  }

  undo(): void {
    this.count--;
  }
}
