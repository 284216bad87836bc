import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addRelation, applyMoves } from '../../../compiler/score/edits.ts';
import { describeRule } from '../../../compiler/score/network.ts';
import { isSpan, RELATION_KINDS, type Score } from '../../../compiler/score/score.ts';
import { grab, roomsOf, settle } from '../../../host/score/composing.ts';
import {
  type Dates,
  event,
  faultsOf,
  interval,
  randomScores,
  scoreOf,
  texture,
  writtenDates,
} from '../../compiler/score/scores.ts';

const shown = (moves) => moves.map(({ id, start, end }) => `${id} ${start}..${end}`).sort();

describe('dragging', () => {
  const row = scoreOf(
    [texture('A', 2, 4), texture('B', 8, 2), texture('C', 10, 3), texture('Far', 30, 2)],
    'A before B',
    'B meets C',
    'C before Far',
  );

  test('pushes only what is in the way, and lets it come back', () => {
    const drag = grab(row, ['A'], 'whole');
    expect(shown(drag(3))).toEqual(['A 5..9', 'B 10..12', 'C 12..15']);
    expect(shown(drag(1))).toEqual(['A 3..7']);
    expect(shown(drag(-50))).toEqual(['A 0..4']);
    expect(drag(0)).toEqual([]);
  });

  test('stretches a rigid object, down to one unit', () => {
    expect(shown(grab(row, ['B'], 'end')(2))).toEqual(['B 8..12', 'C 12..15']);
    expect(shown(grab(row, ['B'], 'start')(5))).toEqual(['B 9..10']);
  });

  test("carries a texture's contents, and stops at a pin unless it is the pinned one", () => {
    const objects = [texture('Whole', 4, 10, { pinned: true }), texture('In', 6, 2, { parent: 'Whole' })];
    expect(shown(grab(scoreOf(objects), ['Whole'], 'whole')(3))).toEqual(['In 9..11', 'Whole 7..17']);
    expect(shown(grab(scoreOf(objects), ['In'], 'whole')(30))).toEqual(['In 12..14']);
  });
});

test('a new relation moves whichever of its objects costs less', () => {
  const objects = [interval('I', 0, 4, { range: { min: 2, max: 9 } }), texture('A', 7, 2)];
  expect(shown(settle(scoreOf(objects, 'I meets A'), ['I', 'A']).moves)).toEqual(['I 0..7']);
});

test('an impossible relation names the rules in its way, and no others', () => {
  const objects = [texture('A', 0, 2), texture('B', 3, 2), event('E', 9), texture('Other', 20, 2)];
  const score = scoreOf(objects, 'A before B', 'B before E', 'E before Other', 'E meets A');
  const reasons = settle(score, ['E', 'A']).clash.map((rule) => describeRule(score, rule));
  expect(reasons).toEqual(['A lasts 2 units', 'B lasts 2 units', 'A before B', 'B before E', 'E meets A']);
});

describe('against every placement of tiny scores', () => {
  const LAST = 17;

  function placements(score: Score): Dates[] {
    let found: Dates[] = [new Map()];
    for (const [index, object] of score.objects.entries()) {
      const objects = score.objects.slice(0, index + 1);
      const placed = (id: string) => objects.some((each) => each.id === id);
      const part = { objects, relations: score.relations.filter(({ from, to }) => placed(from) && placed(to)) };
      const { min, max = LAST } = !isSpan(object)
        ? { min: 0, max: 0 }
        : (object.range ?? { min: object.duration, max: object.duration });
      const spans = [];
      for (let start = 0; start <= LAST; start++)
        for (let end = start + min; end <= Math.min(LAST, start + max); end++) spans.push([start, end]);
      found = found
        .flatMap((dates) => spans.map((span) => new Map([...dates, [object.id, span]])))
        .filter((dates) => faultsOf(part, dates).length === 0);
    }
    return found;
  }

  const tiny = randomScores(3, 3).filter(
    ({ objects }) => objects.filter(({ range }) => range && range.max === undefined).length === 0,
  );
  const movement = (a: Dates, b: Dates) =>
    [...a].reduce((sum, [id, [start, end]]) => sum + Math.abs(start - b.get(id)[0]) + Math.abs(end - b.get(id)[1]), 0);

  test('a drag keeps the rules, goes as far as it can, and moves the others least', () => {
    fc.assert(
      fc.property(tiny, fc.integer({ min: -3, max: 3 }), (score, by) => {
        const last = score.objects.at(-1);
        fc.pre(!last.pinned);
        const after = writtenDates(applyMoves(score, grab(score, [last.id], 'whole')(by)));
        expect(faultsOf(score, after)).toEqual([]);
        const all = placements(score);
        const miss = (dates: Dates) => Math.abs(dates.get(last.id)[0] - last.start - by);
        expect(all.some((dates) => miss(dates) < miss(after))).toBe(false);
        const rivals = all.filter((dates) => String(dates.get(last.id)) === String(after.get(last.id)));
        expect(movement(after, writtenDates(score))).toBe(
          Math.min(...rivals.map((dates) => movement(dates, writtenDates(score)))),
        );
      }),
      { seed: 9, numRuns: 40 },
    );
  }, 60_000);

  test('each range is exact', () => {
    fc.assert(
      fc.property(tiny, (score) => {
        const all = placements(score);
        for (const [id, { from, to }] of roomsOf(score)) {
          const latest = all.reduce((most, dates) => Math.max(most, dates.get(id)[1]), 0);
          expect(from).toBe(all.reduce((least, dates) => Math.min(least, dates.get(id)[0]), LAST));
          if (to === null) expect(latest).toBeGreaterThan(LAST - 6);
          else expect(latest).toBe(Math.min(to, LAST));
        }
      }),
      { seed: 9, numRuns: 30 },
    );
  }, 60_000);

  test('a relation is refused exactly when no placement has it', () => {
    fc.assert(
      fc.property(tiny, fc.constantFrom(...RELATION_KINDS), (before, kind) => {
        const score = addRelation(before, 'x1', kind, 'x0');
        const settlement = settle(score, ['x1', 'x0']);
        if ('moves' in settlement)
          expect(faultsOf(score, writtenDates(applyMoves(score, settlement.moves)))).toEqual([]);
        else expect(placements(score)).toEqual([]);
      }),
      { seed: 9, numRuns: 150 },
    );
  }, 60_000);
});
