import type { Model } from '../../runtime/tree/model.ts';
import type { Outcome } from '../diagnostics/diagnostic.ts';
import { layOut } from '../layout/lay-out.ts';
import { emptyPatch } from '../patch/create.ts';
import type { Patch } from '../patch/patch.ts';
import { declarationsOf } from '../tree/model.ts';
import { drawContent, drawText } from './apply-text.ts';

/** A text as a patch, laid out, with its comments. Only a text that cannot be parsed is refused. */
export function textToPatch(text: string): Outcome<Patch> {
  const drawn = drawText(emptyPatch(), text);
  return drawn.value ? { ...drawn, value: layOut(drawn.value) } : drawn;
}

export function modelToPatch(model: Model): Patch {
  return layOut(drawContent(emptyPatch(), { declarations: declarationsOf(model), remarks: [] }));
}
