import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compileFile } from '../../../compiler/compile.ts';
import { formatDiagnostic } from '../../../compiler/diagnostics/diagnostic.ts';
import { readPatch, writePatch } from '../../../compiler/patch/file.ts';
import { boxesOf, patchOf, shapeOf } from '../models.ts';

const sample = (ending: string) => readFileSync(new URL(`../samples/version-1.${ending}`, import.meta.url), 'utf8');
const SAVED = writePatch(patchOf({ m: 'main', p: 'play(60)' }, 'm>p'));
const refusalOf = (text: string) => readPatch(text).diagnostics.map((one) => formatDiagnostic(one, 'm.talea'));

// These files are what users have saved. They must never be changed to make a test pass.
describe('version 1', () => {
  it.each(['ntcc', 'talea', 'json'])('of a .%s file gives the tree that it always gave', (ending) => {
    const { model, diagnostics } = compileFile(sample(ending), { file: `sample.${ending}` });
    expect(diagnostics).toEqual([]);
    expect(shapeOf(model)).toEqual(shapeOf(JSON.parse(sample('json'))));
  });

  it('of a patch is saved again byte for byte', () => {
    expect(writePatch(readPatch(sample('talea')).value)).toBe(sample('talea'));
  });
});

describe('a patch file', () => {
  it('keeps the fields and boxes that it does not understand', () => {
    const saved = JSON.parse(SAVED.replace('"tempo"', '"__proto__": { "x": 1 }, "view": [1, { "zoom": 2 }], "tempo"'));
    saved.score = 'not a score';
    saved.tabs[0].colour = 'red';
    saved.tabs[0].boxes.push({ id: 'u', text: 'osc~ "440\n</script>', x: 1, y: 2, gain: null });
    saved.tabs[0].wires[0].bend = [3];
    expect(JSON.parse(writePatch(readPatch(JSON.stringify(saved)).value))).toEqual(saved);
  });

  it('is written the same whatever the order of its keys', () => {
    const reversed = JSON.parse(SAVED, (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    expect(writePatch(reversed)).toBe(SAVED);
  });

  it('opens with a byte-order mark, Windows lines and non-breaking spaces', () => {
    const odd = `\ufeff${SAVED.replaceAll('\n', '\r\n').replaceAll('  ', '\u00a0\u00a0')}`;
    expect(readPatch(odd)).toEqual(readPatch(SAVED));
  });

  it('mends what a merge or a hand edit leaves', () => {
    const tabs = [
      { boxes: [{ id: 'b1', text: 'main' }, { kind: 'scope' }, 'skip'] },
      {
        boxes: [
          { id: 'b1', text: 'def A' },
          { id: 'b2', text: 60, x: 'left' },
        ],
        wires: [{ from: 'b1', to: 'b2' }],
      },
    ];
    const { value, diagnostics } = readPatch(JSON.stringify({ format: 'talea-patch', version: 1, tabs }));
    expect(boxesOf(value).map(({ id, text, x }) => [id, text, x])).toEqual([
      ['b1', 'main', 0],
      ['b3', '', 0],
      ['b4', 'skip', 0],
      ['b5', 'def A', 0],
      ['b2', '60', 0],
    ]);
    expect(value.tabs[1].wires).toEqual([{ id: 'w1', from: 'b5', outlet: 0, to: 'b2', inlet: 0 }]);
    expect(diagnostics).toMatchObject([{ severity: 'warning', at: { box: 'b5' } }]);
  });

  it.each([
    ['', 'm.talea:1:1: the file is empty'],
    [SAVED.slice(0, 150), 'cut short'],
    [
      SAVED.replace('"tempo": 120,', '"tempo": 120'),
      'm.talea:5:3: the file is not valid JSON: expected `,` or a closing bracket',
    ],
    [SAVED.replace('  "tempo"', '<<<<<<< HEAD\n"tempo"'), 'm.talea:4:1: a merge has left its conflict markers'],
    [
      SAVED.replace('  "tempo"', '// Fast\n"tempo"'),
      'm.talea:4:1: the file is not valid JSON: it cannot have comments',
    ],
    ['{ "tabs": [1, ] }', 'a comma cannot stand before a closing bracket'],
    [SAVED.replace('"version": 1', '"version": 2'), 'comes from a newer version of Talea (format 2;'],
    [SAVED.replace('"tempo": 120', '"tempo": "fast"'), 'the tempo must be a number'],
    [SAVED.replace('"inlet": 0', '"inlet": -1'), 'wire 1 of tab 1'],
    ['[]', 'not a Talea patch'],
    ['null', 'not a Talea patch'],
  ])('is refused with its cause (%#)', (text, cause) => {
    expect(readPatch(text).value).toBeUndefined();
    expect(refusalOf(text)).toEqual([expect.stringContaining(cause)]);
  });
});
