import { present } from '../../runtime/tree/process-parts.ts';
import type { PatchText } from '../compilation.ts';
import { Report } from '../diagnostics/report.ts';
import { addTo } from '../grouping.ts';
import { LIMITS } from '../limits.ts';
import { type LoweredPatch, lowerPatch } from '../lower/patch.ts';
import { isHead, type Node } from '../patch/node.ts';
import type { Patch, Tab } from '../patch/patch.ts';
import { type Annotations, printDeclarations } from '../print/model.ts';
import { bodyOf } from '../syntax/declaration.ts';
import { allProcesses } from '../syntax/walk.ts';
import { commentLines } from './comments.ts';

/** The patch as the editor's text view shows it: without its score and its loose boxes, but with its mistakes. */
export function patchToText(patch: Patch): PatchText {
  const lowered = lowerPatch(patch, new Report());
  const { text, ranges } = printDeclarations(lowered.declarations, annotationsOf(lowered));
  // A value box is selected with the form that it is part of.
  const firstRanges = new Map([...ranges].reverse().map((range) => [range.box, range]));
  for (const node of lowered.graph.nodes.all) {
    const range = node.facts.role === 'value' ? firstRanges.get(consumerOf(node).box.id) : undefined;
    if (range) ranges.push({ ...range, box: node.box.id });
  }
  return { text, ranges };
}

export function annotationsOf({ declarations, graph: { nodes } }: LoweredPatch): Annotations {
  const processes = declarations.flatMap((declaration) => present(bodyOf(declaration))).flatMap(allProcesses);
  const printed = new Set([...declarations, ...processes].map(({ at }) => at.box));
  const heads = new Map<Tab, Node>();
  for (const node of nodes.all) if (isHead(node) && !heads.has(node.tab)) heads.set(node.tab, node);
  const annotations: Annotations = {
    opening: [],
    closing: [],
    before: new Map(),
    above: new Map(),
    beside: new Set(),
    unread: new Set(),
  };
  for (const node of nodes.all) {
    const { box, facts, tab, live } = node;
    if (facts.role === 'broken') annotations.unread.add(box.id);
    // The text of a broken box is printed whole, with any comment in it.
    const lines = facts.role === 'comment' || (live && facts.role !== 'broken') ? commentLines(box.text) : [];
    if (lines.length === 0) continue;
    const subject = facts.role === 'comment' ? nodes.get(box.about ?? '') : node;
    const about = subject && consumerOf(subject).box.id;
    const head = heads.get(tab);
    if (about !== undefined && printed.has(about)) {
      for (const line of lines) addTo(annotations.above, about, line);
      if (box.trailing && lines.length === 1) annotations.beside.add(about);
      else annotations.beside.delete(about);
    } else if (head?.facts.slug === 'def') addTo(annotations.before, head.box.id, lines);
    else annotations[box.trailing ? 'closing' : 'opening'].push(lines);
  }
  return annotations;
}

/** The box that a value ends up in; any other box stands for itself. */
function consumerOf(node: Node): Node {
  let last = node;
  for (let steps = 0; last.facts.role === 'value' && last.consumer && steps <= LIMITS.expressionDepth; steps++) {
    last = last.consumer;
  }
  return last;
}
