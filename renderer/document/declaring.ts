import { addBox, addInFreePlace } from '../../compiler/edit/boxes.ts';
import { compileDocument } from './compile.ts';
import { applyEdit } from './edits.ts';
import { revealBoxes } from './selection.ts';
import { useDocument } from './store.ts';

/** What the compiler would say against a new box with this text. */
export function problemWith(text: string): string | undefined {
  const { patch } = useDocument.getState();
  const added = addBox(patch, patch.tabs[0].id, { text, x: 0, y: 0 });
  return compileDocument(added.patch).diagnostics.find(({ at }) => at.box === added.boxes[0])?.message;
}

/** Puts a box in a free place of the main canvas, and shows it. */
export function addDeclaration(label: string, text: string): void {
  const { patch } = useDocument.getState();
  const added = addInFreePlace(patch, patch.tabs[0].id, text);
  applyEdit(label, () => added.patch);
  revealBoxes(added.boxes);
}

export function freeName(wanted: string): string {
  const taken = new Set(useDocument.getState().compilation.names.map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}
