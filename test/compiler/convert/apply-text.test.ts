import { expect, it } from 'vitest';
import { applyText } from '../../../compiler/convert/apply-text.ts';
import { patchToText } from '../../../compiler/convert/patch-to-text.ts';
import { textToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { tabName } from '../../../compiler/patch/facts.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { boxesOf, modelOf, patchOf, shapeOf, tabOf } from '../models.ts';

/** Edits a patch's text and applies it. Gives what changed: boxes that went, came, or were retyped in place. */
function edit(patch: Patch, from: string | RegExp, to: string) {
  const text = patchToText(patch).text.replace(from, to);
  const applied = applyText(patch, text).value;
  expect(shapeOf(modelOf(applied))).toEqual(shapeOf(modelOf(text)));
  const before = new Map(boxesOf(patch).map((box) => [box.id, box]));
  const changes = boxesOf(applied).flatMap((box) => {
    const old = before.get(box.id);
    before.delete(box.id);
    if (!old) return [`+ ${box.text}`];
    expect([box.x, box.y]).toEqual([old.x, old.y]);
    return old.text === box.text ? [] : [`${box.id}: ${box.text}`];
  });
  return { applied, changes: [...changes, ...[...before.keys()].map((id) => `- ${id}`)] };
}

const BOXES = {
  x: 'var x:0..9',
  m: 'main',
  all: 'parallel',
  w: 'when',
  more: '> 2',
  v: 'x',
  p: 'play C4 // soft',
  q: 'play(C4)',
  n: 'next',
  call: 'Echo(1)',
  note: '// The loop',
  idea: 'play(99)',
};
const PATCH = patchOf(
  BOXES,
  'm>all all>w more>w.1 v>more w>p all.1>q all.2>n n>all all.2>call',
  tabOf({ d: 'def Echo(k)', e: 'play(k)' }, 'd>e', 't2'),
);
PATCH.tabs[0].boxes[10].about = 'n';

it('changes nothing for a change of spacing', () => {
  expect(edit(PATCH, 'main =', 'main  =').applied).toEqual(PATCH);
});

it.each([
  ['a retyped box', 'Echo(1)', 'Echo(2)', ['call: Echo(2)']],
  ['a new box', 'Echo(1)', 'Echo(1) || play(D4)', ['+ play(D4)']],
  ['a box put around another', 'Echo(1)', '!Echo(1)', ['+ !']],
  ['a removed box', '|| play(C4)', '', ['- q']],
  ['a new condition in place of value boxes', 'x > 2', 'x > 3', ['w: when x > 3', '- more', '- v']],
  ['a new type', '0..9', '0..99', ['x: var x: 0..99']],
  ['a new declaration', 'var', 'const k = 1 var', ['+ const k = 1']],
  ['a reworded comment', 'The loop', 'Round again', ['note: // Round again']],
  ['a renamed definition', /Echo/g, 'Reply', ['call: Reply(1)', 'd: def Reply(k)']],
])('touches nothing but %s', (_, from, to, changes) => {
  const edited = edit(PATCH, from, to);
  expect(edited.changes).toEqual(changes);
  expect(edited.applied.tabs).toHaveLength(2);
});

it('gives a loop a tab once the text says what wires cannot, and leaves other loops alone', () => {
  const other = tabOf({ d: 'def Other', o: 'next' }, 'd>o o>o', 't2');
  const patch = patchOf({ m: 'main', l: 'let i = 1', n: 'next', p: 'play(i)' }, 'm>l l>n n>p n>n', other);
  const { tabs } = edit(patch, '|| Main_n(i)', '|| Main_n(i + 1)').applied;
  expect(tabs.map(tabName)).toEqual(['main', 'Main_n', 'Other']);
  expect(tabs[2]).toEqual(other);
});

it('parts a shared box when one of its uses changes', () => {
  const patch = patchOf({ m: 'main', n: 'next', p: 'play(1)' }, 'm>p m>n n>p');
  expect(edit(patch, 'play(1)', 'play(2)').changes).toEqual(['+ play(2)']);
  expect(edit(patch, /play\(1\)/g, 'play(2)').changes).toEqual(['p: play(2)']);
});

it('keeps the tail of a melody when a note goes into its middle', () => {
  const patch = textToPatch('main = play(1) || next (play(1) || next (play(3) || next play(1)))').value;
  const { applied, changes } = edit(patch, /next \(play\(3\).*/, 'next (play(2) || $&)');
  expect(changes).toEqual(['+ next', '+ play(2)']);
  expect(applied.tabs[0].wires).toEqual(
    expect.arrayContaining(patch.tabs[0].wires.slice(0, 3).filter(({ from }) => from === 'b1')),
  );
});

it('takes the settings from the text, and keeps what the text does not show', () => {
  const patch = { ...patchOf({ m: 'main' }), title: 'Old', seed: 5, later: [1], score: { objects: [], relations: [] } };
  const { value } = applyText(patch, 'tempo 90 main = skip');
  expect(value).toEqual({ ...patch, title: undefined, seed: 1, tempo: 90 });
});

it('refuses a text that cannot be parsed, but not one with an unknown name', () => {
  expect(applyText(PATCH, 'main = when').value).toBeUndefined();
  expect(boxesOf(applyText(PATCH, 'main = play(nope)').value).map(({ text }) => text)).toContain('play(nope)');
});
