import type { LoweredPatch } from '../lower/patch.ts';
import { isHead } from '../patch/node.ts';
import { type Box, DEFAULT_SETTINGS, type Patch, type Tab } from '../patch/patch.ts';
import { printDeclaration } from '../print/declaration.ts';
import type { Declaration } from '../syntax/declaration.ts';
import type { Remark } from './comments.ts';
import { Draft } from './draft.ts';
import { drawComments } from './draw-comments.ts';
import { type Folded, ProcessDrawer } from './draw-processes.ts';
import { type Entry, matchDeclarations } from './match-declarations.ts';
import { itemsBelow } from './outline.ts';

export interface Content {
  declarations: readonly Declaration[];
  remarks: readonly Remark[];
}

/**
 * Draws a model over an old patch; new boxes are not placed yet. The definitions named in `fold` stand for shared
 * boxes of the old patch, and become those boxes again.
 */
export function redraw(patch: Patch, lowered: LoweredPatch, content: Content, fold: ReadonlySet<string>): Patch {
  const draft = new Draft(patch, lowered.graph.nodes);
  const entries = matchDeclarations(content.declarations, lowered, fold);
  const folded = new Map(entries.flatMap((entry) => foldedOf(entry).map((shared) => [shared.name, shared] as const)));
  const drawer = new ProcessDrawer(draft, folded, new Set(content.remarks.map(({ about }) => about)));
  for (const { outline } of entries) if (outline) drawer.reserve(itemsBelow(outline));

  const main = draft.tab(entries.find(({ declaration }) => declaration.kind === 'main')?.node?.tab ?? patch.tabs[0]);
  const tabs = new Map(entries.filter(isDefinition).map((entry) => [entry, draft.tab(entry.node?.tab)]));
  const headed = new Set(draft.nodes.all.filter(isHead).map(({ tab }) => tab));
  for (const tab of patch.tabs) if (!headed.has(tab)) draft.tab(tab);

  for (const entry of entries.filter((entry) => !isField(entry))) {
    const tab = tabs.get(entry) ?? draft.tabs.get(entry.node?.tab.id ?? '') ?? main;
    const [shared] = foldedOf(entry);
    const box = shared ? drawer.drawFolded(tab, shared) : drawDeclaration(draft, tab, entry);
    draft.boxOf.set(entry.declaration.at, box);
    if (entry.outline && !shared) drawer.drawBelow(tab, box, entry.outline);
  }
  draft.keepUnwritten();
  drawComments(draft, content.remarks, main);
  return { ...withFields(patch, entries), tabs: draft.finish() };
}

function isDefinition({ declaration }: Entry): boolean {
  return declaration.kind === 'def';
}

function foldedOf({ declaration, node, outline }: Entry): Folded[] {
  if (declaration.kind !== 'def' || !node || !outline || isHead(node)) return [];
  return [{ name: declaration.definition.name, node, outline }];
}

/** A setting is kept beside the boxes, unless it already has one. */
function isField({ declaration: { kind }, node }: Entry): boolean {
  return !node && (kind === 'setting' || kind === 'title' || kind === 'description');
}

function withFields(patch: Patch, entries: readonly Entry[]): Patch {
  const result: Patch = { ...patch, ...DEFAULT_SETTINGS };
  delete result.title;
  delete result.description;
  for (const { declaration, node } of entries) {
    if (declaration.kind === 'setting')
      result[declaration.setting] = node ? patch[declaration.setting] : declaration.value;
    if ((declaration.kind === 'title' || declaration.kind === 'description') && !node)
      result[declaration.kind] = declaration.text;
  }
  return result;
}

function drawDeclaration(draft: Draft, tab: Tab, { text, old, node }: Entry): Box {
  if (!node || !old) return draft.add(tab, text);
  return draft.keep(tab, printDeclaration(old) === text ? node.box : { ...node.box, text });
}
