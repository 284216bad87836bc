import type { Machine, MachineOptions, MachineState } from '../../../runtime/machine/contract.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';
import type { Model } from '../../../runtime/tree/model.ts';
import type { Inputs } from '../../../runtime/tree/unit.ts';
import type { Milliseconds } from '../../protocol/engine.ts';
import { HISTORY_UNITS, REPLAY_WORK } from '../limits.ts';

/** A live edit, or a new seed. */
export interface Change {
  model: Model;
  options: MachineOptions;
  reseed?: number;
}

interface Entry {
  /** Made just before the unit. */
  changes: Change[];
  inputs: Inputs;
  work: Milliseconds;
}

export interface TimelineLimits {
  units: number;
  work: Milliseconds;
  /** Each edit holds a whole model. */
  changes: number;
}

const LIMITS: TimelineLimits = { units: HISTORY_UNITS, work: REPLAY_WORK, changes: 256 };

/** So that catching up after a slow unit or many edits is spread over the units that follow. */
const MOST_STEPS_AT_ONCE = 8;

function machineFor({ model, options }: Change): Machine {
  return createMachine(model, { ...options, trace: false, settable: true });
}

function restored(change: Change, state: MachineState): Machine {
  const machine = machineFor(change);
  machine.restore(state, change.reseed);
  return machine;
}

/**
 * The recent past of a run, from which it can go on. Saving a large state would hold up the music, so nothing is saved
 * while playing. A second machine trails behind at the oldest kept unit, and any later one is reached by replay.
 */
export class Timeline {
  private readonly entries: Entry[] = [];
  private coming: Change[] = [];
  private work = 0;
  private changeCount = 0;
  /** Made when the first unit leaves, so a short run never pays for it. */
  private trailing?: Machine;
  private trailingSeed: number;

  constructor(
    private trailingVersion: Change,
    private readonly limits: TimelineLimits = LIMITS,
  ) {
    this.trailingSeed = trailingVersion.options.seed ?? trailingVersion.model.seed;
  }

  get first(): number {
    return this.trailing?.unit ?? 0;
  }

  get end(): number {
    return this.first + this.entries.length;
  }

  /** The seed in force after the last unit. */
  get seed(): number {
    const changes = [...this.entries.flatMap((entry) => entry.changes), ...this.coming];
    return changes.findLast((change) => change.reseed !== undefined)?.reseed ?? this.trailingSeed;
  }

  changed(change: Change): void {
    this.coming.push(change);
  }

  ran(inputs: Inputs, work: Milliseconds): void {
    this.entries.push({ changes: this.coming, inputs, work });
    this.work += work;
    this.changeCount += this.coming.length;
    this.coming = [];
    for (let steps = 0; steps < MOST_STEPS_AT_ONCE && this.overfull && !this.owesSwap; steps++) this.forgetOldest();
  }

  /** The oldest unit should leave, but that takes as long as a live edit, so it waits for `catchUp`. */
  get owesSwap(): boolean {
    return this.overfull && (!this.trailing || this.entries[0].changes.length > 0);
  }

  catchUp(): void {
    this.forgetOldest();
  }

  /** The state just before a unit from `first` to `end`. */
  stateBefore(unit: number): MachineState {
    const copy: Change = { ...this.trailingVersion, reseed: undefined };
    let machine = this.trailing ? restored(copy, this.trailing.save()) : machineFor(copy);
    for (let place = 0; ; place++) {
      for (const change of this.entries[place]?.changes ?? this.coming) machine = restored(change, machine.save());
      if (machine.unit === unit) return machine.save();
      machine.step(this.entries[place].inputs);
    }
  }

  /** Drops a unit and all after it. What was changed just before it stays. */
  forgetFrom(unit: number): void {
    const dropped = this.entries.splice(unit - this.first);
    for (const entry of dropped) this.uncount(entry);
    this.coming = dropped[0]?.changes ?? this.coming;
  }

  private get overfull(): boolean {
    const { units, work, changes } = this.limits;
    return this.entries.length > 1 && (this.entries.length > units || this.work > work || this.changeCount > changes);
  }

  private forgetOldest(): void {
    const [entry] = this.entries.splice(0, 1);
    this.uncount(entry);
    this.trailing ??= machineFor(this.trailingVersion);
    for (const change of entry.changes) {
      this.trailing = restored(change, this.trailing.save());
      this.trailingVersion = change;
      this.trailingSeed = change.reseed ?? this.trailingSeed;
    }
    this.trailing.step(entry.inputs);
  }

  private uncount(entry: Entry): void {
    this.work -= entry.work;
    this.changeCount -= entry.changes.length;
  }
}
