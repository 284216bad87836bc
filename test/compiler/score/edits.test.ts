import fc from 'fast-check';
import { expect, test } from 'vitest';
import { duplicate, gather, removeAll, shiftLanes } from '../../../compiler/score/edits.ts';
import { lastLanes, separateLanes } from '../../../compiler/score/lanes.ts';
import { endOf } from '../../../compiler/score/score.ts';
import { signalsOf } from '../../../compiler/score/signals.ts';
import { validateScore } from '../../../compiler/score/validate.ts';
import { event, randomScores, scoreOf, texture } from './scores.ts';

const NESTED = scoreOf(
  [
    texture('Whole', 0, 8),
    texture('A', 1, 2, { parent: 'Whole', lane: 1 }),
    event('E', 3, { parent: 'Whole', lane: 1 }),
    texture('B', 9, 1),
  ],
  'A meets E',
  'E before B',
);

test('removing a texture removes what it holds, and their relations', () => {
  expect(removeAll(NESTED, ['Whole'])).toEqual(scoreOf([texture('B', 9, 1)]));
});

test('a copy has its own contents and the relations among them', () => {
  const { objects, relations } = duplicate(NESTED, new Set(['Whole', 'A']));
  expect(objects.slice(4).map(({ id, name, parent, lane }) => [id, name, parent, lane])).toEqual([
    ['o1', 'T1', undefined, 2],
    ['o2', 'T2', 'o1', 3],
    ['o3', 'E1', 'o1', 3],
  ]);
  expect(relations.slice(2)).toEqual([{ id: 'r1', kind: 'meets', from: 'o2', to: 'o3' }]);
});

test('an object cannot be lifted out of its frame', () => {
  expect(shiftLanes(NESTED, ['A'], -3)).toBe(NESTED);
  expect(shiftLanes(NESTED, ['Whole'], 2).objects.map(({ lane }) => lane)).toEqual([2, 3, 3, 0]);
});

test('any name gives a variable of its own', () => {
  const names = ['été 2', 'été-2', '3rd', '"; main = skip', ''].map((name, index) => ({
    ...event(name, 0),
    id: `o${index}`,
  }));
  expect([...signalsOf(scoreOf(names)).values()].map(({ stem }) => stem)).toEqual([
    'été_2',
    'été_2_2',
    'object_3rd',
    'main_skip',
    'object',
  ]);
});

test('gathering and copying keep a score valid, and no two objects end up hiding each other', () => {
  fc.assert(
    fc.property(
      randomScores(8),
      fc.subarray(['x0', 'x1', 'x2', 'x3']),
      fc.constantFrom(gather, duplicate),
      (before, ids, edit) => {
        const score = separateLanes(edit(separateLanes(before), new Set(ids)));
        const onlyInstants = edit === gather && score.objects.at(-1).duration === 1;
        if (!onlyInstants) expect(validateScore(score)).toEqual([]);
        const last = lastLanes(score);
        const shapes = score.objects.filter(({ kind }) => kind !== 'point');
        for (const a of shapes) {
          expect(a.lane).toBeGreaterThan(shapes.find(({ id }) => id === a.parent)?.lane ?? -1);
          const under = shapes.filter(
            (b) => b !== a && b.parent === a.parent && b.lane >= a.lane && b.lane <= last.get(a.id),
          );
          expect(under.filter((b) => a.start < endOf(b) && b.start < endOf(a))).toEqual([]);
        }
      },
    ),
    { seed: 9, numRuns: 300 },
  );
});
