import { renameInPatch } from '../assist/rename.ts';
import type { NamedThing } from '../compilation.ts';
import type { Point } from '../layout/geometry.ts';
import { describeBox } from '../patch/facts.ts';
import type { Box, Patch } from '../patch/patch.ts';
import { tokenize } from '../syntax/lexer.ts';
import { makeRoomFor } from './arrange.ts';
import { addBox, changeBox } from './boxes.ts';
import { addDefinition, type Edited, headOf, tabById } from './tabs.ts';
import { autoWire, connect, insertOnWire, type WireEnd } from './wires.ts';

/** What a new box is joined to. */
export type Attachment =
  /** Under that box; or into it, for a value; or about it, for a comment. */
  { kind: 'box'; box: string } | { kind: 'outlet' | 'inlet'; end: WireEnd } | { kind: 'wire'; wire: string };

export interface NewBox {
  text: string;
  at: Point;
  attachment?: Attachment;
}

/**
 * Adds a box as it was typed, wired where it fits; `unwired` says why a wire that was drawn for it does not.
 * As with a subpatch in Pd, `def Name` makes the definition on a last tab and leaves its call here.
 */
export function createBox(patch: Patch, tabId: string, box: NewBox): Edited & { unwired?: string } {
  const { text, at, attachment } = box;
  const { role, definition } = describeBox(text);
  if (role === 'head' && definition !== undefined && definition !== 'main' && headOf(tabById(patch, tabId))) {
    return createBox(addDefinition(patch, text), tabId, { ...box, text: callOf(text, definition) });
  }
  const about = role === 'comment' && attachment?.kind === 'box' ? { about: attachment.box } : {};
  const added = addBox(patch, tabId, { text, ...at, ...about });
  const [id] = added.boxes;
  if (!attachment || role === 'comment') return added;
  if (attachment.kind === 'box') return { ...added, patch: autoWire(added.patch, tabId, attachment.box, id) };

  const { value, diagnostics } =
    attachment.kind === 'wire'
      ? insertOnWire(added.patch, tabId, attachment.wire, id)
      : attachment.kind === 'outlet'
        ? connect(added.patch, tabId, attachment.end, { box: id })
        : connect(added.patch, tabId, { box: id }, attachment.end);
  if (!value) return { ...added, unwired: diagnostics[0].message };
  return { ...added, patch: attachment.kind === 'wire' ? makeRoomFor(value, tabId, id) : value };
}

/** `def Voice(pitch, var sum[,])` is called as `Voice(?, ?)`. */
export function callOf(headText: string, name: string): string {
  const parameters = /\((.*\S.*)\)/s.exec(headText.replace(/\[[^\]]*\]/g, ''))?.[1].split(',') ?? [];
  return parameters.length > 0 ? `${name}(${parameters.map(() => '?').join(', ')})` : name;
}

/** Gives a box a new text. If that changes a name that the box declares, the uses of the name follow. */
export function retypeBox(patch: Patch, box: Box, text: string, names: readonly NamedThing[]): Patch {
  const before = tokenize(box.text).tokens;
  const after = tokenize(text).tokens;
  const index = before.findIndex((token, position) => token.value !== after[position]?.value);
  const [old, fresh] = [before[index], after[index]];
  const replaced =
    fresh?.kind === 'name' &&
    !after.some(({ value }) => value === old.value) &&
    !before.some(({ value }) => value === fresh.value);
  const thing =
    replaced &&
    names.find(({ at, places: [place] }) => at.box === box.id && place?.box === box.id && place.start === old.start);
  const renamed = thing ? renameInPatch(patch, thing, String(fresh.value), names).value : undefined;
  return changeBox(renamed ?? patch, box.id, { text });
}
