import type { Model } from '../tree/model.ts';
import type { StoreReadings } from '../tree/unit.ts';
import type { CheckOptions, ReplayedUnit } from './answers.ts';
import { Dictionary } from './codec/dictionary.ts';
import { Stepper } from './explore/stepper.ts';
import { IntList } from './graph/int-list.ts';
import { VectorTable } from './graph/vector-table.ts';
import { Subject } from './subject.ts';

/** A unit that can happen. */
export interface SketchNode {
  unit: ReplayedUnit;
  /** The cells and lasting facts, as the next unit will find them. */
  left: StoreReadings;
  /** A run can start with it. */
  first: boolean;
  /** The units that can follow it. */
  next: number[];
  /** More can follow it than `next` lists. */
  cutShort: boolean;
}

const MOST_RUNS = 2000;

/** The first units of a model as a small graph. Units that look the same and lead to the same state are one. */
export function sketchUnits(model: Model, options: CheckOptions, mostNodes: number): SketchNode[] {
  const stepper = new Stepper(new Subject(model, options), new Dictionary(), { cap: 2, forgets: false, weighs: false });
  const { machine, codec, enumerator } = stepper;
  const states = new VectorTable();
  const nodes = new Map<string, Pick<SketchNode, 'unit' | 'left'> & { number: number; target: number | undefined }>();
  const successors: { next: Set<number>; cutShort: boolean }[] = [];
  const depths = [0];
  states.numberOf(codec.encode());

  for (let state = 0; state < states.size && state < mostNodes; state++) {
    const next = new Set<number>();
    let cutShort = false;
    enumerator.odometer.reset();
    for (let runs = 0; !cutShort && (runs === 0 || enumerator.odometer.advance() >= 0); runs++) {
      codec.decode(states.read(state, new IntList()), depths[state]);
      const unit = stepper.describe(stepper.run());
      if (enumerator.repeats) continue;
      const { notes, conflicts } = unit.result;
      machine.close();
      const target = conflicts.length > 0 ? undefined : states.numberOf(codec.encode());
      if (target !== undefined) depths[target] ??= depths[state] + 1;
      const key = JSON.stringify([target, unit.store, notes.map(({ pitch }) => pitch).sort()]);
      if (!nodes.has(key) && nodes.size < mostNodes) {
        nodes.set(key, { number: nodes.size, unit, left: machine.store(), target });
      }
      const node = nodes.get(key);
      if (node) next.add(node.number);
      cutShort = !node || runs >= MOST_RUNS;
    }
    successors.push({ next, cutShort });
  }
  return [...nodes.values()].map(({ number, unit, left, target }) => {
    const after = target === undefined ? { next: [], cutShort: false } : successors[target];
    return {
      unit,
      left,
      first: successors[0].next.has(number),
      next: [...(after?.next ?? [])],
      cutShort: after?.cutShort ?? true,
    };
  });
}
