import type { CompileOptions } from '../compilation.ts';
import { compileFile } from '../compile.ts';
import type { Outcome } from '../diagnostics/diagnostic.ts';
import { link } from '../link.ts';
import { rankOf } from '../lower/patch.ts';
import { emptyPatch } from '../patch/create.ts';
import { readPatch, writePatch } from '../patch/file.ts';
import type { Patch } from '../patch/patch.ts';
import { printDeclarations, printModel } from '../print/model.ts';
import { readPatchParts } from '../read.ts';
import { endingOf, usedPaths } from '../use/used-files.ts';
import { applyText, drawText } from './apply-text.ts';
import { annotationsOf } from './patch-to-text.ts';
import { modelToPatch, textToPatch } from './text-to-patch.ts';

/** A model in any format as a text or a patch, with its comments and with what it borrows from other files. */
export function convertFile(
  text: string,
  to: 'ntcc' | 'talea',
  options: CompileOptions & { file: string },
): Outcome<string> {
  const { model, diagnostics } = compileFile(text, options);
  if (!model) return { diagnostics };
  const from = endingOf(options.file);
  if (from === 'json')
    return { value: to === 'ntcc' ? printModel(model) : writePatch(modelToPatch(model)), diagnostics };
  const read = from === 'talea' ? readPatch(text) : drawText(emptyPatch(), text);
  if (!read.value) return { diagnostics: read.diagnostics };
  if (to === 'ntcc') return { value: wholeText(read.value, options, true), diagnostics };
  const alone = usedPaths(read.value).length > 0 ? wholeText(read.value, options, false) : undefined;
  const patch = from === 'ntcc' ? textToPatch(alone ?? text) : alone ? applyText(read.value, alone) : read;
  return patch.value ? { value: writePatch(patch.value), diagnostics } : { diagnostics: patch.diagnostics };
}

function wholeText(patch: Patch, options: CompileOptions, withScore: boolean): string {
  const parts = readPatchParts(patch, options);
  const { declarations, borrowed } = link(parts);
  const own = parts.own.filter(({ kind }) => kind !== 'use');
  const all = (withScore ? declarations : [...borrowed, ...own]).sort(
    (first, second) => rankOf(first) - rankOf(second),
  );
  return printDeclarations(all, annotationsOf({ ...parts.lowered, declarations: own })).text;
}
