import type { Counterexample, Unknown } from './answers.ts';
import type { Exploration } from './explore/exploration.ts';
import { shortestPath } from './graph/paths.ts';
import { replay } from './runs/replay.ts';

const FIRST_STAGE = 200_000;
const GROWTH = 4;

/** The caps on piles of pending `*`. A higher one is tried when a lower one leaves the answer open. */
export const CAPS = [2, 4, 8, 16, 32, 64, 128, 256];
export const PILES_TOO_DEEP =
  'the answer depends on how many copies of a `*` are pending, and they pile up without end';

/** Explores more and more, pausing so that an answer which shows early need not wait for the rest. */
export function* inStages(exploration: Exploration): Generator<void> {
  for (let work = FIRST_STAGE; !exploration.isOver; work *= GROWTH) {
    exploration.advance(work);
    yield;
  }
}

/** A shortest run to the conflict that was met. Nothing if only the cap on piles led there. */
export function conflictIn(exploration: Exploration): Counterexample | undefined {
  const { graph, conflictNode, states, subject } = exploration;
  const path = shortestPath(graph, 0, (edge) => graph.targets.items[edge] === conflictNode) ?? [];
  const edges = path.filter((edge) => graph.labelOf(edge) !== undefined);
  const steps = edges.map((edge) => ({ label: graph.edgeLabels.items[edge], target: graph.targets.items[edge] }));
  const units = replay(exploration, { steps });
  return units && { verdict: 'conflict', states, units, assuming: subject.inputs.assuming };
}

export function unknown({ states, depth, subject }: Exploration, reason: string): Unknown {
  return { verdict: 'unknown', states, depth, reason, assuming: subject.inputs.assuming };
}
