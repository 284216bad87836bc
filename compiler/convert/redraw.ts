import type { Node } from '../lower/graph.ts';
import { isHead } from '../lower/graph.ts';
import type { LoweredPatch } from '../lower/patch.ts';
import { type Box, DEFAULT_SETTINGS, type Patch, type Tab } from '../patch/patch.ts';
import { printDeclaration } from '../print/declaration.ts';
import { bodyOf, type Declaration } from '../syntax/declaration.ts';
import type { Remark } from './comments.ts';
import { Draft } from './draft.ts';
import { drawComments } from './draw-comments.ts';
import { type Folded, ProcessDrawer, sharesBodyOnly } from './draw-processes.ts';
import { matchOutlines, pairUp } from './match.ts';
import { type Item, itemsBelow, Outliner } from './outline.ts';

export interface Content {
  declarations: readonly Declaration[];
  remarks: readonly Remark[];
}

/** A declaration of the text, and the one of the old patch that it is. */
interface Entry {
  declaration: Declaration;
  text: string;
  old?: Declaration;
  node?: Node;
  outline?: Item;
}

/**
 * Draws a model over an old patch; new boxes are not placed yet. With `fold`, a definition that stands for a
 * shared box of the old patch becomes that box again.
 */
export function redraw(patch: Patch, lowered: LoweredPatch, { declarations, remarks }: Content, fold: boolean): Patch {
  const draft = new Draft(patch, lowered.graph.nodes);
  const entries = matchDeclarations(declarations, lowered, fold);
  const folded = new Map<string, Folded>();
  for (const { declaration, node, outline } of entries) {
    if (declaration.kind === 'def' && node && outline && !isHead(node)) {
      folded.set(declaration.definition.name, { node, outline });
    }
  }
  const drawer = new ProcessDrawer(draft, folded, new Set(remarks.map(({ about }) => about)));
  for (const { outline } of entries) if (outline) drawer.reserve(itemsBelow(outline));

  const tabs = openTabs(draft, patch, entries);
  const fields: Partial<Patch> = {};
  for (const entry of entries) {
    const { declaration, node, outline } = entry;
    const tab = tabs.get(entry) ?? draft.tabs.get(node?.tab.id ?? '') ?? tabs.main;
    if (declaration.kind === 'def' && node && outline && folded.get(declaration.definition.name)?.outline === outline) {
      draft.boxOf.set(declaration.at, sharesBodyOnly(node) ? node.box : drawer.draw(tab, outline.groups[0][0]));
    } else if (!node && declaration.kind === 'setting') {
      fields[declaration.setting] = declaration.value;
    } else if (!node && (declaration.kind === 'title' || declaration.kind === 'description')) {
      fields[declaration.kind] = declaration.text;
    } else {
      const box = drawDeclaration(draft, tab, entry);
      if (outline) drawer.drawBelow(tab, box, outline);
    }
  }
  draft.keepUnwritten();
  drawComments(draft, remarks, tabs.main);
  const { title: _title, description: _description, ...rest } = patch;
  const boxed = entries.flatMap(({ declaration, node }) =>
    node && declaration.kind === 'setting' ? [declaration.setting] : [],
  );
  const settings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(boxed.map((setting) => [setting, patch[setting]])) };
  return { ...rest, ...settings, ...fields, tabs: draft.finish() };
}

function drawDeclaration(draft: Draft, tab: Tab, { declaration, text, old, node }: Entry): Box {
  const same = old && printDeclaration(old) === text;
  const box = node ? draft.keep(tab, same ? node.box : { ...node.box, text }) : draft.add(tab, text);
  draft.boxOf.set(declaration.at, box);
  return box;
}

/** A tab for `main`, then one for each definition; a tab that never had a head stays. */
function openTabs(draft: Draft, patch: Patch, entries: readonly Entry[]): Map<Entry, Tab> & { main: Tab } {
  const main = draft.tab(entries.find(({ declaration }) => declaration.kind === 'main')?.node?.tab ?? patch.tabs[0]);
  const tabs = new Map<Entry, Tab>();
  for (const entry of entries) if (entry.declaration.kind === 'def') tabs.set(entry, draft.tab(entry.node?.tab));
  const headed = new Set([...draft.nodes.values()].filter(isHead).map(({ tab }) => tab));
  for (const tab of patch.tabs) if (!headed.has(tab)) draft.tab(tab);
  return Object.assign(tabs, { main });
}

function matchDeclarations(declarations: readonly Declaration[], lowered: LoweredPatch, fold: boolean): Entry[] {
  const { nodes } = lowered.graph;
  const entries = declarations.map((declaration): Entry => ({ declaration, text: printDeclaration(declaration) }));
  const isGenerated = (old: Declaration): boolean =>
    old.kind === 'def' && lowered.generated.get(old.definition.name) === old.definition;
  const unmatched = new Set(
    lowered.declarations.filter((old) => old.at.box !== undefined && (fold || !isGenerated(old))),
  );
  for (const key of [printDeclaration, nameOf, kindOf]) {
    const olds = [...unmatched].filter((old) => key !== kindOf || !isGenerated(old));
    const keys = { old: key, new: ({ declaration }: Entry): string => key(declaration) };
    pairUp(
      olds,
      entries.filter(({ old }) => !old),
      keys,
      (old, entry) => {
        unmatched.delete(old);
        Object.assign(entry, { old, node: nodes.get(old.at.box ?? '') });
      },
    );
  }
  const outliner = new Outliner();
  for (const entry of entries) {
    const { declaration, old, node, text } = entry;
    const [body, oldBody] = [bodyOf(declaration), old && bodyOf(old)];
    if (!body) continue;
    const whole = node !== undefined && !isHead(node) && !sharesBodyOnly(node);
    entry.outline = outliner.head(text, declaration.at, body, whole);
    if (!old || !oldBody) continue;
    const before = outliner.head(text, old.at, oldBody, whole);
    // The name of a shared box's definition holds the id of that box, so the box stays whatever it now says.
    if (whole) matchOutlines(before.groups[0][0], entry.outline.groups[0][0]);
    else matchOutlines(before, entry.outline);
  }
  return entries;
}

/** The first two words: `const n`, `def Voice`, but only `tempo` for a setting. */
function nameOf(declaration: Declaration): string {
  const words = printDeclaration(declaration).match(/^\s*(\p{L}+)\s*([\p{L}_][\p{L}\p{N}_]*)?/u) ?? [];
  return `${words[1]} ${words[2]}`;
}

function kindOf(declaration: Declaration): string {
  return nameOf(declaration).split(' ')[0];
}
