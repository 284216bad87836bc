import { expect, it } from 'vitest';
import { compileText } from '../../../compiler/compile.ts';
import { convertFile } from '../../../compiler/convert/convert-file.ts';
import { readPatch, writePatch } from '../../../compiler/patch/file.ts';
import { usedPaths } from '../../../compiler/use/used-files.ts';
import { compiled, messagesOf, modelOf, patchOf, shapeOf, tabOf } from '../models.ts';
import { play } from '../playing.ts';

const FILES = {
  'voices.talea': writePatch(
    patchOf(
      { u: 'use "scale.ntcc"', n: 'const n = 2', v: 'var low, unused: 0..127', m: 'main', p: 'play(1)', loose: '@' },
      'm>p',
      tabOf({ d: 'def Voice', e: 'next[n]', s: 'Step(low)' }, 'd>e e>s e>e', 't2'),
      tabOf({ o: 'def Other' }, '', 't3'),
    ),
  ),
  'scale.ntcc': 'use "voices.talea" use "m.ntcc" const root = C4\ndef Step(k) = play(root + k)',
  'other.ntcc': 'const n = 3 var low: bool',
  'broken.ntcc': 'def Bad = play(nope)',
  'newer.talea': '{ "format": "talea-patch", "version": 9 }',
  'm.ntcc': 'never read',
};
const options = {
  file: 'm.ntcc',
  load: (path: string) => (path in FILES ? { file: path, text: FILES[path] } : { problem: 'there is no such file' }),
};
const namesOf = (list: { name: string }[]) => list.map(({ name }) => name).sort();

it('borrows just what is needed, through other files and round circles', () => {
  const { model, diagnostics, names } = compiled(
    patchOf({ u: 'use "voices.talea"', m: 'main', v: 'Voice' }, 'm>v'),
    options,
  );
  expect(diagnostics).toEqual([]);
  expect([model.definitions, model.constants, model.variables].map(namesOf)).toEqual([
    ['Step', 'Voice', 'Voice_e'],
    ['n', 'root'],
    ['low'],
  ]);
  expect(model.definitions.find(({ name }) => name === 'Step').at).toMatchObject({ file: 'scale.ntcc', line: 2 });
  expect(model.main).toMatchObject({ kind: 'call' });
  expect(namesOf(names)).toContain('Other');
});

it("does not take a counter or a local for a used file's name", () => {
  const uses = 'use "voices.talea" use "other.ntcc"';
  const model = modelOf(`${uses} main = prob n in 1..2 { n: local low: 0..9 do play(low + n) }`, options);
  expect([model.constants, model.variables]).toEqual([[], []]);
  expect(namesOf(modelOf('use "other.ntcc" main = par n in 0..n { play(n) }', options).constants)).toEqual(['n']);
});

it('lets a model set the constants of a used file', () => {
  const { constants } = modelOf('use "voices.talea" const n = 5 main = Voice', options);
  expect(constants.filter(({ name }) => name === 'n')).toMatchObject([{ value: { value: 5 } }]);
});

it.each([
  ['use "gone.talea" main = Voice', ['m:1:1: "gone.talea" cannot be used: there is no such file']],
  ['use "notes.txt" main = skip', ['m:1:1: "notes.txt" cannot be used: only a `.talea` or `.ntcc` file can be']],
  ['use "newer.talea" main = skip', ['newer version of Talea']],
  [
    'use "broken.ntcc" main = Bad',
    ['broken.ntcc:1:16: `nope` is not declared', 'm:1:1: there is a mistake in broken.ntcc'],
  ],
  ['use "voices.talea" def Step(k) = skip main = Voice', ['m:1:20: `Step` is also declared at scale.ntcc:2:1']],
])('explains %s', (text, messages) => {
  expect(messagesOf(text, options)).toEqual(messages.map((message) => expect.stringContaining(message)));
});

it('exports a model that stands alone', () => {
  const text = '// Title\nuse "voices.talea"\n// Mine\nmain = Voice';
  const shape = shapeOf(modelOf(text, options));
  const exported = convertFile(text, 'ntcc', options).value;
  expect(exported.match(/\/\/.*/g)).toEqual(['// Title', '// Mine']);
  expect(shapeOf(modelOf(exported))).toEqual(shape);
  expect(shapeOf(modelOf(readPatch(convertFile(text, 'talea', options).value).value))).toEqual(shape);
});

it('lists the paths that a model uses, and none from its comments', () => {
  expect(usedPaths('use “a.talea” // use "b.talea"\nmain = send("use")')).toEqual(['a.talea']);
  expect(usedPaths(FILES['voices.talea'])).toEqual(['scale.ntcc']);
});

it('gives a borrowed input the value at which its slider starts, unless the model has its own', () => {
  const text = 'const low = 40\ninput key: 0..127\nslider key = low + 2\ndef Voice = play(key)';
  const load = (file: string) => ({ file, text });
  const heard = (own: string) =>
    play(compileText(`use "voice.ntcc"\n${own}\nmain = Voice`, { file: 'm.ntcc', load }).model, 1).pitches;
  expect(['', 'slider key = 50', 'input key: 0..127 = 60'].map(heard)).toEqual([[42], [50], [60]]);
});
