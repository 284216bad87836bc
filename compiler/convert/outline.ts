import type { Origin } from '../../runtime/tree/origin.ts';
import type { Process } from '../../runtime/tree/process.ts';
import { bodiesOf } from '../../runtime/tree/process-parts.ts';
import { printHead } from '../print/process.ts';
import { innermost } from '../syntax/head.ts';

/** A process as a patch draws it: one item for each box. */
export interface Item {
  text: string;
  /** Absent on a head. */
  process?: Process;
  at: Origin;
  /** What hangs from each outlet, or from each branch. */
  groups: Item[][];
  /** Equal for items that read the same all the way down. */
  shape: number;
  /** The same box in the other outline, if there is one. */
  twin?: Item;
}

/** Makes outlines whose shapes can be compared. */
export class Outliner {
  private readonly shapes = new Map<string, number>();

  /** With `whole`, the body is one item even if it is a parallel. */
  head(text: string, at: Origin, body: Process, whole: boolean): Item {
    return this.shaped({ text, at, groups: [whole ? [this.item(body)] : this.group(body)], shape: 0 });
  }

  /** Several wires from one outlet already run together. */
  private group(body: Process): Item[] {
    const items: Item[] = [];
    for (const part of body.kind === 'parallel' ? body.parts : [body]) items.push(this.item(part));
    return items;
  }

  private item(process: Process): Item {
    const groups: Item[][] = [];
    if (process.kind === 'parallel') groups.push(this.group(process));
    else for (const body of bodiesOf(innermost(process))) groups.push(this.group(body));
    return this.shaped({ text: printHead(process), process, at: process.at, groups, shape: 0 });
  }

  private shaped(item: Item): Item {
    const key = `${item.groups.map((group) => group.map(({ shape }) => shape)).join(';')} ${item.text}`;
    item.shape = this.shapes.get(key) ?? this.shapes.size;
    this.shapes.set(key, item.shape);
    return item;
  }
}

/** All the items below one, parents first. */
export function itemsBelow(root: Item): Item[] {
  const found: Item[] = [];
  const pending = root.groups.flat().reverse();
  for (let item = pending.pop(); item; item = pending.pop()) {
    found.push(item);
    for (const child of item.groups.flat().reverse()) pending.push(child);
  }
  return found;
}
