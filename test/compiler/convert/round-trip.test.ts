import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileTree } from '../../../compiler/compile.ts';
import { applyText } from '../../../compiler/convert/apply-text.ts';
import { convertFile } from '../../../compiler/convert/convert-file.ts';
import { patchToText } from '../../../compiler/convert/patch-to-text.ts';
import { modelToPatch, textToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { readPatch, writePatch } from '../../../compiler/patch/file.ts';
import { printModel } from '../../../compiler/print/model.ts';
import { tokenize } from '../../../compiler/syntax/lexer.ts';
import { boxesOf, modelOf, patchOf, shapeOf } from '../models.ts';
import { randomPatch } from '../random-patch.ts';
import { randomText } from '../random-text.ts';

const RUNS = { seed: 20, numRuns: Number(process.env.RUNS ?? 80) };

const commentsOf = (text: string) =>
  tokenize(text)
    .comments.map(({ start, end }) => text.slice(start, end))
    .sort();

it('gives one tree as text, printed text, JSON and patch', () => {
  fc.assert(
    fc.property(randomText, (text) => {
      const model = modelOf(text);
      const shape = shapeOf(model);
      expect(shapeOf(modelOf(printModel(model)))).toEqual(shape);
      expect(compileTree(JSON.parse(JSON.stringify(model))).model).toEqual(model);
      expect(shapeOf(modelOf(modelToPatch(model)))).toEqual(shape);
    }),
    RUNS,
  );
});

it('keeps the meaning and the comments from text to patch to text', () => {
  fc.assert(
    fc.property(randomText, (text) => {
      const patch = readPatch(writePatch(textToPatch(text).value)).value;
      const back = patchToText(patch).text;
      expect(shapeOf(modelOf(back))).toEqual(shapeOf(modelOf(text)));
      expect(commentsOf(back)).toEqual(commentsOf(text));
      expect(
        boxesOf(applyText(patch, `${back}\n`).value)
          .map(({ id, text, x, y }) => [id, text, x, y])
          .sort(),
      ).toEqual(
        boxesOf(patch)
          .map(({ id, text, x, y }) => [id, text, x, y])
          .sort(),
      );
    }),
    RUNS,
  );
});

it('gives a patch with shared boxes and loops the tree of its text', () => {
  fc.assert(
    fc.property(randomPatch, (patch) => {
      const { text } = patchToText(patch);
      expect(shapeOf(modelOf(text))).toEqual(shapeOf(modelOf(patch)));
      expect(shapeOf(modelOf(applyText(patch, `${text}\n`).value))).toEqual(shapeOf(modelOf(patch)));
    }),
    RUNS,
  );
});

it('makes any patch say what any text says', () => {
  const source = fc.oneof(
    randomText,
    randomPatch.map((patch) => patchToText(patch).text),
  );
  const target = fc.oneof(
    randomPatch,
    randomText.map((text) => textToPatch(text).value),
  );
  fc.assert(
    fc.property(target, source, (patch, text) => {
      const applied = applyText(patch, text).value;
      expect(shapeOf(modelOf(applied))).toEqual(shapeOf(modelOf(text)));
      expect(commentsOf(patchToText(applied).text)).toEqual(commentsOf(text));
      expect(readPatch(writePatch(applied))).toEqual({ value: applied, diagnostics: [] });
    }),
    RUNS,
  );
});

it('prints a tidy text as it was written', () => {
  const text = `// Two voices.
//
// By nobody.

title "Say \\"hi\\" </script>"
tempo 96

// The notes
const chord = {C4, E4, G4}
var low, high: 0..127 // Two pitches
input level: 0..100 from midi.cc[7]
slider level = 80

// About all of Answer.

def Answer(var p) = sum q in chord { tell p = q }

main = !(
     Answer(low) // First
  // The top voice
  || when low > 60 do
       // only then
       play(low + 12))

property sounds = always (known(low) implies not (low = high))

// The end.
`;
  const patch = convertFile(text, 'talea', { file: 'a.NTCC' }).value;
  expect(readPatch(patch).value).toMatchObject({ title: 'Say "hi" </script>', tempo: 96 });
  expect(convertFile(patch, 'ntcc', { file: 'a.talea' }).value).toBe(text);
});

it('says where each box stands in the text, broken ones too', () => {
  const patch = patchOf(
    { m: 'main', w: 'when', v: '1 > 0', b: 'wait (', p: 'play(1)', l: 'play(2)' },
    'm>w v>w.1 w>b b>p',
  );
  const { text, ranges } = patchToText(patch);
  expect(text).toBe('main = when 1 > 0 do wait ( do play(1)\n');
  expect(Object.fromEntries(ranges.map(({ box, start, end }) => [box, text.slice(start, end)]))).toEqual({
    m: 'main',
    w: 'when 1 > 0',
    v: 'when 1 > 0',
    b: 'wait (',
    p: 'play(1)',
  });
});
