import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { renameInPatch } from '../../../compiler/assist/rename.ts';
import { compilePatch } from '../../../compiler/compile.ts';
import { convertFile } from '../../../compiler/convert/convert-file.ts';
import { patchToText } from '../../../compiler/convert/patch-to-text.ts';
import { readPatch } from '../../../compiler/patch/file.ts';
import { messagesOf, modelOf, shapeOf } from '../models.ts';

const SAVED = readFileSync(new URL('../../../patches/interactive-score.talea', import.meta.url), 'utf8');
const PATCH = readPatch(SAVED).value;

it('gives a score the same tree in its patch, beside the text view, and in an exported text', () => {
  const shape = shapeOf(modelOf(PATCH));
  expect(shapeOf(modelOf(patchToText(PATCH).text, { score: PATCH.score }))).toEqual(shape);
  expect(shapeOf(modelOf(convertFile(SAVED, 'ntcc', { file: 'a.talea' }).value))).toEqual(shape);
});

it('renames an input in the score too', () => {
  const { names } = compilePatch(PATCH);
  const pedal = names.find(({ name }) => name === 'pedal');
  const renamed = renameInPatch(PATCH, pedal, 'foot', names).value;
  expect(messagesOf(renamed)).toEqual([]);
  expect(JSON.stringify(renamed.score)).toContain('"trigger":"foot"');
});

it('reports a score that cannot be read', () => {
  expect(messagesOf({ ...PATCH, score: 7 })).toEqual([expect.stringContaining('score cannot be read')]);
});
