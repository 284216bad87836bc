// `talea solve` beside Gecode through MiniZinc, as whole processes that take turns. Both print what they find.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, TALEA } from '../peers/talea.ts';

const ROUNDS = 9;
const PROBLEMS = [
  { name: 'all-interval', n: 12, all: true, solutions: 3856 },
  { name: 'queens', n: 12, all: true, solutions: 14_200 },
  { name: 'jarrell', n: 60, all: false, solutions: 1 },
];

/** In milliseconds. `mark` stands once in the output for each solution. */
function time([program, ...words]: string[], mark: string, solutions: number): number {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd: join(ROOT, 'test/bench/problems'),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const taken = performance.now() - start;
  if (status !== 0) throw new Error(`${program} ended with ${status}: ${error ?? stderr}`);
  const found = stdout.split(mark).length - 1;
  if (found !== solutions) throw new Error(`${program} ${words.join(' ')} found ${found}, not ${solutions}`);
  return taken;
}

const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1];

for (const { name, n, all, solutions } of PROBLEMS) {
  const talea = [process.execPath, TALEA, 'solve', `${name}.ntcc`, '--json', '--set', `n=${n}`];
  const gecode = ['minizinc', '--solver', 'gecode', `${name}.mzn`, '-D', `n=${n}`];
  const rounds = Array.from({ length: ROUNDS }, () => [
    time(all ? [...talea, '--all'] : talea, '"solution"', solutions),
    time(all ? [...gecode, '-a'] : gecode, '----------', solutions),
  ]);
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  const figures = `Talea ${ours.toFixed(0)} ms, Gecode ${theirs.toFixed(0)} ms, ratio ${(ours / theirs).toFixed(2)}`;
  console.log(`${name}, n = ${n}, ${all ? `all ${solutions}` : 'the first'}: ${figures}`);
}
