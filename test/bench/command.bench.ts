// What the command itself costs: starting, reading and printing a unit, and growing files, in a 512 MB heap.
import { spawnSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, TALEA } from '../peers/talea.ts';

const UNITS = 500_000;
const cwd = scratchFolder({
  'echo.ntcc': 'input key: 0..127\nmain = !play(60)',
  'keys.jsonl': '{"key":60}\n'.repeat(UNITS),
  'huge.ntcc': `// ${'x'.repeat(40 * 2 ** 20)}`,
});

/** The best of some whole processes, in milliseconds. */
function time(words: string[], tries = 3, wanted = 0): number {
  const once = () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ['--max-old-space-size=512', ...words], {
      cwd,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    if (status !== wanted) throw new Error(`${words.join(' ')} ended with ${status}: ${stderr}`);
    return performance.now() - start;
  };
  return Math.min(...Array.from({ length: tries }, once));
}

const run = (words: string) => [TALEA, 'run', ...words.split(' ')];
const start = time(run('echo.ntcc --units 1'), 10);
console.log(`Node alone: ${time(['-e', '0'], 10).toFixed(0)} ms; a run of one unit: ${start.toFixed(0)} ms`);

for (const flags of ['--quiet', '--quiet --input keys.jsonl', '--json', '--show key']) {
  const perUnit = (time(run(`echo.ntcc --units ${UNITS} ${flags}`)) - start) / UNITS;
  console.log(`${flags}: ${(perUnit * 1000).toFixed(2)} µs a unit`);
}

for (const voices of [2_000, 20_000]) {
  const definitions = Array.from({ length: voices }, (_, n) => `def V${n} = when x = ${n} do play(60)`);
  writeFileSync(join(cwd, 'big.ntcc'), ['var x: int', ...definitions, 'main = V0'].join('\n'));
  for (const file of ['big.talea', 'big.json']) time([TALEA, 'export', 'big.ntcc', '-o', file], 1);
  const figures = ['big.ntcc', 'big.talea', 'big.json'].map((file) => {
    const megabytes = statSync(join(cwd, file)).size / 2 ** 20;
    return `${file.slice(3)} ${megabytes.toFixed(1)} MB in ${(time(run(`${file} --quiet`), 2) - start).toFixed(0)} ms`;
  });
  console.log(`${voices} definitions: ${figures.join(', ')}`);
}

console.log(`refusing a 40 MB model: ${time(run('huge.ntcc'), 3, 3).toFixed(0)} ms`);
