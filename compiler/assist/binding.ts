import type { VariableDeclaration } from '../../runtime/tree/model.ts';
import { commentLines } from '../convert/comments.ts';
import { layOutNew } from '../layout/lay-out.ts';
import { freshIds } from '../patch/create.ts';
import type { Box, Patch } from '../patch/patch.ts';
import { readAlone } from '../patch/vocabulary.ts';
import { printVariables } from '../print/declaration.ts';

/** MIDI learn: binds an input to a controller, or frees it. An input that is declared with others gets its own box. */
export function bindInput(patch: Patch, name: string, binding: VariableDeclaration['binding']): Patch {
  const fresh = freshIds(patch);
  const rewrite = (box: Box): Box[] => {
    const reading = box.text.trimStart().startsWith('input') ? readAlone(box.text) : undefined;
    const declaration = reading?.role === 'declaration' ? reading.declaration : undefined;
    const variables = declaration?.kind === 'variables' ? declaration.variables : [];
    const input = variables.find((variable) => variable.name === name);
    if (!input) return [box];
    const others = variables.filter((variable) => variable !== input);
    const bound = printVariables([{ ...input, binding }]);
    const text = [others.length > 0 ? printVariables(others) : bound, ...commentLines(box.text)].join(' ');
    return [{ ...box, text }, ...(others.length > 0 ? [{ id: fresh.box(), text: bound, x: box.x, y: box.y }] : [])];
  };
  return layOutNew({ ...patch, tabs: patch.tabs.map((tab) => ({ ...tab, boxes: tab.boxes.flatMap(rewrite) })) }, patch);
}
