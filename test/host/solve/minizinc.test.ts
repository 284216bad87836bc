import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeMiniZinc } from '../../../runtime/solve/minizinc/write.ts';
import { Solver } from '../../../runtime/solve/solver.ts';
import { lacks } from '../../peers/programs.ts';
import { scratchFolder, talea } from '../../peers/talea.ts';
import { modelOf } from '../../runtime/machine/play.ts';
import { solveWithGecode } from './gecode.ts';
import { randomProblem } from './random-problems.ts';
import { SMALL_JARRELL, shipped, solutionsOf } from './shipped.ts';

const SEEDS = Number(process.env.MINIZINC_SEEDS ?? 40);

/** As `solutionsOf` gives them. MiniZinc writes a set as `{0,2}` or as `0..2`. */
function read(printed: string) {
  const entries = printed
    .trim()
    .split('\n')
    .map((line) => {
      const [name, value] = line.split(' = ');
      const [from, to] = value.split('..').map(Number);
      if (to !== undefined) return [name, { has: Array.from({ length: to - from + 1 }, (_, i) => from + i) }];
      return [name, value.startsWith('{') ? { has: JSON.parse(`[${value.slice(1, -1)}]`) } : JSON.parse(value)];
    });
  return Object.fromEntries(entries);
}

function expectAgreement(model, set = {}, label = ''): number {
  const sorted = (solutions) => solutions.map((solution) => JSON.stringify(solution)).sort();
  const ours = sorted(solutionsOf(model, { set }));
  expect(sorted(solveWithGecode(writeMiniZinc(model, 'test', { set })).map(read)), label).toEqual(ours);
  return ours.length;
}

describe.skipIf(lacks('minizinc', 'fzn-gecode'))('Gecode, given an export,', () => {
  it.each([
    ['patches/all-interval.talea', { n: 8 }],
    ['patches/k-nets.talea', {}],
    ['patches/jarrell.talea', SMALL_JARRELL],
    ['patches/jarrell.talea', { ...SMALL_JARRELL, octaveMotives: true, octaveEnds: true }],
    ['patches/jarrell.talea', { ...SMALL_JARRELL, eitherWay: true }],
    ['test/bench/problems/queens.ntcc', { n: 6 }],
    ['test/bench/problems/jarrell.ntcc', { n: 7, times: [1, 0, 0, 1, 0] }],
  ])('finds the same solutions of %s (%#)', (file, set) => {
    expect(expectAgreement(shipped(file), set)).toBeGreaterThan(0);
  });

  it('finds a best chord that costs as much as ours', () => {
    const model = shipped('patches/four-voices.talea');
    const chord = read(solveWithGecode(writeMiniZinc(model, 'test')).at(-1));
    const solver = new Solver(model);
    while (solver.next() !== 'exhausted');
    const tell = modelOf(`var v[]: 0..127 main = tell [v[0], v[1], v[2]] = [${Object.values(chord)}]`).main;
    const theirs = new Solver({ ...model, main: { kind: 'parallel', parts: [model.main, tell], at: tell.at } });
    while (theirs.next() !== 'exhausted');
    expect(theirs.objective).toBe(solver.objective);
    expect(solver.objective).toBeGreaterThan(0);
  });

  it('finds the same solutions of random problems', { timeout: 600_000 }, () => {
    const counts = Array.from({ length: SEEDS }, (_, seed) => {
      const text = randomProblem(seed);
      return expectAgreement(modelOf(text), {}, `seed ${seed}\n${text}`);
    });
    expect(counts.filter((count) => count > 0).length).toBeGreaterThan(SEEDS / 3);
  });

  it.each([
    [
      'names that MiniZinc keeps or cannot read',
      'var solve, période, periode, 音, _x, a[], a_1: 0..1 main = tell solve < période or periode = 音 + _x + a[1] + a_1 || choose(solve, période, periode, 音, _x, a[1], a_1)',
    ],
    [
      'cells, inputs, locals and lasting tells',
      'cell c: 0..9 = 3 input k: 0..5 = 2 var x, y: int main = !tell y = 1 || par i in 0..1 { local z: 0..2 do tell x = z + c + k * i * y } || choose(x)',
    ],
    [
      'a side that is never worked out',
      'const l = [1] var i, x, v[]: 0..3 main = par k in 0..1 { tell k > 0 implies x > l[k - 1] } || tell v[0] = 1 || tell v[0] = 1 or v[i] = 2 || choose(x)',
    ],
    ['rules that clash at once', 'var x: 0..3 main = tell x > 2 || tell x < 2 || choose(x)'],
  ])('copes with %s', (_, text) => void expectAgreement(modelOf(text)));
});

describe('talea export -o problem.mzn', () => {
  it("keeps a file's name and a rule's text inside comments", () => {
    const name = 'a\nconstraint false;.ntcc';
    const cwd = scratchFolder({ [name]: 'const n = 1 var x: 0..9 main = tell x // low\n < n || choose(x)' });
    expect(talea(['export', name, '-o', 'p.mzn', '--set', 'n=4'], { cwd }).status).toBe(0);
    const lines = readFileSync(join(cwd, 'p.mzn'), 'utf8').split('\n');
    expect(lines.filter((line) => line.startsWith('constraint'))).toEqual(['constraint x_ < 4;']);
  });

  it.each([
    ['var x: 0..9\nmain = tell x / 2 < 3 || choose(x)', /p\.ntcc:2:8: .*whole numbers only/],
    ['main = play(60)', /nothing to solve/],
  ])('refuses %j', (text, message) => {
    const { status, stderr } = talea(['export', 'p.ntcc', '-o', 'p.mzn'], { cwd: scratchFolder({ 'p.ntcc': text }) });
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
