import { describe, expect, it } from 'vitest';
import { compilePatch } from '../../../compiler/compile.ts';
import { printModel } from '../../../compiler/print/model.ts';
import { messagesOf, modelOf, patchOf, shapeOf, tabOf } from '../models.ts';

const NAMES = { x: 'var x, count: 0..9', c: 'cell c: int = 0', m: 'main' };
const TEXT = 'var x, count: 0..9 cell c: int = 0 ';

describe('a patch means what its text does', () => {
  it.each([
    [{}, '', 'skip'],
    [{ a: 'play C4', b: 'play(D4)' }, 'm>b m>a', 'play(D4) || play(C4)'],
    [{ p: '||', a: 'skip', b: 'play(1)' }, 'm>p p.1>a p>b', 'play(1) || skip'],
    [
      { w: 'when x > 1 do', u: 'unless x = 2 next', n: 'next 2' },
      'm>w w>u u>n',
      'when x > 1 do unless x = 2 next next[2] skip',
    ],
    [{ s: 'sum', a: 'play(1)', b: 'skip' }, 'm>s s.3>a s>b s>a', 'sum { skip || play(1), play(1) }'],
    [{ s: 'prob 3 x', a: 'play(1)' }, 'm>s s.1>a', 'prob { 3: skip, x: play(1) }'],
    [{ s: 'prob i in 0..2: i + 1', a: 'play(i)' }, 'm>s s>a', 'prob i in 0..2 { i + 1: play(i) }'],
    [{ l: 'local a, b[]: bool', t: 'tell a' }, 'm>l l>t', 'local a: bool do local b[]: bool do tell a'],
    [{ w: 'when', g: '>=', v: 'x', n: '3' }, 'm>w g>w.1 v>g n>g.1', 'when x >= 3 do skip'],
    [{ p: 'play', t: '* 2', s: '- 12', v: '-12' }, 'm>p t>p.1 s>t v>s', 'play((-12 - 12) * 2)'],
    [{ p: 'play(?, velocity: ?)', v: 'x' }, 'm>p v>p.1 v>p.2', 'play(x, velocity: x)'],
    [{ a: '? := ?', v: 'c', f: 'max', k: 'count' }, 'm>a v>a.1 f>a.2 v>f k>f.1', 'c := max(c, count)'],
    [{ s: '*', t: 'tell x = // half typed', v: '1' }, 'm>s s>t v>t.1', '*tell x = 1'],
  ])('lowers %j', (boxes, wires, process) => {
    expect(shapeOf(modelOf(patchOf({ ...NAMES, ...boxes }, wires)))).toEqual(
      shapeOf(modelOf(`${TEXT}main = ${process}`)),
    );
  });

  it('gives each form its box, and quotes a wired box with its values', () => {
    const { main } = modelOf(patchOf({ ...NAMES, t: 'tell', e: '= 2', v: 'x' }, 'm>t e>t.1 v>e'));
    expect(main.at).toEqual({ text: 'tell x = 2', box: 't' });
  });

  it('lets a box override a setting', () => {
    expect(modelOf({ ...patchOf({ m: 'main', t: 'tempo 66' }), tempo: 90, seed: 7 })).toMatchObject({
      tempo: 66,
      seed: 7,
    });
  });

  it('tells a call from a variable of the same name by its wires', () => {
    const patch = patchOf({ ...NAMES, a: 'x', p: 'play', v: 'x' }, 'm>a m>p v>p.1', tabOf({ d: 'def x' }, '', 't2'));
    expect(shapeOf(modelOf(patch))).toEqual(shapeOf(modelOf(`${TEXT}def x = skip main = x || play(x)`)));
  });
});

describe('shared boxes and loops', () => {
  it('makes a loop a definition, and passes it the names from above', () => {
    const boxes = {
      m: 'main',
      e: 'par i in 0..1',
      l: 'local cell k: int = 0',
      p: 'parallel',
      a: 'k := k + i',
      n: 'next',
    };
    expect(printModel(modelOf(patchOf(boxes, 'm>e e>l l>p p>a p.1>n n>p')))).toBe(
      'def Main_p(i, var k) = k := k + i || next Main_p(i, k)\n\nmain = par i in 0..1 { local cell k: int = 0 do Main_p(i, k) }\n',
    );
  });

  it('keeps a shared `when` as the guard of its branch', () => {
    const patch = patchOf({ ...NAMES, s: 'sum', w: 'when x = 1', p: 'play(1)' }, 'm>s m>w s>w w>p');
    expect(printModel(modelOf(patch))).toContain('main = sum { when x = 1 do Main_w } || when x = 1 do Main_w');
  });

  it('stays linear when every box is shared', () => {
    const ids = Array.from({ length: 3000 }, (_, index) => `n${index}`);
    const wires = ids.map((id, index) => `${ids[index - 1] ?? 'm'}>${id} ${ids[index - 2] ?? 'm'}>${id}`);
    const model = modelOf(
      patchOf({ m: 'main', ...Object.fromEntries(ids.map((id) => [id, 'next'])) }, wires.join(' ')),
    );
    expect(printModel(model).length).toBeLessThan(60 * ids.length);
  });

  it.each(['parallel', 'next[0]', '!', 'wait x = 1', '*[0..2]'])('marks the wires of a loop through `%s`', (text) => {
    const { diagnostics } = compilePatch(
      patchOf({ ...NAMES, a: 'when x = 1', b: text, n: 'next' }, 'm>a a>b b>a b>n n>a'),
    );
    expect(diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining('no delay'), wires: ['a>b', 'b>a'] },
    ]);
  });

  it.each(['next', 'next[x]', 'unless x = 1', '*[1..2]'])('takes `%s` as a delay', (text) => {
    expect(messagesOf(patchOf({ ...NAMES, a: text }, 'm>a a>a'))).toEqual([]);
  });

  it('refuses a name that differs between the wires into a box', () => {
    const patch = patchOf({ ...NAMES, l: 'let x = 1', n: 'next', p: 'play(x)' }, 'm>l l>n m>n n>p');
    expect(messagesOf(patch)).toEqual([expect.stringContaining('box n "next": `x` is not the same thing')]);
  });
});

describe('mistakes in a patch', () => {
  it('are all found at once, each on its box or wire', () => {
    const boxes = {
      a: 'when x >> 1',
      b: 'play(y)',
      w: 'when',
      p: 'play',
      v: '1',
      s: '+',
      t: '+ 1',
      k: 'var k',
      u: 'play(k)',
    };
    const { diagnostics, model } = compilePatch(
      patchOf({ ...NAMES, ...boxes }, 'm>a a>b m>w m>p v>b b>u m>u s>p.1 v>s t>s.1 s>t'),
    );
    expect(model).toBeUndefined();
    expect(diagnostics.map(({ at, wires, span }) => `${wires?.sort() ?? at.box} ${span?.start ?? ''}`).sort()).toEqual(
      ['a 8', 'b 5', 'b>u ', 'k 5', 's>t,t>s.1 ', 'v>b ', 'w '].sort(),
    );
  });

  it('suggest a definition for a misspelt call', () => {
    const patch = patchOf({ m: 'main', a: 'anser' }, 'm>a', tabOf({ d: 'def Answer' }, '', 't2'));
    expect(messagesOf(patch)).toEqual(['m: box a "anser": `anser` is not defined; did you mean `Answer`?']);
  });

  it('do not stop the music from a loose box', () => {
    const boxes = {
      p: 'play(1)',
      a: 'when',
      b: 'play(nope)',
      e: '',
      u: 'osc~ 440',
      v: '+ nada',
      l: 'next[0]',
      z: 'slider x',
    };
    const { model, diagnostics, boxes: facts } = compilePatch(patchOf({ ...NAMES, ...boxes }, 'm>p a>b a>p l>l'));
    expect(shapeOf(model.main)).toEqual(shapeOf(modelOf('main = play(1)').main));
    expect(diagnostics.map(({ severity, at }) => `${severity} ${at.box}`).sort()).toEqual(
      [...'beluvz'].map((id) => `warning ${id}`),
    );
    expect([...facts].filter(([, { loose }]) => loose).map(([id]) => id)).toEqual([...'abeuvl']);
  });

  it('include a patch that nothing starts', () => {
    expect(messagesOf(patchOf({ m: 'main', p: 'play(1)' }))).toEqual([
      'm: box m "main": warning: nothing runs until it is wired from `main`',
    ]);
    expect(messagesOf(patchOf({ p: 'play(1)' }))).toEqual([expect.stringContaining('there is no `main` box')]);
    expect(messagesOf(patchOf({ m: 'main' }, 'm>gone'))).toEqual([expect.stringContaining('is not on its tab')]);
  });
});
