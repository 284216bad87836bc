import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileFile, compilePatch, compileText } from '../../../compiler/compile.ts';
import { convertFile } from '../../../compiler/convert/convert-file.ts';
import { emptyPatch } from '../../../compiler/patch/create.ts';
import { forecast } from '../../../compiler/score/forecast.ts';
import { planScore } from '../../../compiler/score/plan.ts';
import { isSpan } from '../../../compiler/score/score.ts';
import {
  event,
  faultsOf,
  interval,
  modelOf,
  pedalAt,
  perform,
  randomScores,
  scoreOf,
  texture,
  writtenDates,
} from './scores.ts';

const shipped = (name: string) => readFileSync(new URL(`../../../patches/${name}.talea`, import.meta.url), 'utf8');
const compiled = (name: string) => compileFile(shipped(name), { file: `${name}.talea` }).model;

describe("the paper's figures", () => {
  test.each([
    [[9], 9],
    [[], 12],
    [[5], 12],
    [[6], 6],
    [[12], 12],
    [[13], 12],
    [[3, 8, 10], 8],
  ])('with a pedal in %j, the first starts T2 in unit %i', (pedals, start) => {
    const { played, told, finished } = perform(compiled('interactive-score'), 30, pedalAt(...pedals));
    expect(played).toEqual(['4:60', `${start}:67`, '22:-67']);
    expect(told).toMatchObject({ T4_now: [start], T5_now: [start], T1_end: [16], T7_end: [24] });
    expect(told.T5_open).toEqual(Array.from({ length: start - 5 }, (_, index) => 6 + index));
    expect(finished).toBe(true);
  });

  test('the first runs the same when exported as text', () => {
    const text = convertFile(shipped('interactive-score'), 'ntcc', { file: 'a.talea' }).value;
    expect(perform(compileText(text).model, 30, pedalAt(7))).toEqual(
      perform(compiled('interactive-score'), 30, pedalAt(7)),
    );
  });

  test.each([
    [[3], 3],
    [[1], 12],
  ])('with a pedal in %j, the second fills units %i to 29 and closes on time', (pedals, start) => {
    const units = perform(compiled('interactive-score-2'), 45, pedalAt(...pedals)).played.map((note) =>
      Number.parseInt(note, 10),
    );
    expect(units).toEqual([...Array.from({ length: 30 - start }, (_, index) => start + index), 32, 32, 32, 32]);
  });
});

describe('textures', () => {
  const ticking = { content: { kind: 'process', text: '!play(60)' } };
  const ticks = (score, ...pedals: number[]) =>
    perform(modelOf(score), 20, pedalAt(...pedals)).played.map((note) => Number.parseInt(note, 10));

  test('a process runs from the start to the unit before the end', () => {
    expect(ticks(scoreOf([texture('A', 2, 3, ticking), texture('B', 8, 1, ticking)]))).toEqual([2, 3, 4, 8]);
  });

  test('a process that an event ends still runs in the unit of that event', () => {
    const score = scoreOf([texture('A', 0, 3, { ...ticking, range: { min: 2, max: 5 } }), event('E', 3)], 'A meets E');
    expect(ticks(score, 3)).toEqual([0, 1, 2, 3]);
    expect(ticks(score)).toEqual([0, 1, 2, 3, 4]);
  });

  test('a process can ask for silence in that unit, and a gap keeps its tells from the next one', () => {
    const playing = (text: string) => ({ content: { kind: 'process', text }, range: { min: 2, max: 5 } });
    const hushed = scoreOf([texture('A', 0, 3, playing('!absent A_end do play(60)')), event('E', 3)], 'A meets E');
    expect(ticks(hushed, 3)).toEqual([0, 1, 2]);
    const objects = [texture('A', 0, 3, playing('!tell on[0]')), event('E', 3), interval('Gap', 3, 1)];
    const apart = [...objects, texture('B', 4, 2, playing('!tell not on[0]'))];
    const { told } = perform(modelOf(scoreOf(apart, 'A meets E', 'E meets Gap', 'Gap meets B')), 9, pedalAt(2));
    expect(told).toMatchObject({ 'on[0]': [0, 1, 2], B_start: [3] });
  });

  test('what follows an event keeps its written duration until a rule cuts it short', () => {
    const inside = { parent: 'Whole' };
    const objects = [
      texture('Whole', 0, 10),
      event('E', 3, inside),
      texture('A', 3, 4, { ...inside, ...ticking, range: { min: 2, max: 9 } }),
    ];
    const score = scoreOf(objects, 'E meets A');
    expect(ticks(score, 1)).toEqual([1, 2, 3, 4]);
    expect(ticks(score, 7)).toEqual([7, 8, 9]);
    expect(ticks(score)).toEqual([8, 9]);
  });

  test('a late event pushes what comes after it, and an early one leaves it be', () => {
    const score = scoreOf([event('E', 2), texture('A', 5, 1, ticking)], 'E before A');
    expect([ticks(score, 0), ticks(score, 9), ticks(score)]).toEqual([[5], [10], []]);
  });

  test('an event never starts the texture that holds it', () => {
    const score = scoreOf([texture('Whole', 6, 4), event('E', 8, { parent: 'Whole' })]);
    expect(perform(modelOf(score), 12, pedalAt(2, 6)).told).toMatchObject({ Whole_start: [6], E_now: [6] });
  });

  test('an event may listen for any input', () => {
    const score = scoreOf([event('Entry of the flute', 2, { trigger: '60 in midi.on' })]);
    const { told } = perform(modelOf(score), 5, (unit) => ({ 'midi.on': [57 + unit] }));
    expect(told.Entry_of_the_flute_now).toEqual([3]);
  });
});

test.each([
  [scoreOf([texture('A', 0, 2), texture('B', 1, 2)], 'A meets B'), 'A meets B', /written dates break/],
  [scoreOf([texture('A', 0, 2)], 'A meets B'), 'A meets B', /does not have/],
  [scoreOf([texture('A', 0, 2, { parent: 'A' })]), 'A', /inside itself/],
  [scoreOf([texture('A', 0, 2, { content: { kind: 'process', text: 'Nowhere' } })]), 'A', /Nowhere/],
  [scoreOf([event('E', 0, { trigger: 'pedal and' })]), 'E', /./],
  [scoreOf([interval('I', 0, 2), event('E', 2)], 'I meets E'), 'E', /cannot be played/],
  [scoreOf([texture('A', 0, 0)]), undefined, /objects\[0\]\.duration must be at least 1/],
  [scoreOf([texture('A', 0, 1, { range: { min: 1.5 } })]), undefined, /range\.min must be a whole number/],
  [scoreOf([texture('A', 0, 1, { content: { kind: 'song' } })]), undefined, /content\.kind must be one of note/],
  [scoreOf([texture('A', 0, 1)], 'A likes A'), undefined, /relations\[0\]\.kind must be one of before/],
  [scoreOf(Array(1001).fill(event('E', 0))), undefined, /at most 1000 entries/],
])('a faulty score names the place: %#', (score, box, message) => {
  const [{ at, message: said }] = compilePatch({ ...emptyPatch(), score }).diagnostics;
  expect([at.box, said]).toEqual([box, expect.stringMatching(message)]);
});

test('a score with any value in any place compiles or is refused', () => {
  const patch = JSON.parse(shipped('interactive-score-2'));
  const saved = JSON.stringify(patch.score);
  const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.nat(40), fc.constantFrom(undefined, 'o1', 'o2', 'point'));
  let places = 0;
  JSON.parse(saved, () => places++);
  fc.assert(
    fc.property(fc.noBias(fc.nat(places - 1)), value, (victim, other) => {
      let place = 0;
      const score = JSON.parse(saved, (_, old) => (place++ === victim ? other : old));
      const { model, diagnostics } = compilePatch({ ...patch, score });
      expect(model === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
    }),
    { seed: 9, numRuns: 400 },
  );
});

describe('on random scores', () => {
  const UNITS = 110;
  const timings = fc.array(fc.array(fc.nat(24), { maxLength: 5 }), { minLength: 8, maxLength: 8 });

  /** Every event is given again and again from unit 30, so that a window with no end closes too. */
  function performWith(score, given: (index: number, unit: number) => boolean) {
    const inputs = (unit: number) =>
      Object.fromEntries(
        score.objects.flatMap((_, index) => (unit >= 30 || given(index, unit) ? [[`go[${index}]`, true]] : [])),
      );
    const { told, finished } = perform(modelOf(score), UNITS, inputs);
    const once = (name: string) => {
      expect(told[name], name).toHaveLength(1);
      return told[name][0];
    };
    const dates = new Map(
      score.objects.map((object) => [
        object.id,
        (isSpan(object) ? ['start', 'end'] : ['now', 'now']).map((edge) => once(`${object.id}_${edge}`)),
      ]),
    );
    expect(finished).toBe(true);
    return { told, dates };
  }

  test('no timing of events breaks a relation, and an event in its window takes effect at once', () => {
    fc.assert(
      fc.property(randomScores(8), timings, (score, units) => {
        const { told, dates } = performWith(score, (index, unit) => units[index].includes(unit));
        expect(faultsOf(score, dates)).toEqual([]);
        for (const [index, { id, content, range }] of score.objects.entries()) {
          const heard = told[`${id}_open`]?.filter((unit) => units[index].includes(unit)) ?? [];
          const [start, end] = dates.get(id);
          if (heard.length > 0) expect(heard).toEqual([start]);
          if (!content) continue;
          const ran = told[`on[${index}]`];
          expect(ran[0]).toBe(start);
          expect(range ? [end - 1, end] : [end - 1]).toContain(ran.at(-1));
        }
      }),
      { seed: 9, numRuns: 300 },
    );
  }, 60_000);

  test('events that come on their written dates leave the score as written', () => {
    fc.assert(
      fc.property(randomScores(8), (score) => {
        const plan = planScore(score);
        expect(performWith(score, (index, unit) => score.objects[index].start === unit).dates).toEqual(
          writtenDates(score),
        );
        expect(forecast(plan, new Map(), 0).dates).toEqual(plan.network.written);
      }),
      { seed: 9, numRuns: 150 },
    );
  }, 60_000);

  test('the window that is drawn is the one that is performed', () => {
    const oneEvent = randomScores(5).filter(
      ({ objects }) => objects.filter(({ kind }) => kind === 'event').length === 1,
    );
    fc.assert(
      fc.property(oneEvent, (score) => {
        const { told } = performWith(score, () => false);
        for (const [id, { opens, closes }] of forecast(planScore(score), new Map(), 0).windows) {
          expect([told[`${id}_open`][0], told[`${id}_now`][0]]).toEqual([opens, Math.min(closes, Math.max(opens, 30))]);
        }
      }),
      { seed: 9, numRuns: 150 },
    );
  }, 60_000);
});
