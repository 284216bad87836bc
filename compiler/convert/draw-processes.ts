import type { Origin } from '../../runtime/tree/origin.ts';
import { addTo, groupBy } from '../grouping.ts';
import type { Link, Node } from '../patch/node.ts';
import type { Box, Tab } from '../patch/patch.ts';
import type { Draft } from './draft.ts';
import type { Item } from './outline.ts';

/** A definition of the text that stands for a shared box of the old patch, and is drawn as that box again. */
export interface Folded {
  name: string;
  outline: Item;
  node: Node;
}

/** Draws outlines as boxes and wires. */
export class ProcessDrawer {
  /** What each old box reads as in the text, once an item has taken it. */
  private readonly claims = new Map<string, string>();
  private readonly firstUses = new Map<Node, Item>();
  private readonly unfolded = new Set<Folded>();
  private readonly relays = new Map<string, Node[]>();

  constructor(
    private readonly draft: Draft,
    private readonly folded: ReadonlyMap<string, Folded>,
    private readonly commented: ReadonlySet<Origin | undefined>,
  ) {
    const relays = draft.nodes.all
      .flatMap(({ starts }) => starts)
      .filter(({ to }) => to.facts.slug === 'parallel' && to.wiresIn === 1 && to.starts.length === 1);
    for (const { wire, to } of relays) addTo(this.relays, `${wire.from} ${to.starts[0].wire.to}`, to);
  }

  /** A shared box stands several times in the text. If some are left as they were, those keep it. */
  reserve(items: readonly Item[]): void {
    for (const { text, twin } of items)
      if (twin?.at.box !== undefined && twin.text === text) this.claims.set(twin.at.box, text);
  }

  draw(tab: Tab, item: Item): Box {
    const node = this.oldNodeOf(item);
    const first = node && this.firstUses.get(node);
    if (node && first && this.canShare(first, item)) {
      const box = this.draft.boxOf.get(first.at) ?? node.box;
      this.draft.boxOf.set(item.at, box);
      return box;
    }
    const box = node && !first ? this.reuse(tab, node, item) : this.draft.add(tab, item.text);
    this.draft.boxOf.set(item.at, box);
    this.drawBelow(tab, box, item);
    return box;
  }

  private reuse(tab: Tab, node: Node, item: Item): Box {
    const same = item.twin?.text === item.text && node.facts.role !== 'broken';
    this.firstUses.set(node, item);
    return this.draft.keep(tab, same ? node.box : { ...node.box, text: item.text });
  }

  /** Sharing a box with wires below it would add a definition, unless the text has that definition already. */
  private canShare(first: Item, item: Item): boolean {
    const below = item.groups.flat();
    const isBare = item.process?.kind !== 'sum' && below.every((part) => this.isUnsaid(part));
    return first.shape === item.shape && (isBare || (below.length === 1 && this.foldedWhen(below) !== undefined));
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
        for (const part of parts) this.connect(tab, box, outlet, part);
      }
    }
  }

  private drawParts(tab: Tab, box: Box, parts: readonly Item[]): void {
    const old = this.draft.nodes.get(box.id)?.starts;
    for (const [position, part] of parts.entries()) {
      const outlet = old?.length === parts.length ? old[position].wire.outlet : position;
      this.connect(tab, box, outlet, part);
    }
  }

  /** A `parallel` box with one wire is not in the text either, and stays where it led to the same box. */
  private connect(tab: Tab, box: Box, outlet: number, part: Item): void {
    const target = this.targetOf(tab, part);
    const between = this.relays.get(`${box.id} ${target}`)?.pop();
    const kept = between && !this.draft.boxes.has(between.box.id) && !this.claims.has(between.box.id);
    this.draft.wire(tab, box.id, outlet, kept ? this.draft.keep(tab, between.box).id : target);
    if (kept) this.draft.wire(tab, between.box.id, between.starts[0].wire.outlet, target);
  }

  /** The box of a folded definition, with all that is below it. */
  drawFolded(tab: Tab, { node, outline }: Folded): Box {
    if (sharesBodyOnly(node)) return node.box;
    if (node.facts.slug !== 'parallel') return this.draw(tab, outline.groups[0][0]);
    this.drawParts(tab, this.draft.keep(tab, node.box), outline.groups[0]);
    return node.box;
  }

  private targetOf(tab: Tab, part: Item): string {
    const folded = this.foldedBy(part);
    if (!folded || sharesBodyOnly(folded.node)) return this.draw(tab, part).id;
    this.draft.boxOf.set(part.at, folded.node.box);
    return folded.node.box.id;
  }

  /** Below a shared `when`, the call stands for all that hangs from it. */
  private unfold(group: Item[]): Item[] {
    const folded = this.foldedWhen(group);
    if (!folded || this.unfolded.has(folded)) return group;
    this.unfolded.add(folded);
    return folded.outline.groups[0];
  }

  private foldedWhen(group: readonly Item[]): Folded | undefined {
    const folded = group.length === 1 ? this.foldedBy(group[0]) : undefined;
    return folded && sharesBodyOnly(folded.node) ? folded : undefined;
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

function sharesBodyOnly({ facts }: Node): boolean {
  return facts.role === 'process' && facts.slug === 'when';
}

/** The `parallel` box that is all that an outlet starts. A text does not show it. */
function soleParallel(links: readonly Link[]): Node | undefined {
  const only = links.length === 1 ? links[0].to : undefined;
  return only?.facts.slug === 'parallel' && only.entries === 1 && only.starts.length > 0 ? only : undefined;
}
