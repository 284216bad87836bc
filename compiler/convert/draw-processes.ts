import type { Origin } from '../../runtime/tree/origin.ts';
import { groupBy } from '../grouping.ts';
import type { Link, Node } from '../lower/graph.ts';
import type { Box, Tab } from '../patch/patch.ts';
import type { Draft } from './draft.ts';
import type { Item } from './outline.ts';

/** A definition of the text that stands for a shared box of the old patch, and is drawn as that box again. */
export interface Folded {
  outline: Item;
  node: Node;
}

/** Draws outlines as boxes and wires. */
export class ProcessDrawer {
  /** What each old box reads as in the text, once an item has taken it. */
  private readonly claims = new Map<string, string>();

  constructor(
    private readonly draft: Draft,
    private readonly folded: ReadonlyMap<string, Folded>,
    private readonly commented: ReadonlySet<Origin | undefined>,
  ) {}

  /** A shared box stands several times in the text. If some are left as they were, those keep it. */
  reserve(items: readonly Item[]): void {
    for (const { text, twin } of items)
      if (twin?.at.box !== undefined && twin.text === text) this.claims.set(twin.at.box, text);
  }

  draw(tab: Tab, item: Item): Box {
    const node = this.oldNodeOf(item);
    const drawn = node && this.draft.boxes.get(node.box.id)?.box;
    const same = item.twin?.text === item.text && node?.facts.role !== 'broken';
    const box =
      drawn ??
      (node
        ? this.draft.keep(tab, same ? node.box : { ...node.box, text: item.text })
        : this.draft.add(tab, item.text));
    this.draft.boxOf.set(item.at, box);
    if (!drawn) this.drawBelow(tab, box, item);
    return box;
  }

  drawBelow(tab: Tab, box: Box, item: Item): void {
    const node = this.draft.nodes.get(box.id);
    const kind = item.process?.kind;
    if (kind === 'parallel') {
      this.drawParts(tab, box, item.groups[0]);
      return;
    }
    const oldLinks = groupBy(node?.starts ?? [], ({ wire }) => wire.outlet);
    const wired = [...oldLinks.keys()];
    const keepsOutlets = kind === 'sum' && wired.length === item.groups.length && item.twin?.text === item.text;
    for (const [branch, group] of item.groups.entries()) {
      const outlet = keepsOutlets ? wired[branch] : branch;
      // An outlet with no wire does nothing, but a choice shows its rests.
      const showsRest = kind === 'sum' || (kind === 'prob' && !node);
      const parts = this.unfold(group).filter((part, _, all) => all.length > 1 || showsRest || !this.isUnsaid(part));
      const through = soleParallel(oldLinks.get(outlet) ?? []);
      if (through && !this.draft.boxes.has(through.box.id) && !this.claims.has(through.box.id)) {
        this.draft.wire(tab, box.id, outlet, this.draft.keep(tab, through.box).id);
        this.drawParts(tab, through.box, parts);
      } else {
        for (const part of parts) this.draft.wire(tab, box.id, outlet, this.targetOf(tab, part));
      }
    }
  }

  private drawParts(tab: Tab, box: Box, parts: readonly Item[]): void {
    const old = this.draft.nodes.get(box.id)?.starts;
    for (const [position, part] of parts.entries()) {
      const outlet = old?.length === parts.length ? old[position].wire.outlet : position;
      this.draft.wire(tab, box.id, outlet, this.targetOf(tab, part));
    }
  }

  private targetOf(tab: Tab, part: Item): string {
    const folded = this.foldedBy(part);
    if (!folded || sharesBodyOnly(folded.node)) return this.draw(tab, part).id;
    this.draft.boxOf.set(part.at, folded.node.box);
    return folded.node.box.id;
  }

  /** Below a shared `when`, the call stands for all that hangs from it. */
  private unfold(group: Item[]): Item[] {
    const folded = group.length === 1 ? this.foldedBy(group[0]) : undefined;
    return folded && sharesBodyOnly(folded.node) ? folded.outline.groups[0] : group;
  }

  private foldedBy({ process }: Item): Folded | undefined {
    return process?.kind === 'call' ? this.folded.get(process.name) : undefined;
  }

  private isUnsaid(item: Item): boolean {
    return item.process?.kind === 'skip' && !this.commented.has(item.at) && !this.oldNodeOf(item);
  }

  private oldNodeOf({ twin, text }: Item): Node | undefined {
    const node = this.draft.nodes.get(twin?.at.box ?? '');
    // A `parallel` box with nothing below it reads as `skip`.
    if (!node || (node.facts.slug === 'parallel' && twin?.process?.kind === 'skip' && text !== 'skip'))
      return undefined;
    if ((this.claims.get(node.box.id) ?? text) !== text) return undefined;
    this.claims.set(node.box.id, text);
    return node;
  }
}

export function sharesBodyOnly({ facts }: Node): boolean {
  return facts.role === 'process' && facts.slug === 'when';
}

/** The `parallel` box that is all that an outlet starts. A text does not show it. */
function soleParallel(links: readonly Link[]): Node | undefined {
  const only = links.length === 1 ? links[0].to : undefined;
  return only?.facts.slug === 'parallel' && only.entries === 1 && only.starts.length > 0 ? only : undefined;
}
