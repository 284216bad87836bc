import type { Solution } from '../../host/protocol/solve.ts';

export interface Arrow {
  from: number;
  to: number;
  label: string;
  /** Its family's place among those of the network. */
  kind: number;
  bothWays: boolean;
}

export interface Network {
  nodes: number[];
  arrows: Arrow[];
}

const MOST_NODES = 12;

/**
 * Chosen families with two indexes are a network if they speak of pairs of the same few things, and never pair a
 * thing with itself, as a grid would. A member that is true, or 0 or more, is an arrow.
 */
export function networkOf(solution: Solution): Network | undefined {
  const members = Object.entries(solution).flatMap(([member, value]) => {
    const [, family, from, to] = /^(.+)\[(-?\d+),(-?\d+)\]$/.exec(member) ?? [];
    return family === undefined || typeof value === 'object' ? [] : [{ family, from: +from, to: +to, value }];
  });
  const grids = new Set(members.filter(({ from, to }) => from === to).map(({ family }) => family));
  const pairs = members.filter(({ family }) => !grids.has(family));
  const sources = new Set(pairs.map(({ from }) => from));
  const nodes = [...new Set([...sources, ...pairs.map(({ to }) => to)])].sort((a, b) => a - b);
  if (nodes.length > MOST_NODES || !pairs.some(({ to }) => sources.has(to))) return undefined;

  const families = [...new Set(pairs.map(({ family }) => family))];
  const arrows: Arrow[] = [];
  for (const { family, from, to, value } of pairs) {
    if (value === false || +value < 0) continue;
    const label = value === true ? family : `${family}${value}`;
    const back = arrows.find((other) => other.from === to && other.to === from && other.label === label);
    if (back) back.bothWays = true;
    else arrows.push({ from, to, label, kind: families.indexOf(family), bothWays: false });
  }
  return { nodes, arrows };
}
