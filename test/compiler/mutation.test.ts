import fc from 'fast-check';
import { expect, it } from 'vitest';
import { completeBox, completeText } from '../../compiler/assist/complete.ts';
import { hoverAt } from '../../compiler/assist/hover.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import { compileFile, compilePatch } from '../../compiler/compile.ts';
import { applyText } from '../../compiler/convert/apply-text.ts';
import { patchToText } from '../../compiler/convert/patch-to-text.ts';
import { textToPatch } from '../../compiler/convert/text-to-patch.ts';
import { hasErrors } from '../../compiler/diagnostics/diagnostic.ts';
import { compileCondition, compileFormula, parseSetting } from '../../compiler/fragments.ts';
import { readPatch, writePatch } from '../../compiler/patch/file.ts';
import { printModel } from '../../compiler/print/model.ts';
import { parseJson } from '../../compiler/syntax/json.ts';
import { KEYWORDS } from '../../compiler/syntax/words.ts';
import { boxesOf, modelOf, shapeOf } from './models.ts';
import { randomPatch } from './random-patch.ts';
import { randomText } from './random-text.ts';

const RUNS = { seed: 10, numRuns: Number(process.env.RUNS ?? 120) };

const SCRAPS = [
  ...KEYWORDS,
  ...'( ) [ ] { } , : = || := <- .. ? ! * - + " \\ // 0 1e999 C4 x i null constructor __proto__'.split(' '),
];
const scrap = fc.oneof(
  fc.constantFrom(...SCRAPS).map((word) => ` ${word} `),
  fc.constantFrom(...SCRAPS, '\n', ''),
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const place = fc.noBias(fc.nat());
const mutations = fc.array(fc.tuple(place, fc.nat(6), scrap), { minLength: 1, maxLength: 3 });

function mutate(text: string, changes: [number, number, string][]): string {
  return changes.reduce((mutant, [place, length, insert]) => {
    const start = place % (mutant.length + 1);
    return mutant.slice(0, start) + insert + mutant.slice(start + length);
  }, text);
}

/** Either there is a model, which then survives printing, or there is an error. */
function expectAnswer({ model, diagnostics }: Compilation) {
  expect(model === undefined).toBe(hasErrors(diagnostics));
  if (model) expect(shapeOf(modelOf(printModel(model)))).toEqual(shapeOf(model));
}

it('answers any mutated text, with a place for each mistake', () => {
  fc.assert(
    fc.property(randomText, mutations, place, (sound, changes, offset) => {
      const text = mutate(sound, changes);
      const compilation = compileFile(text, { file: 'm.ntcc' });
      expectAnswer(compilation);
      for (const { at } of compilation.diagnostics) expect(at.line).toBeGreaterThan(0);
      const { value: patch } = textToPatch(text);
      if (compilation.model) expect(shapeOf(modelOf(patch))).toEqual(shapeOf(compilation.model));
      completeText(text, offset % text.length, compilation.names);
      hoverAt(text, offset % text.length, compilation);
    }),
    RUNS,
  );
});

it('answers any mutated formula, condition or setting', () => {
  const model = modelOf('const n = [1] var x: int var a: bool main = skip');
  fc.assert(
    fc.property(mutations, (changes) => {
      for (const { value, diagnostics } of [
        compileFormula(mutate('always[0..2] (a until x = 1)', changes), model),
        compileCondition(mutate('known(x) and x in {1}', changes), model),
        parseSetting(mutate('n=[1, {2}, -C4]', changes), model),
      ]) {
        expect(value === undefined).toBe(hasErrors(diagnostics));
      }
    }),
    RUNS,
  );
});

it('answers a patch with any text in its boxes and wires between any ports', () => {
  const patches = fc.oneof(
    randomPatch,
    randomText.map((text) => textToPatch(text).value),
  );
  const texts = fc.array(
    fc.tuple(
      place,
      fc.oneof(
        mutations,
        fc.array(scrap, { maxLength: 2 }).map((words) => [[0, 999, words.join('')]]),
      ),
    ),
    { maxLength: 3 },
  );
  const wires = fc.array(fc.tuple(place, fc.nat(1), place, fc.nat(2)), { maxLength: 3 });
  fc.assert(
    fc.property(patches, texts, wires, (sound, retyped, added) => {
      const patch = structuredClone(sound);
      const boxes = boxesOf(patch);
      for (const [position, changes] of retyped) {
        const box = boxes[position % boxes.length];
        box.text = mutate(box.text, changes);
        completeBox(box.text, box.text.length, []);
      }
      const [tab] = patch.tabs;
      const idAt = (position: number) => tab.boxes[position % tab.boxes.length].id;
      for (const [index, [from, outlet, to, inlet]] of added.entries()) {
        tab.wires.push({ id: `extra${index}`, from: idAt(from), outlet, to: idAt(to), inlet });
      }
      const compilation = compilePatch(patch);
      expectAnswer(compilation);
      expect(compilation.boxes.size).toBe(boxes.length);
      const applied = applyText(patch, `${patchToText(patch).text} `).value;
      if (compilation.model) expect(shapeOf(modelOf(applied))).toEqual(shapeOf(compilation.model));
      if (applied) expect(readPatch(writePatch(applied)).diagnostics).toEqual([]);
      expect(readPatch(writePatch(patch)).value).toEqual(patch);
    }),
    RUNS,
  );
});

it('answers any mutated file, and agrees with JSON.parse on what is JSON', () => {
  const files = fc.oneof(
    randomPatch.map((patch) => ['m.talea', writePatch(patch)]),
    randomText.map((text) => ['m.json', JSON.stringify(modelOf(text))]),
  );
  fc.assert(
    fc.property(files, mutations, place, fc.jsonValue({ maxDepth: 1 }), ([file, sound], changes, victim, value) => {
      const text = mutate(sound, changes).replace(/[\u00a0\u202f\ufeff]/g, '');
      expectAnswer(compileFile(text, { file }));
      if (parseJson(text, 1000).diagnostics.length > 0) expect(() => JSON.parse(text)).toThrow();

      let count = 0;
      JSON.parse(sound, () => count++);
      let left = victim % count;
      const swapped = JSON.stringify(JSON.parse(sound, (_, old) => (left-- === 0 ? value : old)));
      const { model, diagnostics } = compileFile(swapped, { file });
      expect(model === undefined).toBe(hasErrors(diagnostics));
      if (model) modelOf(printModel(model));
    }),
    RUNS,
  );
});
