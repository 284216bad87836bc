import type { RunHistory } from '../../run/history.ts';
import type { Clues } from './clues.ts';
import type { Span } from './links.ts';

/** How many units back a walk is read. */
const RECENT = 96;

const NAMED_STATE = /^(state|position)\b/i;

/** The recent values of each whole-number variable (`state`) and parameter (`Improvise(k)`), oldest first. */
export function recentWalks(history: RunHistory, unit: number): Map<string, number[]> {
  const walks = new Map<string, number[]>();
  function note(source: string, value: unknown): void {
    if (typeof value !== 'number' || !Number.isInteger(value)) return;
    const walk = walks.get(source) ?? [];
    if (walk.at(-1) !== value) walk.push(value);
    walks.set(source, walk);
  }
  const singles = [...history.families].filter(([name, family]) => family.has(name) && !name.includes('.'));
  for (let past = Math.max(history.first, unit - RECENT); past <= unit; past++) {
    for (const [name] of singles) note(name, history.reading(name, past));
    for (const { name, values } of history.record(past)?.trace.calls ?? []) {
      for (const [parameter, value] of Object.entries(values)) note(`${name}(${parameter})`, value);
    }
  }
  return walks;
}

/** A state is named so, or else stays among the nodes, and mostly steps forward but sometimes jumps. */
function likeness(source: string, walk: readonly number[], { first, last }: Span): number {
  if (walk.some((node) => node < first || node > last)) return 0;
  if (NAMED_STATE.test(source)) return Number.POSITIVE_INFINITY;
  const steps = walk.filter((node, place) => node === walk[place - 1] + 1).length;
  const jumps = walk.length - 1 - steps;
  return steps === 0 ? 0 : (jumps > 0 ? steps * (steps / walk.length) : 0) + steps / RECENT / RECENT;
}

export function likeliestWalk(
  walks: ReadonlyMap<string, readonly number[]>,
  nodes: Span,
  { walkers }: Clues,
): string | undefined {
  let best: { source?: string; likeness: number } = { likeness: 0 };
  for (const [source, walk] of walks) {
    // Where the model has a walker, the counters and the learning of its other parts are no rivals.
    if (walkers.size > 0 && !NAMED_STATE.test(source) && !walkers.has(source.split('(')[0])) continue;
    const found = likeness(source, walk, nodes);
    if (found > best.likeness) best = { source, likeness: found };
  }
  return best.source;
}
