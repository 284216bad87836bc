import type { Definition } from '../../runtime/tree/model.ts';
import { nothing } from '../catalogue/process-box.ts';
import type { Report } from '../diagnostics/report.ts';
import { isHead, type Node, originOf } from '../patch/node.ts';
import type { Patch } from '../patch/patch.ts';
import { type ReadOptions, readBoxes } from '../patch/read-boxes.ts';
import { type Declaration, ofKind, setDeclaredBody } from '../syntax/declaration.ts';
import { tokenize } from '../syntax/lexer.ts';
import { settingDeclarations } from '../tree/model.ts';
import { Forms } from './forms.ts';
import { buildGraph, type Graph } from './graph.ts';
import { checkLoops } from './loops.ts';
import { passNamesDown } from './parameters.ts';
import { Segments } from './segments.ts';

export interface LoweredPatch {
  /** In the order in which the patch's text has them. */
  declarations: Declaration[];
  graph: Graph;
  /** The definitions that stand for shared boxes, by name. */
  generated: Map<string, Definition>;
}

/** Lowers what can be lowered, and reports the rest. Where a box stands plays no part. */
export function lowerPatch(patch: Patch, report: Report, options: ReadOptions = {}): LoweredPatch {
  const read = readBoxes(patch, report, options);
  const graph = buildGraph(read, report);
  checkLoops(graph, report);
  const segments = new Segments(new Forms(report), report, read.definitions);
  const generated = new Map<string, Definition>();
  const declarations: Declaration[] = [];
  for (const node of graph.nodes.all) {
    if (node.facts.role === 'process' && node.facts.inlets.length === 1) continue;
    reportBox(node, report);
    const declaration = declarationOf(node);
    if (!declaration) continue;
    declarations.push(declaration);
    if (!isHead(node)) continue;
    const { name = 'Main', parameters = [] } = declaration.kind === 'def' ? declaration.definition : {};
    const { body, definitions } = segments.lowerHead(node, name, parameters);
    setDeclaredBody(declaration, body);
    for (const definition of definitions) {
      generated.set(definition.name, definition);
      declarations.push({ kind: 'def', definition, at: definition.at });
    }
  }
  passNamesDown(segments, report);
  const all = [...fieldDeclarations(patch, declarations), ...declarations];
  return { declarations: all.sort((first, second) => rankOf(first) - rankOf(second)), graph, generated };
}

function declarationOf(node: Node): Declaration | undefined {
  const { reading } = node;
  if (reading.role === 'declaration') return reading.declaration;
  if (reading.role !== 'broken' || !reading.entry || reading.entry.role === 'process') return undefined;
  if (reading.entry.role === 'control') return undefined;
  return { kind: 'unread', at: originOf(node), ...(isHead(node) && { body: nothing() }) };
}

function reportBox(node: Node, report: Report): void {
  const { reading, live } = node;
  if (reading.role === 'broken') {
    const { message, span, fixes } = reading.fault;
    report.lenient = !live || reading.entry?.role === 'control';
    report.error(message, originOf(node), span, fixes);
    report.lenient = false;
    // It may have meant to declare any of its names, and those who use them are not at fault.
    if (live) for (const { value } of tokenize(node.box.text).tokens) report.brokenNames.add(value);
    return;
  }
  for (let inlet = 0; live && !node.miswired && inlet < reading.inlets.length; inlet++) {
    if (node.values[inlet]) continue;
    const message = `the ${reading.inlets[inlet]} is missing; type it into the box, or wire a value into its inlet`;
    report.error(message, originOf(node));
    return;
  }
}

/** What the patch keeps beside its boxes, unless a box says otherwise. */
function fieldDeclarations(patch: Patch, boxes: readonly Declaration[]): Declaration[] {
  const words = (['title', 'description'] as const).flatMap((kind): Declaration[] => {
    const text = patch[kind];
    return text && ofKind(boxes, kind).length === 0 ? [{ kind, text, at: { text: kind } }] : [];
  });
  const boxed = new Set(ofKind(boxes, 'setting').map(({ setting }) => setting));
  return [...words, ...ofKind(settingDeclarations(patch), 'setting').filter(({ setting }) => !boxed.has(setting))];
}

export function rankOf(declaration: Declaration): number {
  const { kind } = declaration;
  if (kind === 'title' || kind === 'description' || kind === 'setting') return 0;
  if (kind === 'def' || (kind === 'unread' && declaration.body)) return 2;
  return kind === 'main' ? 3 : kind === 'property' ? 4 : 1;
}
