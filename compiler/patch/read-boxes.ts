import type { BoxFacts } from '../catalogue/entry.ts';
import { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { NONE } from '../grouping.ts';
import { type BoxReading, parseBox, type Vocabulary } from '../syntax/box.ts';
import { NO_NAMES } from '../syntax/words.ts';
import { factsOf, UNREAD, withPortsFor } from './facts.ts';
import { type Link, type Node, Nodes } from './node.ts';
import type { Box, Patch, Tab, Wire } from './patch.ts';
import { readNames } from './vocabulary.ts';

export interface ReadOptions {
  /** Set when the patch is one that the model uses. */
  file?: string;
  usedDefinitions?: Iterable<string>;
}

export interface ReadBoxes {
  nodes: Nodes;
  /** The wires between two boxes of their tab, whether they fit or not. */
  links: Link[];
  /** The other wires, each with a box to report it on. */
  strays: { wire: Wire; end?: Node }[];
  /** The names in the patch's own `def` boxes. */
  definitions: Set<string>;
}

/** A wire may add at most this many ports beyond those that have wires. */
const SPARE_PORTS = 64;

/** Every box, with ports for all its wires. Nothing is checked, and no box is marked as loose. */
export function describeBoxes(patch: Patch): Map<string, BoxFacts> {
  return factsById(readBoxes(patch, new Report()).nodes);
}

export function factsById(nodes: Nodes): Map<string, BoxFacts> {
  const facts = new Map<string, BoxFacts>();
  for (const node of nodes.all) facts.set(node.box.id, node.facts);
  return facts;
}

/** Parses every box, and finds the ends of every wire. */
export function readBoxes(patch: Patch, report: Report, { file, usedDefinitions }: ReadOptions = {}): ReadBoxes {
  const { vocabulary, definitions, readings } = readNames(patch, report, file, usedDefinitions);
  const nodes = new Nodes();
  const read: ReadBoxes = { nodes, links: [], strays: [], definitions };
  let taken = 0;
  for (const tab of patch.tabs) {
    for (const box of tab.boxes) {
      const early = readings[taken]?.box === box ? readings[taken++] : undefined;
      const source = early?.source ?? new Source(box.text, box.id, file);
      const reading = early?.reading ?? parseBox(source, report, vocabulary);
      nodes.add(newNode(box, tab, source, vocabulary, reading));
    }
  }
  const far: Link[] = [];
  for (const tab of patch.tabs) for (const wire of tab.wires) findEnds(wire, tab, read, far);
  for (const { wire, from, to } of far) {
    if (wire.outlet < from.wiresOut + SPARE_PORTS) from.outlets = Math.max(from.outlets, wire.outlet + 1);
    if (wire.inlet < to.wiresIn + SPARE_PORTS) to.inlets = Math.max(to.inlets, wire.inlet + 1);
  }
  for (const node of nodes.all) {
    settleBareName(node, report);
    node.facts = withPortsFor(factsOf(node.reading, node.box.text, node.outlets), node.inlets, node.outlets);
  }
  return read;
}

function newNode(box: Box, tab: Tab, source: Source, vocabulary: Vocabulary, reading: BoxReading): Node {
  return {
    box,
    tab,
    source,
    vocabulary,
    reading,
    wiresIn: 0,
    wiresOut: 0,
    inlets: 0,
    outlets: 0,
    facts: UNREAD,
    starts: NONE,
    values: NONE,
    consumer: undefined,
    live: false,
    entries: 0,
    miswired: false,
    lowered: false,
  };
}

/** A wire on a port with a high number goes into `far`: whether it gets that port depends on how many wires there are. */
function findEnds(wire: Wire, tab: Tab, { nodes, links, strays }: ReadBoxes, far: Link[]): void {
  const from = nodes.get(wire.from);
  const to = nodes.get(wire.to);
  if (from?.tab !== tab || to?.tab !== tab) {
    strays.push({ wire, end: from?.tab === tab ? from : to });
    return;
  }
  from.wiresOut++;
  to.wiresIn++;
  const link = { wire, from, to };
  links.push(link);
  if (wire.outlet >= SPARE_PORTS || wire.inlet >= SPARE_PORTS) far.push(link);
  else {
    from.outlets = Math.max(from.outlets, wire.outlet + 1);
    to.inlets = Math.max(to.inlets, wire.inlet + 1);
  }
}

/** One word may be a call or a value. Its wires settle that; without wires, an unknown capitalised word is a call. */
function settleBareName(node: Node, report: Report): void {
  const { reading, vocabulary, wiresIn, wiresOut } = node;
  if (reading.size !== 2) return;
  let definitions: ReadonlySet<string> | undefined;
  if (reading.role === 'process' && reading.process.kind === 'call') {
    if (wiresIn === 0 && wiresOut > 0 && vocabulary.variables.has(reading.process.name)) definitions = NO_NAMES;
  } else if (reading.role === 'value' && reading.inlets.length === 0) {
    const { expression } = reading;
    const name = expression.kind === 'name' ? expression.name : expression.kind === 'number' && expression.spelling;
    if (!name || wiresOut > 0) return;
    const looksDefined = expression.kind === 'name' && /^\p{Lu}[^.]*$/u.test(name) && !vocabulary.variables.has(name);
    if (wiresIn > 0 || looksDefined) definitions = new Set([name]);
  }
  if (!definitions) return;
  node.vocabulary = { ...vocabulary, definitions };
  node.reading = parseBox(node.source, report, node.vocabulary);
}
