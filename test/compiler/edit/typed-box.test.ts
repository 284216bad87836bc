import { describe, expect, it } from 'vitest';
import { compilePatch } from '../../../compiler/compile.ts';
import { applyFix } from '../../../compiler/edit/fixes.ts';
import { type Attachment, createBox, retypeBox } from '../../../compiler/edit/typed-box.ts';
import { layOut } from '../../../compiler/layout/lay-out.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { boxesOf, messagesOf, patchOf, tabOf } from '../models.ts';
import { textsOf, wiresOf } from './reading.ts';

describe('a new box', () => {
  const patch = layOut(patchOf({ main: 'main', when: 'when', play: 'play(60)' }, 'main>when when>play'));
  const typed = (text: string, attachment: Attachment) =>
    createBox(patch, 't1', { text, at: { x: 40, y: 136 }, attachment });
  const onWhen: Attachment = { kind: 'box', box: 'when' };

  it('hangs under the selected box, feeds it if it is a value, and explains it if it is a comment', () => {
    expect(wiresOf(typed('next', onWhen).patch).at(-1)).toBe('when>next');
    expect(wiresOf(typed('1 < 2', onWhen).patch).at(-1)).toBe('1 < 2>when.1');
    expect(wiresOf(typed('var x: bool', onWhen).patch)).toEqual(wiresOf(patch));
    expect(boxesOf(typed('// why', onWhen).patch).at(-1)?.about).toBe('when');
  });

  it('pushes down what it now starts when it goes onto a wire', () => {
    const inserted = typed('next', { kind: 'wire', wire: 'when>play' }).patch;
    expect(wiresOf(inserted)).toEqual(['main>when', 'when>next', 'next>play(60)']);
    expect(boxesOf(inserted).map(({ y }) => y)).toEqual([40, 88, 184, 136]);
  });

  it('is kept, with the reason, when the wire that was drawn for it does not fit', () => {
    const made = typed('var x: bool', { kind: 'outlet', end: { box: 'main', port: 0 } });
    expect([textsOf(made.patch).at(-1), made.unwired]).toEqual(['var x: bool', 'this box takes no wires']);
  });

  it('becomes a tab and a call if it is a definition', () => {
    const made = typed('def Echo(p, var S[,])', onWhen).patch;
    expect([wiresOf(made).at(-1), textsOf(made, 1)]).toEqual(['when>Echo(?, ?)', ['def Echo(p, var S[,])']]);
  });
});

describe('retyping', () => {
  const patch = patchOf(
    { x: 'var x, y: 0..9', main: 'main', tell: 'tell x > y', call: 'Echo(x)' },
    'main>tell main>call',
    tabOf({ head: 'def Echo(x)', play: 'play(x)' }, 'head>play', 't2'),
  );
  const retyped = (id: string, text: string) =>
    boxesOf(retypeBox(patch, boxesOf(patch).filter((box) => box.id === id)[0], text, compilePatch(patch).names))
      .filter((box, index) => box.text !== boxesOf(patch)[index].text)
      .map((box) => box.text);

  it('renames the uses of a declared name, within its scope', () => {
    expect(retyped('x', 'var top, y: 0..20')).toEqual(['var top, y: 0..20', 'tell top > y', 'Echo(top)']);
    expect(retyped('head', 'def Echo(p)')).toEqual(['def Echo(p)', 'play(p)']);
    expect(retyped('head', 'def Reply(x)')).toEqual(['Reply(x)', 'def Reply(x)']);
  });

  it.each([
    ['x', 'var w, x, y: 0..9'],
    ['x', 'var y: 0..9'],
    ['x', 'var y, x: 0..9'],
    ['x', 'play(z)'],
    ['x', 'const limit = 3'],
    ['tell', 'tell z > y'],
  ])('renames nothing when box %s becomes %s', (id, text) => {
    expect(retyped(id, text)).toEqual([text]);
  });
});

describe('a fix', () => {
  function fixed(patch: Patch, kind: string): Patch {
    const [diagnostic] = compilePatch(patch).diagnostics;
    return applyFix(patch, diagnostic, (diagnostic.fixes ?? []).filter((fix) => fix.kind === kind)[0]);
  }

  it('corrects a name, declares it, or gives it a tab', () => {
    const misspelt = patchOf({ x: 'var pitch: 0..127', main: 'main', tell: 'tell pich = 60' }, 'main>tell');
    expect(textsOf(fixed(misspelt, 'replace'))[2]).toBe('tell pitch = 60');
    expect(messagesOf(fixed(misspelt, 'declare'))).toEqual([]);
    expect(textsOf(fixed(patchOf({ main: 'main', call: 'Echo(60)' }, 'main>call'), 'declare'), 1)[0]).toMatch(
      /^def Echo\(/,
    );
  });
});
