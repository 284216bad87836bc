import type { Origin } from '../../runtime/tree/origin.ts';
import type { BoxFacts } from '../catalogue/entry.ts';
import { excerpt } from '../diagnostics/diagnostic.ts';
import type { Report } from '../diagnostics/report.ts';
import { grown, NONE } from '../grouping.ts';
import { wiredFacts } from '../patch/facts.ts';
import type { Patch, Wire } from '../patch/patch.ts';
import { type ReadBox, type ReadOptions, readBoxes } from '../patch/read-boxes.ts';
import { INLET_TAKEN, mismatch } from '../patch/wiring.ts';

export interface Link {
  wire: Wire;
  from: Node;
  to: Node;
}

/** A box with those of its wires that fit. */
export interface Node extends ReadBox {
  facts: BoxFacts;
  /** What it starts, by outlet and then in the order of the wires. */
  starts: Link[];
  /** By value inlet. */
  values: (Link | undefined)[];
  /** It runs, gives its value to a box that runs, or declares something. */
  live: boolean;
  /** How many wires from live boxes start it. */
  entries: number;
  /** A faulty wire ends on it, which may explain an empty inlet. */
  miswired: boolean;
}

export interface Graph {
  nodes: Map<string, Node>;
  wires: Map<string, 'process' | 'value'>;
}

export function isHead({ reading }: Node): boolean {
  return 'entry' in reading && reading.entry?.role === 'head';
}

export function originOf({ source }: ReadBox): Origin {
  return source.originAt(0, source.text);
}

/** Reads a patch's boxes, joins them, finds which run, and reports the wires that do not fit. */
export function buildGraph(patch: Patch, report: Report, options: ReadOptions): Graph {
  const graph: Graph = { nodes: new Map(), wires: new Map() };
  for (const read of readBoxes(patch, report, options).values()) graph.nodes.set(read.box.id, nodeOf(read));
  const faults: { link: Link; message: string }[] = [];
  for (const tab of patch.tabs) {
    for (const wire of tab.wires) {
      const from = graph.nodes.get(wire.from);
      const to = graph.nodes.get(wire.to);
      if (from?.tab === tab && to?.tab === tab) {
        const message = join(graph, { wire, from, to });
        if (message) faults.push({ link: { wire, from, to }, message });
      } else {
        graph.wires.set(wire.id, 'process');
        const end = from?.tab === tab ? from : to;
        const message = `wire ${excerpt(wire.id)} leads to a box that is not on its tab, and is ignored`;
        report.add({ severity: 'warning', message, at: end ? originOf(end) : { text: '' }, wires: [wire.id] });
      }
    }
  }
  for (const { starts } of graph.nodes.values())
    if (starts.length > 1) starts.sort((first, second) => first.wire.outlet - second.wire.outlet);
  markLive(graph);
  for (const { link, message } of faults) {
    const matters = link.from.facts.role === 'value' ? link.to.live : link.from.live;
    link.to.miswired ||= matters;
    report.add({ severity: matters ? 'error' : 'warning', message, at: originOf(link.from), wires: [link.wire.id] });
  }
  return graph;
}

function nodeOf(read: ReadBox): Node {
  // Spreading `read` would give each node a hidden class of its own, which makes all later passes several times slower.
  const { box, tab, source, vocabulary, reading, incoming, outgoing } = read;
  const live = 'entry' in reading && reading.entry !== undefined && reading.entry.role !== 'process';
  const facts = wiredFacts(read);
  return {
    box,
    tab,
    source,
    vocabulary,
    reading,
    incoming,
    outgoing,
    facts,
    starts: NONE,
    values: NONE,
    live,
    entries: 0,
    miswired: false,
  };
}

/** Adds a wire to the graph, or says why it does not fit. */
function join(graph: Graph, link: Link): string | undefined {
  const { wire, from, to } = link;
  const outlet = from.facts.outlets[wire.outlet]?.kind;
  const isValue = outlet === 'value' || (outlet !== 'process' && to.facts.inlets[wire.inlet]?.kind === 'value');
  graph.wires.set(wire.id, isValue ? 'value' : 'process');
  const problem = mismatch(wire, from.facts, to.facts);
  if (problem) return problem;
  if (!isValue) {
    from.starts = grown(from.starts, link);
    return undefined;
  }
  const inlet = wire.inlet - (to.facts.role === 'process' ? 1 : 0);
  if (to.values[inlet]) return INLET_TAKEN;
  if (to.values === NONE) to.values = to.reading.inlets.map(() => undefined);
  to.values[inlet] = link;
  return undefined;
}

function markLive({ nodes }: Graph): void {
  const reached = [...nodes.values()].filter(isHead);
  const reach = (node: Node): void => {
    if (!node.live) reached.push(node);
    node.live = true;
  };
  // The list grows while it is walked.
  for (const node of reached) {
    for (const { to } of node.starts) {
      to.entries++;
      reach(to);
    }
    for (const link of node.values) if (link) reach(link.from);
  }
  for (const node of nodes.values()) if (!node.live && node.facts.role !== 'comment') node.facts.loose = true;
}
