import { expect, test } from 'vitest';
import { networkOf } from '../../../renderer/solve/network.ts';

test('pairs are arrows, and the same arrow both ways is one', () => {
  expect(networkOf({ 'T[1,2]': 0, 'T[2,3]': -1, 'tie[1,3]': true, 'tie[3,1]': true, 'tie[2,1]': false, x: 4 })).toEqual(
    {
      nodes: [1, 2, 3],
      arrows: [
        { from: 1, to: 2, label: 'T0', kind: 0, bothWays: false },
        { from: 1, to: 3, label: 'tie', kind: 1, bothWays: true },
      ],
    },
  );
});

test('a grid, a table of unlike things and a plain list are no networks', () => {
  expect(networkOf({ 'g[0,0]': 1, 'g[0,1]': 2, 'g[1,0]': 3 })).toBeUndefined();
  expect(networkOf({ 'on[0,60]': true, 'on[1,62]': true })).toBeUndefined();
  expect(networkOf({ 'v[0]': 1 })).toBeUndefined();
});
