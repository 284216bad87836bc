import { describe, expect, test } from 'vitest';
import { createMachine } from '../../runtime/machine/machine.ts';
import { compareRun, modelOf, observe, withinBudget } from './compare.ts';
import { leaves, Oracle } from './oracle.ts';
import { randomModel } from './random-models.ts';
import { shrink } from './shrink.ts';

/** `ORACLE_MODELS=3000 npx vitest run test/oracle` tries more. */
const MODELS = Number(process.env.ORACLE_MODELS ?? 50);
const UNITS = 10;

describe.each(['stop', 'refuse', 'ntcc'] as const)('under --on-conflict %s', (policy) => {
  test('each run of the machine is a run of the naive interpreter', { timeout: 2000 * MODELS }, () => {
    let compared = 0;
    for (let count = 0; count < MODELS; count++) {
      const seed = count + 100_000 * policy.charCodeAt(0);
      const model = modelOf(randomModel(seed));
      const { units, disagreement } = compareRun(model, seed, policy, UNITS);
      const showsFault = (smaller) => compareRun(smaller, seed, policy, UNITS).disagreement !== undefined;

      expect(disagreement, disagreement && shrink(model, showsFault)).toBeUndefined();
      compared += units;
    }
    expect(compared).toBeGreaterThan(0.6 * MODELS * UNITS);
  });
});

test('over many seeds, each outcome of a unit comes as often as the rules say', { timeout: 2000 * MODELS }, () => {
  const RUNS = 400;
  const choosing = { sum: 20, prob: 20, indexed: 8, choose: 6, star: 4, starWindow: 4, next: 0, unless: 0 };
  let compared = 0;
  for (let seed = 0; seed < MODELS / 2; seed++) {
    const text = randomModel(seed, { forms: choosing, inputs: [], depth: 2 });
    const model = modelOf(text);
    const oracle = new Oracle(model, 'stop', 200);
    const outcomes = withinBudget(() => leaves(oracle.outcomes(oracle.start)));
    if (!outcomes || outcomes.some(({ outcome }) => outcome.vague)) continue;
    const machine = createMachine(model);
    const start = machine.save();
    const seen = Array.from({ length: RUNS }, (_, run) => {
      machine.restore(start, run);
      return JSON.stringify(observe(machine, machine.step(), oracle, 'stop'));
    });
    const keyed = outcomes.map(({ chance, outcome }) => ({ chance, key: JSON.stringify(outcome.seen) }));
    for (const key of new Set([...seen, ...keyed.map((each) => each.key)])) {
      const chance = keyed.reduce((total, each) => total + (each.key === key ? each.chance : 0), 0);
      const spread = Math.sqrt(RUNS * chance * Math.abs(1 - chance));
      const error = Math.abs(seen.filter((each) => each === key).length - RUNS * chance);

      expect(error, `${key}\n${text}`).toBeLessThanOrEqual(4 * spread + (chance > 0 ? 2 : 0));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(MODELS);
});
