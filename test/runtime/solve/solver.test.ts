import { expect, test } from 'vitest';
import { perform } from '../../../runtime/solve/perform.ts';
import { Solver } from '../../../runtime/solve/solver.ts';
import { modelOf } from '../machine/play.ts';
import { solutionsOf } from '../store/harness.ts';

function finish(solver) {
  const objectives = [];
  for (;;) {
    const progress = solver.next();
    if (progress === 'solution') objectives.push(solver.objective);
    else if (progress !== 'paused') return { progress, objectives };
  }
}

test('a written order decides which solution comes first', () => {
  const solutions = (options) =>
    solutionsOf(modelOf(`var x: 0..2 var y: 0..1 main = choose(x, y, ${options})`)).join(' ');
  expect(solutions('order: "given"')).toBe('0,0 0,1 1,0 1,1 2,0 2,1');
  expect(solutions('order: "tightest", values: "down"')).toBe('2,1 1,1 0,1 2,0 1,0 0,0');
  expect(solutions('order: "random", values: "random"').split(' ').sort().join(' ')).toBe(solutions('order: "given"'));
});

test('constraints that touch no chosen variable must still hold', () => {
  const model = (most) =>
    modelOf(`var x: 0..1 var a, b, c: 0..${most} main = tell a != b and b != c and a != c || choose(x)`);
  expect([solutionsOf(model(1)), solutionsOf(model(2))]).toEqual([[], [[0], [1]]]);
});

test('optimising ends on the best solution, also when the objective is not chosen', () => {
  // The shortest Golomb ruler with six marks is 17 long.
  const solver = new Solver(
    modelOf(`var m[]: 0..40 var length: 0..99
      main = tell m[0] = 0 and sorted([m[i] for i in 0..5]) and length >= m[5]
          || tell distinct([0, m[1], m[2], m[3], m[4], m[5], m[2] - m[1], m[3] - m[1], m[4] - m[1], m[5] - m[1],
               m[3] - m[2], m[4] - m[2], m[5] - m[2], m[4] - m[3], m[5] - m[3], m[5] - m[4]])
          || choose([m[i] for i in 0..5], minimize: length)`),
  );
  const { progress, objectives } = finish(solver);
  expect([progress, objectives.at(-1)]).toEqual(['exhausted', 17]);
  expect(objectives).toEqual([...new Set(objectives)].sort((a, b) => b - a));
});

test('a limit on failures ends the search', () => {
  const pigeons = 'var p[]: 1..9 main = par i in 0..9 { par j in 0..i-1 { tell p[i] != p[j] } }';
  const solver = new Solver(modelOf(`${pigeons} || choose([p[i] for i in 0..9], failures: 200)`));
  expect([finish(solver).progress, solver.failures]).toEqual(['gave-up', 200]);
});

test('propagation alone shows the domains', () => {
  const { domains } = new Solver(
    modelOf(
      'var x: 0..9 var s: set of 1..3 main = tell x > 1 and x != 4 and x != 5 and x != 8 || tell 2 in s || choose(x, s)',
    ),
  );
  expect(domains).toEqual({
    x: {
      ranges: [
        [2, 3],
        [6, 7],
        [9, 9],
      ],
    },
    s: { has: [2], open: [1, 3] },
  });
});

test('with no solution, it names rules that clash', () => {
  const solver = new Solver(
    modelOf('var w, x, y, z: 0..1 main = tell x != y || tell w <= x || tell y != z || tell x != z || choose(w, x)'),
  );
  expect(finish(solver).objectives).toEqual([]);
  expect(solver.clash().tells.map(({ text }) => text)).toEqual(['tell x != y', 'tell y != z', 'tell x != z']);
});

test('a model without a choose is refused with advice', () => {
  expect(() => new Solver(modelOf('var x: 0..9 main = tell x > 1'))).toThrow(/no `choose`/);
});

test("a solution can be heard through the model's own play forms", () => {
  const model = modelOf('var x, y: 60..72 main = tell x < y || choose(x, y) || play(x) || let p = y do next play(p)');
  const units = perform(model, { x: 62, y: 69 }, 8);
  expect(units.map(({ notes }) => notes[0].pitch)).toEqual([62, 69]);
});
