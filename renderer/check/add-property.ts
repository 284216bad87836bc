import { layOut } from '../../compiler/layout/lay-out.ts';
import { freshIds } from '../../compiler/patch/create.ts';
import type { Patch } from '../../compiler/patch/patch.ts';
import { compileDocument } from '../document/compile.ts';
import { applyEdit } from '../document/edits.ts';
import { revealBoxes } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';

function withBox(patch: Patch, id: string, text: string): Patch {
  const [main, ...others] = patch.tabs;
  return { ...patch, tabs: [{ ...main, boxes: [...main.boxes, { id, text, x: 0, y: 0 }] }, ...others] };
}

/** What the compiler would say against a new box with this text. */
export function problemWith(text: string): string | undefined {
  const { patch } = useDocument.getState();
  const id = freshIds(patch).box();
  return compileDocument(withBox(patch, id, text)).diagnostics.find(({ at }) => at.box === id)?.message;
}

/** Puts the box in a free place of the main canvas. */
export function addProperty(text: string): void {
  const id = freshIds(useDocument.getState().patch).box();
  applyEdit('add a property', (patch) => {
    const fixed = new Set(patch.tabs.flatMap(({ boxes }) => boxes.map((box) => box.id)));
    return layOut(withBox(patch, id, text), { fixed });
  });
  revealBoxes([id]);
}

export function freeName(wanted: string): string {
  const taken = new Set(useDocument.getState().compilation.names.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}
