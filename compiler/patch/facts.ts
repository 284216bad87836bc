import type { Process } from '../../runtime/tree/process.ts';
import { present, weightsOf } from '../../runtime/tree/process-parts.ts';
import { entryBySlug } from '../catalogue/catalogue.ts';
import type { DeclarationBox } from '../catalogue/declaration-box.ts';
import type { BoxFacts, BoxPort, CatalogueEntry } from '../catalogue/entry.ts';
import type { ProcessBox } from '../catalogue/process-box.ts';
import { valueSlug } from '../catalogue/values.ts';
import { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { NONE } from '../grouping.ts';
import { printExpression } from '../print/expression.ts';
import { type BoxReading, parseBox } from '../syntax/box.ts';
import { NO_NAMES } from '../syntax/words.ts';
import type { Patch, Tab } from './patch.ts';
import { definedName } from './vocabulary.ts';

const RUNS_WHEN: BoxPort = { kind: 'process', label: 'runs when' };
const STARTS: BoxPort = { kind: 'process', label: 'starts' };
const BRANCH: BoxPort = { kind: 'process', label: 'branch' };
const VALUE: BoxPort = { kind: 'value', label: 'value' };
const UNKNOWN: BoxPort = { kind: 'any', label: '' };

/** Stands where a wire names a port that its box does not have, so that the wire can be seen and removed. */
export const NO_SUCH_PORT: BoxPort = { kind: 'any', label: 'not a port of this box' };

export const UNREAD: BoxFacts = { role: 'broken', inlets: [UNKNOWN], outlets: [UNKNOWN] };
const COMMENT: BoxFacts = { role: 'comment', slug: 'comment', inlets: NONE, outlets: NONE };
const ONLY = { runsWhen: [RUNS_WHEN], starts: [STARTS], value: [VALUE] } as const;

/** Most boxes have just the ports of their kind, and share one description. */
const PLAIN_FACTS = new Map<CatalogueEntry, BoxFacts>();

/** One box on its own. `definitions` tells the call `Answer` from the value `pitch`. */
export function describeBox(text: string, definitions: ReadonlySet<string> = NO_NAMES): BoxFacts {
  return factsOf(parseBox(new Source(text, ''), new Report(), { definitions, variables: NO_NAMES }), text, 0);
}

/** Adds stand-ins for the ports that wires name and the box lacks. */
export function withPortsFor(facts: BoxFacts, inlets: number, outlets: number): BoxFacts {
  if (facts.inlets.length >= inlets && facts.outlets.length >= outlets) return facts;
  const filler = facts.role === 'broken' ? UNKNOWN : NO_SUCH_PORT;
  return { ...facts, inlets: padded(facts.inlets, inlets, filler), outlets: padded(facts.outlets, outlets, filler) };
}

function padded(ports: readonly BoxPort[], length: number, filler: BoxPort): BoxPort[] {
  return Array.from({ length: Math.max(length, ports.length) }, (_, port) => ports[port] ?? filler);
}

export function factsOf(reading: BoxReading, text: string, wiredOutlets: number): BoxFacts {
  switch (reading.role) {
    case 'comment':
      return COMMENT;
    case 'value': {
      const facts: BoxFacts = {
        role: 'value',
        slug: valueSlug(reading.expression),
        inlets: reading.inlets.map(valueInlet),
        outlets: ONLY.value,
      };
      if (!entryBySlug(facts.slug ?? '')) delete facts.slug;
      return facts;
    }
    case 'process':
      return processFacts(reading, wiredOutlets);
    case 'declaration': {
      const { role, slug } = reading.entry;
      if (role !== 'head') return plainFacts(reading.entry);
      return { role, slug, inlets: NONE, outlets: ONLY.starts, definition: definedName(text) ?? 'main' };
    }
    case 'broken':
      return brokenFacts(reading.entry);
  }
}

function plainFacts(entry: ProcessBox | DeclarationBox): BoxFacts {
  let facts = PLAIN_FACTS.get(entry);
  if (facts) return facts;
  const { role, slug } = entry;
  facts =
    entry.role === 'process'
      ? { role, slug, inlets: ONLY.runsWhen, outlets: present(entry.outlet).map(processOutlet) }
      : { role, slug, inlets: NONE, outlets: NONE };
  PLAIN_FACTS.set(entry, facts);
  return facts;
}

function processFacts({ entry, process, inlets: labels }: BoxReading & { role: 'process' }, wired: number): BoxFacts {
  const plain = plainFacts(entry);
  const { role, slug } = plain;
  const inlets = labels.length > 0 ? plain.inlets.concat(labels.map(valueInlet)) : plain.inlets;
  const outlets = branchOutlets(process, wired) ?? plain.outlets;
  if (process.kind === 'call') return { role, slug, inlets, outlets, definition: process.name };
  return inlets === plain.inlets && outlets === plain.outlets ? plain : { role, slug, inlets, outlets };
}

function branchOutlets(process: Process, wired: number): BoxPort[] | undefined {
  if (process.kind === 'prob') return weightsOf(process).map((weight) => processOutlet(printExpression(weight)));
  if (process.kind !== 'sum' && process.kind !== 'parallel') return undefined;
  if (process.kind === 'sum' && process.binder) return [processOutlet('one')];
  return new Array(Math.max(2, wired + 1)).fill(process.kind === 'sum' ? BRANCH : STARTS);
}

function valueInlet(label: string): BoxPort {
  return { kind: 'value', label };
}

function processOutlet(label: string): BoxPort {
  return { kind: 'process', label };
}

function brokenFacts(entry: (BoxReading & { role: 'broken' })['entry']): BoxFacts {
  if (!entry) return UNREAD;
  const starts = entry.role === 'head' || (entry.role === 'process' && (entry.outlet ?? entry.joiner) !== undefined);
  return {
    role: 'broken',
    slug: entry.slug,
    inlets: entry.role === 'process' ? [RUNS_WHEN] : [],
    outlets: starts ? [STARTS] : [],
  };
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
