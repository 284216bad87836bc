import { excerpt } from '../diagnostics/diagnostic.ts';
import type { Report } from '../diagnostics/report.ts';
import { grown, NONE } from '../grouping.ts';
import { isHead, type Link, type Node, type Nodes, originOf } from '../patch/node.ts';
import type { ReadBoxes } from '../patch/read-boxes.ts';
import { INLET_TAKEN, mismatch } from '../patch/wiring.ts';

export interface Graph {
  nodes: Nodes;
  wires: Map<string, 'process' | 'value'>;
  /** The boxes that never run. */
  loose: Node[];
}

/** Joins the boxes of a patch, finds which run, and reports the wires that do not fit. */
export function buildGraph({ nodes, links, strays }: ReadBoxes, report: Report): Graph {
  const graph: Graph = { nodes, wires: new Map(), loose: NONE };
  const faults: { link: Link; message: string }[] = [];
  const unsorted = new Set<Node>();
  for (const link of links) {
    const message = join(graph, link, unsorted);
    if (message) faults.push({ link, message });
  }
  for (const { wire, end } of strays) {
    graph.wires.set(wire.id, 'process');
    const message = `wire ${excerpt(wire.id)} leads to a box that is not on its tab, and is ignored`;
    report.add({ severity: 'warning', message, at: end ? originOf(end) : { text: '' }, wires: [wire.id] });
  }
  for (const { starts } of unsorted) starts.sort((first, second) => first.wire.outlet - second.wire.outlet);
  graph.loose = markLive(nodes);
  for (const node of graph.loose) node.facts = { ...node.facts, loose: true };
  for (const { link, message } of faults) {
    const matters = link.from.facts.role === 'value' ? link.to.live : link.from.live;
    link.to.miswired ||= matters;
    report.add({ severity: matters ? 'error' : 'warning', message, at: originOf(link.from), wires: [link.wire.id] });
  }
  return graph;
}

/** Adds a wire to the graph, or says why it does not fit. */
function join(graph: Graph, link: Link, unsorted: Set<Node>): string | undefined {
  const { wire, from, to } = link;
  const outlet = from.facts.outlets[wire.outlet]?.kind;
  const isValue = outlet === 'value' || (outlet !== 'process' && to.facts.inlets[wire.inlet]?.kind === 'value');
  graph.wires.set(wire.id, isValue ? 'value' : 'process');
  const problem = mismatch(wire, from.facts, to.facts);
  if (problem) return problem;
  if (!isValue) {
    if (wire.outlet < (from.starts.at(-1)?.wire.outlet ?? 0)) unsorted.add(from);
    from.starts = grown(from.starts, link);
    return undefined;
  }
  const inlet = wire.inlet - (to.facts.role === 'process' ? 1 : 0);
  if (to.values[inlet]) return INLET_TAKEN;
  if (to.values === NONE) to.values = to.reading.inlets.map(() => undefined);
  to.values[inlet] = link;
  return undefined;
}

/** Gives the boxes that never run. */
function markLive({ all }: Nodes): Node[] {
  const pending: Node[] = [];
  const reach = (node: Node): void => {
    if (!node.live && !declares(node)) pending.push(node);
    node.live = true;
  };
  const unreached: Node[] = [];
  for (const start of all) {
    if (start.live || start.facts.role === 'comment') continue;
    if (isHead(start) || declares(start)) reach(start);
    else unreached.push(start);
    for (let node = pending.pop(); node; node = pending.pop()) {
      for (const { to } of node.starts) {
        to.entries++;
        reach(to);
      }
      for (const link of node.values) {
        if (!link) continue;
        link.from.consumer ??= node;
        reach(link.from);
      }
    }
  }
  return unreached.filter(({ live }) => !live);
}

/** Even a box that cannot be read may be known for a declaration or a control, which needs no wire. */
function declares({ reading }: Node): boolean {
  const role = 'entry' in reading ? reading.entry?.role : undefined;
  return role === 'declaration' || role === 'control';
}
