import { groupBy } from '../grouping.ts';
import { type Item, itemsBelow } from './outline.ts';

/** Pairs the items that have the same key and no partner yet, in order. */
export function pairUp<Old, New>(
  olds: readonly Old[],
  news: readonly New[],
  keys: { old: (item: Old) => unknown; new: (item: New) => unknown },
  pair: (old: Old, next: New) => void,
): void {
  const waiting = groupBy([...olds].reverse(), keys.old);
  for (const next of news) {
    const old = waiting.get(keys.new(next))?.pop();
    if (old) pair(old, next);
  }
}

/** Finds which box of the old outline each item of the new one is, from the surest signs to the weakest. */
export function matchOutlines(old: Item, next: Item): void {
  const olds = itemsBelow(old);
  const news = itemsBelow(next);
  twin(old, next);
  pairBy(uniqueBranches(olds), uniqueBranches(news), byShape);
  for (const item of [next, ...news]) if (item.twin) alignChildren(item.twin, item);
  // What has moved to another parent.
  pairBy(olds, news, byShape);
  pairBy(olds, news, byText);
  // What has been retyped where it stands.
  for (const item of [next, ...news]) {
    if (!item.twin) continue;
    const [before, after] = [item.twin.groups.flat(), item.groups.flat()];
    pairBy(before, after, ({ process }) => process?.kind);
    if (before.length === after.length) pairBy(before, after, ({ groups }) => groups.length > 0);
  }
}

function byShape({ shape }: Item): number {
  return shape;
}

function byText({ text }: Item): string {
  return text;
}

function twin(old: Item, next: Item): void {
  if (old.twin || next.twin) return;
  old.twin = next;
  next.twin = old;
  if (old.shape !== next.shape) return;
  const children = next.groups.flat();
  for (const [position, child] of old.groups.flat().entries()) twin(child, children[position]);
}

function pairBy(olds: readonly Item[], news: readonly Item[], key: (item: Item) => unknown): void {
  const single = (item: Item): boolean => !item.twin;
  pairUp(olds.filter(single), news.filter(single), { old: key, new: key }, twin);
}

/** The items with something below them whose shape occurs once. */
function uniqueBranches(items: readonly Item[]): Item[] {
  const counts = new Map<number, number>();
  for (const { shape } of items) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  return items.filter(({ shape, groups }) => groups.length > 0 && counts.get(shape) === 1);
}

function alignChildren(old: Item, next: Item): void {
  const [before, after] = [old.groups.flat(), next.groups.flat()];
  // Among equal boxes, those at the ends are the ones that an edit in between has left alone.
  const shorter = Math.min(before.length, after.length);
  let front = 0;
  for (; front < shorter && before[front].shape === after[front].shape; front++) twin(before[front], after[front]);
  for (let back = 1; back <= shorter - front; back++) {
    const [last, newLast] = [before[before.length - back], after[after.length - back]];
    if (last.shape !== newLast.shape) break;
    twin(last, newLast);
  }
  pairBy(before, after, byShape);
  pairBy(before, after, byText);
}
