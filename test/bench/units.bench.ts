// The time of a unit, beside the same models on Gecode where it is installed. Each model runs in a process of its own.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileText } from '../../compiler/compile.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import { scratchFolder } from '../peers/talea.ts';
import { heapBytes, melody } from './measures.ts';

const RUNS = [
  { model: 'ccfomi', units: 3000, baseline: [3000, 0] },
  { model: 'ccfomi', units: 3000, baseline: [3000, 0], warm: true },
  { model: 'ccfomi', units: 20_000 },
  { model: 'ccfomi', units: 200_000 },
  { model: 'paths', units: 200, baseline: [50, 5000] },
  { model: 'voices', units: 50_000, baseline: [50_000, 16] },
];

const here = (name: string) => fileURLToPath(new URL(`models/${name}`, import.meta.url));

function measure(name: string, units: number) {
  const machine = createMachine(compileText(readFileSync(here(`${name}.ntcc`), 'utf8')).model, { seed: 1 });
  const keys = name === 'ccfomi' ? melody(units) : undefined;
  const times = new Float64Array(units);
  const before = heapBytes();
  for (let unit = 0; unit < units; unit++) {
    const start = performance.now();
    machine.step(keys && { key: keys[unit] });
    times[unit] = 1000 * (performance.now() - start);
  }
  const grown = heapBytes() - before;
  const mean = times.reduce((sum, time) => sum + time) / machine.unit;
  times.sort();
  return { mean, median: times[units >> 1], p99: times[Math.floor(units * 0.99)], worst: times[units - 1], grown };
}

function buildBaseline(): string | undefined {
  const program = join(scratchFolder(), 'baseline');
  const libraries = ['set', 'int', 'kernel', 'support'].map((name) => `-lgecode${name}`);
  const { status } = spawnSync('g++', [
    '-O2',
    '-DNDEBUG',
    '-std=c++17',
    here('baseline.cpp'),
    '-o',
    program,
    ...libraries,
  ]);
  return status === 0 ? program : undefined;
}

const bestOfThree = (run) => [run(), run(), run()].reduce((best, next) => (next.mean < best.mean ? next : best));
const rounded = (value: number) => +value.toPrecision(3);

const [name, count, warmth] = process.argv.slice(2);
if (name) {
  // A warm run is that of a new machine in a process that has already played, as the editor's engine has.
  if (warmth === 'warm') measure(name, 20_000);
  console.log(JSON.stringify(measure(name, Number(count))));
} else {
  const program = buildBaseline();
  if (!program) console.log('No baseline: it needs g++ and libgecode-dev.');
  const rows = RUNS.map(({ model, units, baseline, warm }) => {
    const words = ['--expose-gc', process.argv[1], model, `${units}`, warm ? 'warm' : 'cold'];
    const ours = bestOfThree(() => JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' })));
    const runBaseline = () => {
      const input = model === 'ccfomi' ? melody(units).join('\n') : undefined;
      const printed = execFileSync(program, [model, ...baseline.map(String)], { input, encoding: 'utf8' });
      return { mean: JSON.parse(printed).microsecondsPerUnit };
    };
    const theirs = program && baseline && bestOfThree(runBaseline).mean;
    return {
      model: warm ? `${model}, warm` : model,
      units,
      'mean µs': rounded(ours.mean),
      'median µs': rounded(ours.median),
      'p99 µs': rounded(ours.p99),
      'worst µs': rounded(ours.worst),
      'heap grew MB': rounded(ours.grown / 1e6),
      ...(theirs && { 'Gecode µs': rounded(theirs), 'times as fast': rounded(theirs / ours.mean) }),
    };
  });
  console.table(rows);
}
