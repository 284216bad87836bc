import type { Process } from '../../runtime/tree/process.ts';
import { entryBySlug } from '../catalogue/catalogue.ts';
import type { BoxFacts, BoxPort } from '../catalogue/entry.ts';
import type { ProcessBox } from '../catalogue/process-box.ts';
import { valueSlug } from '../catalogue/values.ts';
import { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { printExpression } from '../print/expression.ts';
import { type BoxReading, parseBox } from '../syntax/box.ts';
import { present, weightsOf } from '../syntax/walk.ts';
import { NO_NAMES } from '../syntax/words.ts';
import type { Patch, Tab, Wire } from './patch.ts';
import { type ReadBox, readBoxes } from './read-boxes.ts';
import { definedName } from './vocabulary.ts';

const RUNS_WHEN: BoxPort = { kind: 'process', label: 'runs when' };
const STARTS: BoxPort = { kind: 'process', label: 'starts' };
const VALUE: BoxPort = { kind: 'value', label: 'value' };
const UNKNOWN: BoxPort = { kind: 'any', label: '' };

/** Stands where a wire names a port that its box does not have, so that the wire can be seen and removed. */
export const NO_SUCH_PORT: BoxPort = { kind: 'any', label: 'not a port of this box' };

/** A wire may add at most this many ports beyond those that have wires. */
const SPARE_PORTS = 64;

/** One box on its own. `definitions` tells the call `Answer` from the value `pitch`. */
export function describeBox(text: string, definitions: ReadonlySet<string> = NO_NAMES): BoxFacts {
  return factsOf(parseBox(new Source(text, ''), new Report(), { definitions, variables: NO_NAMES }), text, 0);
}

/** Every box, with ports for all its wires. Nothing is checked, and no box is marked as loose. */
export function describeBoxes(patch: Patch): Map<string, BoxFacts> {
  const facts = new Map<string, BoxFacts>();
  for (const [id, read] of readBoxes(patch, new Report())) facts.set(id, wiredFacts(read));
  return facts;
}

export function wiredFacts({ reading, box, incoming, outgoing }: ReadBox): BoxFacts {
  const outlets = portsNeeded(outgoing, 'outlet');
  const facts = factsOf(reading, box.text, outlets);
  const filler = reading.role === 'broken' ? UNKNOWN : NO_SUCH_PORT;
  for (const inlets = portsNeeded(incoming, 'inlet'); facts.inlets.length < inlets; ) facts.inlets.push(filler);
  while (facts.outlets.length < outlets) facts.outlets.push(filler);
  return facts;
}

function portsNeeded(wires: readonly Wire[], end: 'inlet' | 'outlet'): number {
  let needed = 0;
  for (const wire of wires) if (wire[end] < wires.length + SPARE_PORTS) needed = Math.max(needed, wire[end] + 1);
  return needed;
}

function factsOf(reading: BoxReading, text: string, wiredOutlets: number): BoxFacts {
  const values = reading.inlets.map((label): BoxPort => ({ kind: 'value', label }));
  switch (reading.role) {
    case 'comment':
      return { role: 'comment', slug: 'comment', inlets: [], outlets: [] };
    case 'value': {
      const slug = valueSlug(reading.expression);
      return { role: 'value', ...(entryBySlug(slug) && { slug }), inlets: values, outlets: [VALUE] };
    }
    case 'process': {
      const { entry, process } = reading;
      const outlets = outletsOf(entry, process, wiredOutlets);
      const facts: BoxFacts = { role: 'process', slug: entry.slug, inlets: [RUNS_WHEN, ...values], outlets };
      if (process.kind === 'call') facts.definition = process.name;
      return facts;
    }
    case 'declaration': {
      const { role, slug } = reading.entry;
      if (role !== 'head') return { role, slug, inlets: [], outlets: [] };
      return { role, slug, inlets: [], outlets: [STARTS], definition: definedName(text) ?? 'main' };
    }
    case 'broken':
      return brokenFacts(reading.entry);
  }
}

function brokenFacts(entry: (BoxReading & { role: 'broken' })['entry']): BoxFacts {
  if (!entry) return { role: 'broken', inlets: [UNKNOWN], outlets: [UNKNOWN] };
  const starts = entry.role === 'head' || (entry.role === 'process' && (entry.outlet ?? entry.joiner) !== undefined);
  return {
    role: 'broken',
    slug: entry.slug,
    inlets: entry.role === 'process' ? [RUNS_WHEN] : [],
    outlets: starts ? [STARTS] : [],
  };
}

function outletsOf(entry: ProcessBox, process: Process, wired: number): BoxPort[] {
  const outlet = (label: string): BoxPort => ({ kind: 'process', label });
  if (process.kind === 'prob') return weightsOf(process).map((weight) => outlet(printExpression(weight)));
  if (process.kind === 'sum' && process.binder) return [outlet('one')];
  if (process.kind !== 'sum' && process.kind !== 'parallel') return present(entry.outlet).map(outlet);
  return Array.from({ length: Math.max(2, wired + 1) }, () => (process.kind === 'sum' ? outlet('branch') : STARTS));
}

/** The name in the tab's head box. */
export function tabName(tab: Tab): string {
  for (const { text } of tab.boxes) {
    const name = /^\s*main\s*(?:=\s*)?(?:$|\/\/)/.test(text) ? 'main' : definedName(text);
    if (name) return name;
  }
  return 'untitled';
}

export function definitionNames(patch: Patch): Set<string> {
  return new Set(patch.tabs.flatMap((tab) => tab.boxes.flatMap(({ text }) => present(definedName(text)))));
}
