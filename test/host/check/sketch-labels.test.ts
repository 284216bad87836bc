import { expect, test } from 'vitest';
import { labelsOf } from '../../../host/check/sketch-labels.ts';
import { sketchUnits } from '../../../runtime/check/sketch.ts';
import { modelOf } from '../../compiler/models.ts';

const labels = (...stores: object[]) =>
  labelsOf(stores.map((store) => ({ unit: { store, result: { notes: [], conflicts: [] } }, left: {} })));
const family = (name: string, values: unknown[]) =>
  Object.fromEntries(values.flatMap((value, index) => (value === undefined ? [] : [[`${name}[${index}]`, value]])));

test('a store that fits is shown whole', () => {
  expect(labels({ x: 1, go: true }, { x: 1 }, {})).toEqual([['x = 1', 'go'], ['x = 1'], ['·']]);
});

test('a larger one shows what differs', () => {
  expect(labels(family('v', [0, 0, 0, 0, 1]), family('v', [0, 0, 0, 0, 2]))).toEqual([['v[4] = 1'], ['v[4] = 2']]);
});

test('where that is still too much, a family takes one line', () => {
  const first = { same: 1, ...family('state', [0, 1, 0, 2, 0]), ...family('eats', [true, undefined, true]) };
  const second = { same: 1, ...family('state', [1, 0, 1, 0, 1]) };
  expect(labels(first, second)).toEqual([['state = 0 1 0 2 0', 'eats[0] [2]'], ['state = 1 0 1 0 1']]);
});

test('units that differ only in the cells that they assign say so', () => {
  const model = modelOf('cell n: 0..2 = 0 main = sum { n := 1, n := 2 }');
  expect(labelsOf(sketchUnits(model, {}, 9))).toEqual([
    ['n = 0', 'then n = 1'],
    ['n = 0', 'then n = 2'],
    ['n = 1'],
    ['n = 2'],
  ]);
});
