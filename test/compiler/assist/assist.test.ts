import { describe, expect, it } from 'vitest';
import { bindInput } from '../../../compiler/assist/binding.ts';
import { completeBox, completeText } from '../../../compiler/assist/complete.ts';
import { hoverAt } from '../../../compiler/assist/hover.ts';
import { renameInPatch, thingAt } from '../../../compiler/assist/rename.ts';
import { compilePatch, compileText } from '../../../compiler/compile.ts';
import { parametersOfBody } from '../../../compiler/edit/parameters.ts';
import { boxesOf, modelOf, patchOf, tabOf } from '../models.ts';

const TEXT = 'var pitch: 0..127 input pedal: bool port synth: out def Answer(k) = skip\n';

describe('completion', () => {
  const { names } = compileText(`${TEXT}main = skip`);

  it.each([
    ['wh', 'when'],
    ['metro', '!'],
    ['ans', 'Answer('],
    ['>', '>'],
    ['when pi', 'pitch'],
    ['when midi.he', 'midi.held'],
    ['tell dist', 'distinct('],
    ['play(60, vel', 'velocity: '],
    ['play(60, port: ', 'synth'],
    ['var x: b', 'bool'],
    ['local x: r', 'real'],
    ['toggle p', 'pedal'],
    ['property p = alw', 'always'],
    ['var pi', undefined],
    ['// wh', undefined],
    ['send("/pi', undefined],
    ['play(6', undefined],
  ])('in the box `%s` offers %s first', (text, first) => {
    expect(completeBox(text, text.length, names)[0]?.insert).toBe(first);
  });

  it.each([
    ['main = p', 'play'],
    ['main = next[2] A', 'Answer('],
    ['main = when pedal do (skip || un', 'unless'],
    ['main = when p', 'pitch'],
    ['main = prob { 1: skip, p', 'pitch'],
    ['main = prob { 1: skip, 2: p', 'play'],
    ['main = sum p in {1, 2} { p', 'play'],
    ['main = skip\nco', 'const'],
    ['def Echo(p', undefined],
  ])('after the text `%s` offers %s first', (typed, first) => {
    const text = TEXT + typed;
    expect(completeText(`${text} rest`, text.length, names)[0]?.insert).toBe(first);
  });
});

describe('hover', () => {
  const text = `${TEXT}main = *play(Bb4 * 1) || Answer(midi.pitch) property p = next pedal`;
  it.each([
    ['Answer(midi', 'def Answer(k)', 'A definition.'],
    ['midi.pitch', 'midi.pitch', 'The last pitch struck'],
    ['Bb4', 'Bb4', 'MIDI note 70.'],
    ['*play', '*\n*[2..8]', 'now or in some later unit'],
    ['* 1', 'a * b', 'Multiplies'],
    ['next pedal', 'next', 'Holds if'],
  ])('explains %s', (words, title, help) => {
    expect(hoverAt(text, text.indexOf(words), compileText(text))).toMatchObject({
      title,
      help: expect.stringContaining(help),
    });
  });
});

const PATCH = patchOf(
  {
    x: 'var x: int',
    k: 'port keys: in',
    m: 'main',
    l: 'let x = x + keys.pitch',
    n: 'next',
    p: 'play(x) // x',
    c: 'Echo(x)',
    i: 'play(x)',
  },
  'm>l l>n n>n n>p m>c',
  tabOf({ d: 'def Echo(y)', o: 'local cell s[]: int', t: 's[y] := x' }, 'd>o o>t', 't2'),
);

describe('renaming', () => {
  const rename = (box: string, offset: number, name: string) => {
    const { names } = compilePatch(PATCH);
    const { value, diagnostics } = renameInPatch(PATCH, thingAt(names, offset, box), name, names);
    const before = boxesOf(PATCH);
    return value
      ? boxesOf(value).flatMap(({ text }, index) => (text === before[index].text ? [] : [text]))
      : diagnostics[0].message;
  };

  it('follows scope, into loops and loose boxes', () => {
    expect(rename('x', 4, 'top')).toEqual([
      'var top: int',
      'let x = top + keys.pitch',
      'Echo(top)',
      'play(top)',
      's[y] := top',
    ]);
    expect(rename('p', 5, 'held')).toEqual(['let held = x + keys.pitch', 'play(held) // x']);
    expect(rename('c', 0, 'A1')).toEqual(['A1(x)', 'def A1(y)']);
    expect(rename('l', 13, 'pads')).toEqual(['port pads: in', 'let x = x + pads.pitch']);
  });

  it('refuses a name that would change the meaning', () => {
    expect(rename('x', 4, 'y')).toContain('already means something else');
    expect(rename('d', 9, 'x')).toContain('already means something else');
    expect(rename('x', 4, 'played')).toContain('already declared');
    expect(rename('x', 4, 'C4')).toContain('cannot be a name');
    expect(rename('l', 19, 'key')).toContain('built in');
  });
});

it('finds the parameters of a definition around some boxes', () => {
  const parameters = (...boxes: string[]) =>
    parametersOfBody(
      PATCH,
      PATCH.tabs.find((tab) => tab.boxes.some(({ id }) => id === boxes[0])),
      new Set(boxes),
    );
  expect(parameters('t')).toEqual([{ name: 'y' }, { name: 's', byReference: true, dimensions: 1 }]);
  expect(parameters('n', 'p')).toEqual([{ name: 'x' }]);
  expect(parameters('l', 'n', 'p')).toEqual([]);
});

it('binds an input to a controller, and frees it again', () => {
  const bound = bindInput(patchOf({ i: 'input a, b: 0..9 // knobs', m: 'main' }), 'b', { port: 'midi', controller: 7 });
  expect(modelOf(bound).variables.map(({ binding }) => binding)).toEqual([undefined, { port: 'midi', controller: 7 }]);
  expect(boxesOf(bindInput(bound, 'b', undefined)).map(({ text }) => text)).toEqual([
    'input a: 0..9 // knobs',
    'input b: 0..9',
    'main',
  ]);
});
