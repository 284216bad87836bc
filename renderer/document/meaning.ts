import type { Box, Patch, Tab } from '../../compiler/patch/patch.ts';

function sameItems<Item>(
  before: readonly Item[],
  after: readonly Item[],
  same: (a: Item, b: Item) => boolean,
): boolean {
  if (before === after) return true;
  return (
    before.length === after.length && before.every((item, index) => item === after[index] || same(item, after[index]))
  );
}

function sameBox(before: Box, after: Box): boolean {
  return (
    before.id === after.id &&
    before.text === after.text &&
    before.about === after.about &&
    before.trailing === after.trailing
  );
}

function sameTab(before: Tab, after: Tab): boolean {
  return (
    before.id === after.id &&
    sameItems(before.wires, after.wires, Object.is) &&
    sameItems(before.boxes, after.boxes, sameBox)
  );
}

/** True if at most the places and sizes of boxes differ. Edits share what they leave alone, so this is quick. */
export function sameMeaning(before: Patch, after: Patch): boolean {
  const fields = Object.keys({ ...before, ...after }) as (keyof Patch)[];
  return (
    fields.every((field) => field === 'tabs' || before[field] === after[field]) &&
    sameItems(before.tabs, after.tabs, sameTab)
  );
}
