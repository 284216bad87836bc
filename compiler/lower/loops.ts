import type { Expression } from '../../runtime/tree/expression.ts';
import type { Report } from '../diagnostics/report.ts';
import { grown, NONE } from '../grouping.ts';
import { type Link, type Node, originOf } from '../patch/node.ts';
import { VALUE_LOOP } from '../patch/wiring.ts';
import type { Graph } from './graph.ts';

const NO_DELAY = 'this loop has no delay, so it would never leave its unit; put a `next` or an `unless` in it';

/** Reports each loop that no delay breaks, and cuts each loop of values so that lowering can go on. */
export function checkLoops(graph: Graph, report: Report): void {
  const nodes = graph.nodes.all.filter(mayCloseLoop);
  const immediate = (node: Node): Link[] => (delays(node) ? NONE : node.starts);
  for (const loop of loopsOf(nodes, immediate, (link) => link.to)) reportLoop(report, loop, NO_DELAY);
  const wired = (node: Node): Link[] =>
    node.facts.role === 'process' || node.values.length === 0 ? NONE : node.values.filter((link) => link !== undefined);
  for (const loop of loopsOf(nodes, wired, (link) => link.from)) {
    reportLoop(report, loop, VALUE_LOOP);
    const cut = new Set<Link | undefined>(loop);
    for (const to of new Set(loop.map((link) => link.to))) {
      to.values = to.values.map((link) => (cut.has(link) ? undefined : link));
      to.miswired = true;
    }
  }
}

/** Each loop has such a box: one where it joins the wires that run, unless it never runs. */
function mayCloseLoop({ live, entries, wiresOut, facts: { role } }: Node): boolean {
  return !live || entries > 1 || role === 'broken' || (role === 'value' && wiresOut > 1);
}

function reportLoop(report: Report, loop: readonly Link[], message: string): void {
  const { from } = loop[0];
  report.add({
    severity: from.live ? 'error' : 'warning',
    message,
    at: originOf(from),
    wires: loop.map(({ wire }) => wire.id),
  });
}

/** Whether a box may hold back what it starts. A delay that is worked out in the run gets the benefit of the doubt. */
function delays({ reading }: Node): boolean {
  if (reading.role !== 'process') return reading.role === 'broken';
  const { process } = reading;
  if (process.kind === 'next') return !process.delay || mayPass(process.delay);
  if ('window' in process && process.window) return mayPass(process.window.from);
  return process.kind === 'unless';
}

function mayPass(units: Expression): boolean {
  return units.kind !== 'number' || units.value > 0;
}

interface Visit {
  node: Node;
  links: readonly Link[];
  followed: number;
  order: number;
  /** The earliest visit that it leads back to. */
  low: number;
  /** The visit that roots its component, once that is complete. */
  root?: Visit;
}

/** The links inside each strongly connected component (Tarjan's method, with a stack of its own). */
function loopsOf(nodes: readonly Node[], linksOf: (node: Node) => Link[], end: (link: Link) => Node): Link[][] {
  const visits = new Map<Node, Visit>();
  const path: Visit[] = [];
  const open: Visit[] = [];
  const loops: Link[][] = [];
  const begin = (node: Node): void => {
    const links = linksOf(node);
    if (links.length === 0) return;
    const visit = { node, links, followed: 0, order: visits.size, low: visits.size, root: undefined };
    visits.set(node, visit);
    path.push(visit);
    open.push(visit);
  };
  for (const start of nodes) {
    if (!visits.has(start)) begin(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      if (visit.followed < visit.links.length) {
        const next = end(visit.links[visit.followed++]);
        const seen = visits.get(next);
        if (!seen) begin(next);
        else if (!seen.root) visit.low = Math.min(visit.low, seen.order);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, visit.low);
      if (visit.low < visit.order) continue;
      let inside: Link[] = NONE;
      const first = open.lastIndexOf(visit);
      for (let member = first; member < open.length; member++) open[member].root = visit;
      for (let member = first; member < open.length; member++) {
        for (const link of open[member].links) if (visits.get(end(link))?.root === visit) inside = grown(inside, link);
      }
      while (open.length > first) open.pop();
      if (inside.length > 0) loops.push(inside);
    }
  }
  return loops;
}
