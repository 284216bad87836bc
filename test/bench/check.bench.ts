// `talea check` beside Spin on the dining philosophers, as whole processes. Arguments replace the numbers of seats.
import { spawnSync } from 'node:child_process';
import { findProgram } from '../peers/programs.ts';
import { scratchFolder, TALEA } from '../peers/talea.ts';
import { TABLES } from './philosophers.ts';

const REPORT_MEMORY = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
const hasSpin = findProgram('spin') !== undefined && findProgram('gcc') !== undefined;
const given = process.argv.slice(2).map(Number);

function timed(cwd: string, program: string, words: string[]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ended with ${status}: ${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

function runTalea(model: string) {
  const cwd = scratchFolder({ 'table.ntcc': model, 'memory.cjs': REPORT_MEMORY });
  const words = ['--require', './memory.cjs', TALEA, 'check', 'table.ntcc', '--json'];
  const { seconds, stdout, stderr } = timed(cwd, process.execPath, words);
  return { seconds, states: JSON.parse(stdout).states, bytes: 1024 * Number(stderr) };
}

function runSpin(model: string, expectedStates: number) {
  const cwd = scratchFolder({ 'table.pml': model });
  const steps = [
    timed(cwd, 'spin', ['-a', 'table.pml']),
    timed(cwd, 'gcc', ['-O2', '-w', '-DSAFETY', '-o', 'pan', 'pan.c']),
    timed(cwd, './pan', [`-m${10 * expectedStates + 10_000}`]),
  ];
  const { stdout, seconds: search } = steps[2];
  if (!stdout.includes('errors: 0') || stdout.includes('too small')) throw new Error(stdout);
  const states = Number(/(\S+) states, stored/.exec(stdout)[1]);
  return { seconds: steps.reduce((total, { seconds }) => total + seconds, 0), search, states };
}

const idle = runTalea('main = skip').bytes;
for (const table of TABLES) {
  console.log(table.title);
  const rows = (given.length > 0 ? given : table.seats).map((seats) => {
    const { seconds, states, bytes } = runTalea(table.talea(seats));
    const spin = hasSpin ? runSpin(table.promela(seats), states) : undefined;
    if (spin && spin.states !== states) throw new Error(`Spin has ${spin.states} states, and Talea ${states}`);
    return {
      seats,
      states,
      seconds: +seconds.toFixed(2),
      'states/s': Math.round(states / seconds),
      'peak MB': Math.round(bytes / 1e6),
      'bytes/state': Math.round((bytes - idle) / states),
      'Spin s': spin && +spin.seconds.toFixed(2),
      'of which search': spin && +spin.search.toFixed(2),
      'times Spin': spin && +(seconds / spin.seconds).toFixed(2),
    };
  });
  console.table(rows);
}
if (!hasSpin) console.log('Install spin and gcc to see Spin beside these.');
