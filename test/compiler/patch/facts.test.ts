import { expect, it } from 'vitest';
import { describeBox, tabName } from '../../../compiler/patch/facts.ts';
import { describeBoxes } from '../../../compiler/patch/read-boxes.ts';
import { whyNotWire } from '../../../compiler/patch/wiring.ts';
import { patchOf, tabOf } from '../models.ts';

it.each([
  ['main', 'head', [], ['starts']],
  ['when', 'process', ['runs when', 'condition'], ['do']],
  ['when x > 1', 'process', ['runs when'], ['do']],
  ['play(?, velocity: ? + 1)', 'process', ['runs when', 'pitch', 'velocity'], []],
  ['control', 'process', ['runs when', 'number', 'value'], []],
  ['prob 3, w + 1', 'process', ['runs when'], ['3', 'w + 1']],
  ['Answer', 'process', ['runs when'], []],
  ['*', 'process', ['runs when'], ['some unit']],
  ['* 2', 'value', ['value'], ['value']],
  ['inScale', 'value', ['pitch', 'notes'], ['value']],
  ['pitch', 'value', [], ['value']],
  ['tempo 90', 'declaration', [], []],
  ['tempo(90)', 'process', ['runs when'], []],
  ['keyboard', 'control', [], []],
  [' // when', 'comment', [], []],
  ['when (', 'broken', ['runs when'], ['starts']],
  ['var x: ?..9', 'broken', [], []],
  ['@', 'broken', [''], ['']],
])('knows the ports of `%s`', (text, role, inlets, outlets) => {
  const facts = describeBox(text, new Set(['Answer']));
  expect([facts.role, facts.inlets.map(({ label }) => label), facts.outlets.map(({ label }) => label)]).toEqual([
    role,
    inlets,
    outlets,
  ]);
});

it('keeps a spare outlet on a choice, and a port for every wire', () => {
  const facts = describeBoxes(patchOf({ s: 'sum', p: 'play(1)', b: '@' }, 's.2>p p>b.2'));
  expect([facts.get('s').outlets.length, facts.get('p').outlets.length, facts.get('b').inlets.length]).toEqual([
    4, 1, 3,
  ]);
});

it('names a tab after its head, even a broken one', () => {
  expect(['main', ' def Écho(a', 'play'].map((text) => tabName(tabOf({ a: '// def No', b: text })))).toEqual([
    'main',
    'Écho',
    'untitled',
  ]);
});

it.each([
  ['w>p', undefined],
  ['w>w', undefined],
  ['b>p.1', undefined],
  ['m>w', 'already wired'],
  ['a>w', 'a value cannot start a process'],
  ['m>p.1', 'takes a value (pitch)'],
  ['a>w.1', 'already has a value'],
  ['b>a', 'cannot depend on itself'],
  ['p>w', 'starts nothing'],
  ['w>m', 'nothing is wired into a head'],
  ['a>p.2', 'type `?`'],
])('judges the wire %s', (wire, reason) => {
  const patch = patchOf({ m: 'main', w: 'when', p: 'play', a: '+ 1', b: '> 2' }, 'm>w a>b b>w.1');
  expect(whyNotWire(patch.tabs[0], tabOf({}, wire).wires[0], describeBoxes(patch))).toEqual(
    reason && expect.stringContaining(reason),
  );
});
