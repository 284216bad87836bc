import { describe, expect, it } from 'vitest';
import { align, liftAboveInlet, spaceEvenly, tidy } from '../../../compiler/edit/arrange.ts';
import { placeBoxes } from '../../../compiler/edit/boxes.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { boxesOf, patchOf } from '../models.ts';

const places = (patch: Patch) => boxesOf(patch).map(({ x, y }) => [x, y]);

function placed(patch: Patch, ...points: number[][]): Patch {
  return placeBoxes(
    patch,
    't1',
    new Map(boxesOf(patch).map(({ id }, n) => [id, { x: points[n][0], y: points[n][1] }])),
  );
}

describe('arranging', () => {
  // They are 48, 48 and 80 wide.
  const patch = placed(patchOf({ a: 'main', b: 'next', c: 'play(60)' }, 'a>b b>c'), [8, 0], [80, 96], [328, 400]);
  const all = new Set(['a', 'b', 'c']);

  it('aligns edges, and is no edit the second time', () => {
    const left = align(patch, 't1', all, 'left');
    expect(places(left)).toEqual([
      [8, 0],
      [8, 96],
      [8, 400],
    ]);
    expect(align(left, 't1', all, 'left')).toBe(left);
    expect(places(align(patch, 't1', all, 'right'))).toEqual([
      [360, 0],
      [360, 96],
      [328, 400],
    ]);
    expect(places(align(patch, 't1', new Set(['b', 'c']), 'top'))).toEqual([
      [8, 0],
      [80, 96],
      [328, 96],
    ]);
  });

  it('leaves equal gaps', () => {
    expect(places(spaceEvenly(patch, 't1', all, 'x'))).toEqual([
      [8, 0],
      [168, 96],
      [328, 400],
    ]);
  });

  it('tidies a selection where it stands', () => {
    expect(places(tidy(patch, 't1', new Set(['b', 'c'])))).toEqual([
      [8, 0],
      [80, 96],
      [80, 144],
    ]);
  });

  it('lifts a value over the inlet that it feeds', () => {
    const fed = placed(patchOf({ play: 'play(?)', value: '60' }, 'value>play.1'), [0, 96], [0, 200]);
    expect(places(liftAboveInlet(fed, 't1', 'value'))).toEqual([
      [0, 96],
      [40, 48],
    ]);
  });
});
