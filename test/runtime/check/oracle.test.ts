import { expect, test } from 'vitest';
import type { Model } from '../../../runtime/tree/model.ts';
import { modelOf } from '../../oracle/compare.ts';
import { type ModelShape, randomModel } from '../../oracle/random-models.ts';
import { shrink } from '../../oracle/shrink.ts';
import { compareAnswers, compareOutcomes, formulaFor, type Judgement } from './against-oracle.ts';

const MODELS = Number(process.env.ORACLE_MODELS ?? 50);

const SHAPES: ModelShape[] = [
  {},
  { forms: { sum: 14, prob: 12, indexed: 5, real: 0 }, depth: 2 },
  { forms: { star: 5, sum: 6, prob: 6, choose: 3 }, depth: 2 },
  { forms: { local: 10, localCell: 10, until: 12, stretch: 8, replicate: 12 } },
];

function expectAgreement(inputs: (seed: number) => string[], judgeFor: (model, seed) => (model: Model) => Judgement) {
  let judged = 0;
  for (let seed = 0; seed < MODELS; seed++) {
    const model = modelOf(randomModel(seed, { ...SHAPES[seed % SHAPES.length], inputs: inputs(seed) }));
    const judge = judgeFor(model, seed);
    const judgement = judge(model);
    if (judgement === undefined) continue;
    expect(judgement, judgement && shrink(model, (smaller) => Boolean(judge(smaller)))).toBe('');
    judged++;
  }
  expect(judged).toBeGreaterThan(0.8 * MODELS);
}

test('the runs that are explored are exactly those of the naive interpreter', { timeout: 2000 * MODELS }, () => {
  expectAgreement(
    () => [],
    () => (model) => compareOutcomes(model, 6),
  );
});

test('verdicts and probabilities are those of its runs, over all inputs', { timeout: 2000 * MODELS }, () => {
  expectAgreement(
    (seed) => [seed % 3 === 0 ? 'key' : 'go'],
    (whole, seed) => (model) =>
      compareAnswers({ ...model, variables: whole.variables }, formulaFor(whole, seed, 2, true)),
  );
});

// In each, some outcome needs an order that is not tried first.
test.each([
  'sum { skip, when a do tell x = 1 } || sum { tell a, skip }',
  'sum { tell a, skip } || sum { skip, when a do tell x = 1 }',
  'sum { tell b, when a do tell x = 1 } || sum { tell a, when b do tell y = 1 } || sum { skip, when x = 1 do tell y = 2 }',
  'prob { 1: skip, 1: when a do tell x = 1 } || prob { 1: tell a, 1: skip }',
  'prob { 1: tell a, 1: skip } || prob { 1: skip, y: tell x = 1 } || when a do tell y = 3',
  'prob { 1: sum { skip, when a do tell x = 1 } } || prob { 1: tell a, 1: skip }',
  'prob { 1: tell a, 1: skip } || prob { 1: sum { skip, when a do tell x = 1 } }',
  'prob { 1: tell a, 1: skip } || prob { 1: tell b } || when b do prob { 1: skip, 1: when a do tell x = 1 }',
  'prob { 1: tell b } || prob { 1: tell a, 1: skip } || when b do prob { 1: skip, 1: when a do tell x = 1 }',
  'prob { 1: sum { tell y = 0, tell y = 1 } } || prob { 1: when y = 0 do tell x = 1, 1: when y = 1 do tell x = 1, 1: skip }',
  'prob { 1: tell a, 1: tell b } || prob { 1: sum { tell y = 0, tell y = 1 } } || when a and y = 0 or b and y = 1 do tell x = 1',
  'prob { 1: sum { tell y = 0, tell y = 1 } } || prob { 1: tell a, 1: tell b } || when a and y = 0 or b and y = 1 do tell x = 1',
  'choose(x) || choose(y) || when x = 1 do tell y > 1',
  'tell 0 in s || sum i in s { tell x = i } || sum { tell 1 in s, skip }',
])('no order of choices is lost in %s', (main) => {
  const model = modelOf(`var a, b: bool\nvar x, y: 0..3\nvar s: set of 0..3\nproperty p = x = 1\nmain = ${main}`);

  expect(compareOutcomes(model, 1)).toBe('');
  expect(compareAnswers(model, model.properties[0].formula)).toBe('');
});
