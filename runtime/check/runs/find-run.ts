import type { Graph } from '../graph/graph.ts';
import { shortestPath } from '../graph/paths.ts';
import { type LetteredGraph, Product } from '../graph/product.ts';
import { fairTraps, findTraps, stillOwed } from '../graph/traps.ts';
import { SATISFIED, Tableau } from '../logic/tableau.ts';
import { endlessSpans, type Letter, type Logic, type Temporal } from '../logic/temporal.ts';

/** One unit of a run: its label in the model's graph, and the node that it leads to. */
export interface Step {
  label: number;
  target: number;
}

/** Without `loop`, whatever follows the steps makes no difference. With it, they repeat from that one for ever. */
export interface Run {
  steps: Step[];
  loop?: number;
}

/** With no run, `depth` says that the search ran out of memory, having seen all runs of that many units. */
export type Finding = { run?: Run; depth?: number };

const FEW_STATES = 16;

/** Looks for a short fair run that satisfies the formula, in the explored part of a graph with no edges of chance. */
export function findRun(model: LetteredGraph, logic: Logic, formula: Temporal, mostBytes: number): Finding {
  const tableau = new Tableau(logic, formula);
  const mayLoop = endlessSpans(formula, 'release').length > 0;
  if (!mayLoop && !mayBeSatisfied(tableau, model.letters)) return {};
  const product = new Product(model, tableau);
  const { graph } = product;
  const whole = product.build(mostBytes, (node) => node > 0 && product.isSatisfied(node));
  const stepsOf = (edges: number[]): Step[] =>
    edges.map((edge) => ({
      label: graph.labels[graph.edgeLabels.items[edge]].source,
      target: product.modelNodes.items[graph.targets.items[edge]],
    }));
  const pathTo = (isGoal: (node: number) => boolean): number[] | undefined =>
    shortestPath(graph, 0, (edge) => isGoal(graph.targets.items[edge]));

  if (product.isSatisfied(0)) return { run: anyUnit(model.graph) };
  const finite = pathTo((node) => product.isSatisfied(node));
  if (finite) return { run: { steps: stepsOf(finite) } };
  if (mayLoop) {
    const traps = findTraps(graph, true);
    const fair = fairTraps(graph, traps);
    const entry = traps.componentOf.findIndex((trap) => fair[trap] === 1);
    if (entry >= 0) {
      const stem = pathTo((node) => node === entry && entry > 0) ?? [];
      return { run: tightened(stepsOf(stem), stepsOf(fairLoop(graph, entry, traps.cut))) };
    }
  }
  return whole ? {} : { depth: pathTo((node) => !graph.isExplored(node))?.length ?? 0 };
}

/** False if no order of the letters met would do. An invariant that holds then needs no product, nor its memory. */
function mayBeSatisfied(tableau: Tableau, letters: readonly Letter[]): boolean {
  const states = new Set([tableau.start]);
  for (const state of states) {
    if (state === SATISFIED || states.size > FEW_STATES) return true;
    for (const letter of letters) for (const { next } of tableau.moves(state, letter)) states.add(next);
  }
  return false;
}

function anyUnit(graph: Graph): Run | undefined {
  const [edge] = graph.edgesOf(0);
  if (edge === undefined) return undefined;
  return { steps: [{ label: graph.edgeLabels.items[edge], target: graph.targets.items[edge] }] };
}

/** A cycle through `entry` that pays every debt, going each time to the nearest edge that pays one. */
function fairLoop(graph: Graph, entry: number, cut: Uint8Array): number[] {
  const debtsOf = (edge: number): readonly number[] => graph.labels[graph.edgeLabels.items[edge]].debts;
  const endsAtEntry = (edge: number): boolean => graph.targets.items[edge] === entry;
  const owedAfter = (edges: number[]): readonly number[] | undefined =>
    edges.map(debtsOf).reduce<readonly number[] | undefined>(stillOwed, undefined);

  const shortest = shortestPath(graph, entry, endsAtEntry, cut) ?? [];
  if (owedAfter(shortest)?.length === 0) return shortest;
  let loop: number[] = [];
  let node = entry;
  for (let owed = owedAfter(shortest) ?? []; owed.length > 0; owed = owedAfter(loop) ?? []) {
    const pays = (edge: number): boolean => stillOwed(owed, debtsOf(edge)) !== owed;
    loop = loop.concat(shortestPath(graph, node, pays, cut) ?? []);
    node = graph.targets.items[loop[loop.length - 1]];
  }
  return node === entry ? loop : loop.concat(shortestPath(graph, node, endsAtEntry, cut) ?? []);
}

/** The same endless run, without the laps that only the automaton needed. */
function tightened(stem: Step[], cycle: Step[]): Run {
  const same = (one: Step, other: Step): boolean => one.label === other.label && one.target === other.target;
  const repeatsAfter = (units: number): boolean =>
    cycle.length % units === 0 && cycle.every((step, at) => same(step, cycle[at % units]));
  let period = 1;
  while (!repeatsAfter(period)) period++;
  const steps = [...stem, ...cycle.slice(0, period)];
  const nodeBefore = (unit: number): number => (unit === 0 ? 0 : steps[unit - 1].target);
  let loop = stem.length;
  while (loop > 0 && same(steps[loop - 1], steps[loop - 1 + period])) {
    if (nodeBefore(loop - 1) !== nodeBefore(loop - 1 + period)) break;
    loop--;
  }
  return { steps: steps.slice(0, loop + period), loop };
}
