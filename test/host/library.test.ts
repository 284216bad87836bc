import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../peers/talea.ts';

const BUILT = '../../dist/library.js';
const library: typeof import('../../host/library.ts') = await import(BUILT);
const { compile, createMachine } = library;

test('the surface is two functions and a machine with two methods', () => {
  expect(Object.keys(library).sort()).toEqual(['compile', 'createMachine']);
  expect(Object.keys(createMachine(compile('main = skip')))).toEqual(['step', 'store']);
});

test('a model answers its inputs, with a constant replaced', () => {
  const model = compile('const up = 7\ninput key: 0..100\nmain = !when known(key) do play(key + up)');
  const machine = createMachine(model, { set: { up: 12 } });
  expect(machine.step({ key: 60 }).notes).toEqual([{ pitch: 72, velocity: 100, length: 1, channel: 1 }]);
  expect(machine.store(['key'])).toEqual({ key: 60 });
  expect(() => machine.step({ key: 101 })).toThrow('key');
  expect(machine.step()).toMatchObject({ unit: 1, notes: [] });
});

test('a used file is found beside the named one, and a tree compiles to itself', () => {
  const file = join(scratchFolder({ 'voice.ntcc': 'def Voice = play(C4)' }), 'piece.ntcc');
  const model = compile('use "voice.ntcc"\nmain = Voice', { file });
  expect(createMachine(model).step().notes[0].pitch).toBe(60);
  expect(compile(JSON.stringify(model), { file: 'tree.json' })).toEqual(model);
});

test('a mistake is thrown with its place', () => {
  expect(() => compile('var pitch: 0..127\nmain = tell pich = 60')).toThrow(/^model.ntcc:2:13: .*pitch/);
});
