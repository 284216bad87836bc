import type { Origin } from '../../runtime/tree/origin.ts';
import { groupBy } from '../grouping.ts';
import { freshIds, type IdSource } from '../patch/create.ts';
import type { Node, Nodes } from '../patch/node.ts';
import type { Box, Patch, Tab, Wire } from '../patch/patch.ts';
import { isComment } from '../syntax/box.ts';

/** A patch that is being drawn from a text, over an old one whose boxes it keeps where it can. */
export class Draft {
  /** By id, in the order of the text. */
  readonly tabs = new Map<string, Tab>();
  readonly boxes = new Map<string, { box: Box; tab: Tab }>();
  /** The box of each form of the text. */
  readonly boxOf = new Map<Origin, Box>();
  private readonly ids: IdSource;
  private readonly spareWires: Map<string, Wire[]>;

  constructor(
    private readonly old: Patch,
    readonly nodes: Nodes,
  ) {
    this.ids = freshIds(old);
    this.spareWires = groupBy(old.tabs.flatMap((tab) => tab.wires).reverse(), keyOf);
  }

  /** The new state of an old tab, or a new tab. */
  tab(old?: Tab): Tab {
    const tab = this.tabs.get(old?.id ?? '') ?? { ...old, id: old?.id ?? this.ids.tab(), boxes: [], wires: [] };
    this.tabs.set(tab.id, tab);
    return tab;
  }

  add(tab: Tab, text: string): Box {
    return this.keep(tab, { id: this.ids.box(), text, x: 0, y: 0 });
  }

  keep(tab: Tab, box: Box): Box {
    tab.boxes.push(box);
    this.boxes.set(box.id, { box, tab });
    return box;
  }

  wire(tab: Tab, from: string, outlet: number, to: string, inlet = 0): void {
    const ends = { from, outlet, to, inlet };
    tab.wires.push(this.spareWires.get(keyOf(ends))?.pop() ?? { id: this.ids.wire(), ...ends });
  }

  /** Whether an old box is still there with its old text. */
  unchanged(id: string): boolean {
    const kept = this.boxes.get(id);
    return kept !== undefined && kept.box.text === this.nodes.get(id)?.box.text;
  }

  /** Keeps what a text does not show: loose boxes, and the value boxes of all that stays as it was. */
  keepUnwritten(): void {
    const kept: Node[] = [];
    for (const node of this.nodes.all) {
      const { id } = node.box;
      const tab = this.tabs.get(node.tab.id);
      const unwritten = node.facts.loose || (node.reading.role === 'broken' && node.reading.entry?.role === 'control');
      if (tab && unwritten && !this.boxes.has(id)) this.keep(tab, node.box);
      if (this.unchanged(id)) kept.push(node);
    }
    // The list grows while it is walked.
    for (const node of kept) {
      const tab = this.tab(node.tab);
      for (const { from, wire } of node.values.filter((link) => link !== undefined)) {
        if (!this.boxes.has(wire.from)) {
          this.keep(tab, from.box);
          kept.push(from);
        }
        tab.wires.push(wire);
      }
      for (const { wire } of node.facts.loose ? node.starts : []) if (this.boxes.has(wire.to)) tab.wires.push(wire);
    }
  }

  /** The tabs, with boxes and wires as near their old order as the text allows, so that the file changes little. */
  finish(): Tab[] {
    const ranks = new Map(this.old.tabs.flatMap((tab) => tab.boxes.map(({ id }, rank) => [id, rank] as const)));
    const wireRanks = new Map(this.old.tabs.flatMap((tab) => tab.wires.map(({ id }, rank) => [id, rank] as const)));
    return [...this.tabs.values()].map((tab) => ({
      ...tab,
      boxes: settle(tab.boxes, ranks, (box) => this.orderedGroupOf(box)),
      wires: settle(tab.wires, wireRanks, ({ from, outlet }) => `${outlet} ${from}`),
    }));
  }

  /** Order matters among the comments on one box, and among the declarations of one kind. */
  private orderedGroupOf({ id, text, about }: Box): string {
    const role = this.nodes.get(id)?.facts.role;
    if (role === 'process' || role === 'value') return `box ${id}`;
    if (isComment(text)) return `// ${about}`;
    const [word] = text.trimStart().split(/\s/, 1);
    return word === 'cell' || word === 'input' ? 'var' : word;
  }
}

function keyOf({ from, outlet, to, inlet }: Omit<Wire, 'id'>): string {
  return JSON.stringify([from, outlet, to, inlet]);
}

/** Puts items in their old order, new ones last, except that those of one group keep the order that they have. */
function settle<Item extends { id: string }>(
  items: readonly Item[],
  ranks: ReadonlyMap<string, number>,
  groupOf: (item: Item) => string,
): Item[] {
  const groups = groupBy([...items].reverse(), groupOf);
  const rankOf = ({ id }: Item): number => ranks.get(id) ?? ranks.size;
  return [...items].sort((a, b) => rankOf(a) - rankOf(b)).map((slot) => groups.get(groupOf(slot))?.pop() ?? slot);
}
