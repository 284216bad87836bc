import type { VariableDeclaration } from '../../../runtime/tree/model.ts';
import { familyOf } from '../../run/family.ts';
import type { RunHistory } from '../../run/history.ts';
import type { InspectorView } from '../view.ts';

export type Row =
  | { kind: 'notes'; name: string }
  | { kind: 'family'; name: string; size: number; open: boolean }
  | { kind: 'member'; name: string; place: 'pinned' | 'alone' | 'inside' };

/** A family of up to this many members starts unfolded. */
const SMALL_FAMILY = 8;

/** The row of notes shows it, and more. */
const PLAYED = 'played';

/** The table's rows from top to bottom. A family's members are not copied, since there may be 100,000. */
class Rows {
  length = 0;
  private readonly blocks: { start: number; rows: Row | readonly string[] }[] = [];

  add(rows: Row | readonly string[]): void {
    this.blocks.push({ start: this.length, rows });
    this.length += 'kind' in rows ? 1 : rows.length;
  }

  at(place: number): Row | undefined {
    const block = this.blocks.findLast(({ start }) => start <= place);
    if (!block || place >= this.length) return undefined;
    return 'kind' in block.rows
      ? block.rows
      : { kind: 'member', name: block.rows[place - block.start], place: 'inside' };
  }
}

/** Words are parted by spaces; `delta[3, 6` is one word. */
function filterWords(filter: string): string[] {
  const closedUp = filter.replace(/\[[^\]]*/g, (indexes) => indexes.replace(/\s/g, ''));
  return closedUp.toLowerCase().split(/\s+/).filter(Boolean);
}

export function listRows(
  history: RunHistory,
  declared: readonly VariableDeclaration[],
  { filter, unfolded }: Pick<InspectorView, 'filter' | 'unfolded'>,
): Rows {
  const rows = new Rows();
  const words = filterWords(filter);
  const matches = (name: string): boolean =>
    words.length === 0 || words.some((word) => name.toLowerCase().includes(word));
  if (matches('notes')) rows.add({ kind: 'notes', name: 'notes' });
  const indexed = new Map(declared.map(({ name, dimensions }) => [name, dimensions > 0]));
  for (const [name, family] of history.families) {
    if (!indexed.has(name) && name !== PLAYED && family.size > 0) indexed.set(name, !family.has(name));
  }
  for (const [name, isFamily] of indexed) {
    const family = history.families.get(name);
    const size = family?.size ?? 0;
    const starts = words.filter((word) => word.includes('[') && familyOf(word) === name.toLowerCase());
    if (!isFamily && matches(name)) rows.add({ kind: 'member', name, place: 'alone' });
    if (!isFamily || (!matches(name) && starts.length === 0)) continue;
    const open = starts.length > 0 || (unfolded.get(name) ?? size <= SMALL_FAMILY);
    rows.add({ kind: 'family', name, size, open });
    if (!open || !family) continue;
    const wanted = starts.map((word) => name + word.slice(name.length));
    const members = family.members();
    rows.add(
      starts.length > 0 ? members.filter((member) => wanted.some((start) => member.startsWith(start))) : members,
    );
  }
  return rows;
}
