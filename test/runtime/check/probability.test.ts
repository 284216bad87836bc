import { describe, expect, test } from 'vitest';
import { estimateProbability } from '../../../runtime/check/estimate.ts';
import { ask, measure } from './asking.ts';

const FLAGS = 'var a, b: bool\n';
const RACE = `${FLAGS}def Race = prob { 1: !tell a, 3: !tell b, 4: next Race }\nmain = Race`;

describe('measured', () => {
  test.each([
    [RACE, 'eventually a', 0.25, 0.25],
    [RACE, 'always not a', 0.75, 0.75],
    [RACE, 'not b until a', 0.25, 0.25],
    [RACE, 'always[0..2] not (a or b)', 0.125, 0.125],
    [RACE, 'eventually[2..3] a', 0.234375, 0.234375],
    [RACE, 'eventually always b', 0.75, 0.75],
    [`${FLAGS}main = !prob { 1: tell a, 99: skip }`, 'always eventually a', 1, 1],
    [`${FLAGS}main = !sum { skip, prob { 1: tell a, 99: skip } }`, 'always eventually a', 0, 1],
    [`${FLAGS}main = *prob { 1: tell a, 1: skip }`, 'eventually a', 0.5, 0.5],
    [`${FLAGS}main = *prob { 1: tell a, 1: skip }`, 'eventually[0..9] a', 0, 0.5],
    [`${FLAGS}main = *prob { 1: tell a, 1: skip } || *prob { 1: tell a, 1: skip }`, 'eventually a', 0.75, 0.75],
    [`${FLAGS}main = !*tell b || prob { 1: wait b do tell a, 2: skip }`, 'eventually a', 0.3333333, 0.3333333],
    [`${FLAGS}input go: bool\nmain = prob { 1: when go do skip, 1: tell a }`, 'a', 0.5, 1],
    // Plain iteration would take millions of rounds to move at all.
    [`${FLAGS}def Try = prob { 1: !tell a, 1000000000: next Try }\nmain = Try`, 'eventually a', 1, 1],
    // The states have no end, but what lies far away is too unlikely to matter.
    [
      `${FLAGS}def Try(n) = prob { 1: when n mod 2 = 0 do tell a, 1: when n mod 2 = 1 do skip, 1: next Try(n + 1) }\nmain = Try(0)`,
      'eventually a',
      0.6666667,
      0.6666667,
    ],
  ])('%s: %s', (text, formula, min, max) => {
    expect(measure(text, formula)).toMatchObject({ verdict: 'measured', min, max });
  });

  test('at a limit it is unknown, within bounds that hold', () => {
    const text = `${FLAGS}def Try(n) = prob { 1: tell a, 9: next Try(n + 1) }\nmain = Try(0)`;
    const { verdict, within } = measure(text, 'eventually a', { maxStates: 5 });

    expect([verdict, within.high]).toEqual(['unknown', 1]);
    expect(within.low).toBeCloseTo(1 - 0.9 ** 4, 6);
  });

  test('a conflict is reported in place of a number', () => {
    const { verdict, units } = measure(`${FLAGS}main = next prob { 1: tell a and not a, 9: skip }`, 'eventually a');

    expect([verdict, units.length]).toEqual(['conflict', 2]);
  });
});

describe('estimated', () => {
  const estimate = (text: string, written: string, options) => {
    const { model, formula } = ask(text, written);
    return estimateProbability(model, formula, options);
  };

  test('the interval holds the measured value about as often as it says', () => {
    const intervals = Array.from({ length: 60 }, (_, run) =>
      estimate(RACE, 'not b until a', { samples: 100, seed: 100 * run }),
    );

    expect(intervals.filter(({ low, high }) => low <= 0.25 && 0.25 <= high).length).toBeGreaterThanOrEqual(53);
    expect(intervals.every(({ low, high }) => high - low < 0.2)).toBe(true);
  });

  test('when all runs agree the interval is still wide enough', () => {
    const { low, high } = estimate(RACE, 'eventually (a or b)', { samples: 100 });

    expect([low, high]).toEqual([expect.closeTo(0.963, 3), 1]);
  });

  test('runs that are cut short are counted', () => {
    const text = `${FLAGS}def Count(n) = next Count(n + 1)\nmain = Count(0)`;

    expect(estimate(text, 'always not a', { samples: 10, units: 5 })).toMatchObject({ estimate: 1, undecided: 10 });
  });

  test('a conflict is reported with its run', () => {
    const text = `${FLAGS}main = !prob { 1: tell a and not a, 9: skip }`;
    const { verdict, units } = estimate(text, 'always not b', { samples: 10 });

    expect([verdict, units.at(-1).result.conflicts.length]).toEqual(['conflict', 1]);
  });
});
