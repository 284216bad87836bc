import type { BoxFacts } from '../catalogue/entry.ts';
import type { Box, Tab, Wire } from '../patch/patch.ts';
import { type BoxShape, boxShape } from './box-shape.ts';

/** A box, with the boxes that are placed by it. */
export interface Sprig {
  box: Box;
  facts: BoxFacts;
  shape: BoxShape;
  /** The boxes that it starts, left to right. */
  below: Link[];
  /** The value boxes that feed it, left to right. */
  above: Link[];
  comments: Sprig[];
}

export interface Link {
  wire: Wire;
  sprig: Sprig;
}

/** A tab's boxes as trees. A shared box hangs under the deepest box that starts it, and loops are cut. */
export interface Forest {
  /** In the tab's order. */
  roots: Sprig[];
  /** Every sprig, after those that it places. */
  leavesFirst: Sprig[];
}

export function forestOf(tab: Pick<Tab, 'boxes' | 'wires'>, facts: ReadonlyMap<string, BoxFacts>): Forest {
  const sprigs = new Map<string, Sprig>();
  for (const box of tab.boxes) {
    const known = facts.get(box.id) ?? { role: 'broken', inlets: [], outlets: [] };
    sprigs.set(box.id, { box, facts: known, shape: boxShape(box, known), below: [], above: [], comments: [] });
  }
  const placed = hangOnWires(sprigs, tab.wires);
  for (const sprig of sprigs.values()) {
    const subject = sprig.facts.role === 'comment' && !placed.has(sprig) && sprigs.get(sprig.box.about ?? '');
    if (!subject || subject.facts.role === 'comment') continue;
    subject.comments.push(sprig);
    placed.add(sprig);
  }
  const roots = [...sprigs.values()].filter((sprig) => !placed.has(sprig));
  const rootsFirst = [...roots];
  for (const { below, above, comments } of rootsFirst) {
    for (const link of [...below, ...above]) rootsFirst.push(link.sprig);
    for (const comment of comments) rootsFirst.push(comment);
  }
  return { roots, leavesFirst: rootsFirst.reverse() };
}

/** Fills `below` and `above`, and returns the sprigs that now hang on another. */
function hangOnWires(sprigs: ReadonlyMap<string, Sprig>, wires: readonly Wire[]): Set<Sprig> {
  const candidates = new Map<Sprig, Link[]>([...sprigs.values()].map((sprig) => [sprig, []]));
  for (const wire of wires) {
    const [from, to] = [sprigs.get(wire.from), sprigs.get(wire.to)];
    if (!from || !to || from.facts.role === 'comment' || to.facts.role === 'comment') continue;
    const feeds = from.facts.outlets[wire.outlet]?.kind === 'value' || to.facts.inlets[wire.inlet]?.kind === 'value';
    candidates.get(feeds ? to : from)?.push({ wire, sprig: feeds ? from : to });
  }

  const order = downstreamOrder(candidates);
  const rank = new Map(order.map((sprig, index) => [sprig, index]));
  const chosen = new Map<Sprig, { link: Link; depth: number }>();
  for (const [index, sprig] of order.entries()) {
    const depth = (chosen.get(sprig)?.depth ?? 0) + 1;
    for (const link of candidates.get(sprig) ?? []) {
      const forwards = (rank.get(link.sprig) ?? 0) > index;
      if (forwards && depth >= (chosen.get(link.sprig)?.depth ?? 0)) chosen.set(link.sprig, { link, depth });
    }
  }
  for (const [sprig, links] of candidates) {
    const kept = links.filter((link) => chosen.get(link.sprig)?.link === link);
    sprig.below = kept.filter(({ wire }) => wire.from === sprig.box.id).sort((a, b) => a.wire.outlet - b.wire.outlet);
    sprig.above = kept.filter(({ wire }) => wire.to === sprig.box.id).sort((a, b) => a.wire.inlet - b.wire.inlet);
  }
  return new Set(chosen.keys());
}

/** Every link goes forwards in this order, but for those that close a loop. */
function downstreamOrder(links: ReadonlyMap<Sprig, readonly Link[]>): Sprig[] {
  const reached = new Set([...links.values()].flatMap((list) => list.map((link) => link.sprig)));
  const all = [...links.keys()];
  const starts = [...all.filter((sprig) => sprig.facts.role === 'head'), ...all.filter((sprig) => !reached.has(sprig))];
  const seen = new Set<Sprig>();
  const finished: Sprig[] = [];
  for (const start of [...starts, ...all]) {
    if (seen.has(start)) continue;
    seen.add(start);
    const path = [{ sprig: start, followed: 0 }];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = links.get(step.sprig)?.[step.followed++]?.sprig;
      if (!next) {
        finished.push(step.sprig);
        path.pop();
      } else if (!seen.has(next)) {
        seen.add(next);
        path.push({ sprig: next, followed: 0 });
      }
    }
  }
  return finished.reverse();
}
