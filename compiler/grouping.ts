/** `Map.groupBy`, which Node 20 lacks. Groups and their items keep the order of `items`. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The list that `grown` starts from. It is shared, so nothing may be pushed onto it. */
export const NONE: never[] = [];

/**
 * The list with one more item. A push onto a short array reserves room for 16 more; a patch has many lists of one
 * or two, and keeping that room alive is much of what a large patch costs to compile.
 */
export function grown<Item>(list: Item[], item: Item): Item[] {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0], item];
  if (list.length === 2) return [list[0], list[1], item];
  list.push(item);
  return list;
}
