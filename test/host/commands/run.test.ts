import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacks } from '../../peers/programs.ts';
import { node, scratchFolder, TALEA, talea } from '../../peers/talea.ts';
import { SAVED_AS } from '../files/encodings.ts';

const ECHO = 'input clé: 0..127\nmain = !when known(clé) do play(clé)\n';
const cwd = scratchFolder({
  'count.ntcc': `const base = 60
    cell n: 0..3 = 0
    var high: 0..127
    var S[]: int
    main = !(n := (n + 1) mod 4 || play(base + n) || when n = 1 do (tell high > 60 || tell S[n] = 7))`,
  'echo.ntcc': ECHO,
  'thru.ntcc': 'main = !par p in midi.on { play(p + 12) }',
  'short.ntcc': 'main = next[2] play(C4, velocity: 80, length: 2)',
  'clash.ntcc': 'var a: 0..9\nmain = !(tell a = 2\n  || tell a = 3)',
  'fault.ntcc': 'cell n: 0..9 = 1\nmain = !(n := 0 || play(60 div n))',
  'runaway.ntcc': 'def Loop(n) = Loop(n + 1)\nmain = Loop(0)',
  'keys.jsonl': '{"clé": 60}\n\n{}\n{“clé”:\u00a062}\n{"clé": null}\n',
  'range.jsonl': '{}\n\n{"clé": 200}\n',
  'broken.jsonl': '{}\n{"clé": 60,, }\n',
  'words.jsonl': '{"clé": "C4"}\n',
});
const run = (...words: (string | number)[]) => talea(['run', ...words], { cwd });
const pitches = ({ lines }: ReturnType<typeof run>) =>
  lines.map(({ notes }) => notes.map(({ pitch }: { pitch: number }) => pitch));

test('the table has a column for each variable, and tells known, partial and unknown apart', () => {
  expect(run('count.ntcc', '--units', 2).stdout.split('\n')).toEqual([
    'unit  n     high  plays',
    '   0  0        ·  C4',
    '   1  1  61..127  C#4    S[1]=7',
    '',
  ]);
});

test('--json prints the fixed line, which --show narrows and --set changes', () => {
  expect(run('count.ntcc', '--units', 2, '--json', '--show', 'high,S', '--set', 'base=C5').stdout.split('\n')[1]).toBe(
    '{"unit":1,"store":{"high":{"min":61,"max":127},"S[1]":7},"notes":[{"pitch":73,"velocity":100,"length":1,"channel":1}],"conflict":false}',
  );
});

test('without --units a run ends with its model or its input, and an endless one is cut short', () => {
  expect(pitches(run('short.ntcc', '--json'))).toEqual([[], [], [60]]);
  expect(pitches(run('echo.ntcc', '--json', '--input', 'keys.jsonl'))).toEqual([[60], [], [62], []]);
  const endless = run('count.ntcc', '--json');
  expect([endless.lines.length, endless.stderr]).toEqual([64, 'Stopped after 64 units; --units N runs more.\n']);
});

test.each(['UTF-16 with a mark', 'Windows-1252', 'decomposed accents'])('a model and its input in %s', (form) => {
  const folder = scratchFolder({ 'A.NTCC': SAVED_AS[form](ECHO), 'A.JSONL': SAVED_AS[form]('{"clé": 64}\n') });
  expect(pitches(run(join(folder, 'A.NTCC'), '--json', '--input', join(folder, 'A.JSONL')))).toEqual([[64]]);
});

test('a conflict quotes its tells even with --quiet, and is not told again for ever', () => {
  const stopped = run('clash.ntcc', '--quiet');
  expect([stopped.status, stopped.stdout]).toEqual([1, '']);
  expect(stopped.stderr).toMatch(
    /conflict in unit 0.*\n {2}clash.ntcc:2:10: tell a = 2\n {2}clash.ntcc:3:6: tell a = 3\n$/,
  );
  const refused = run('clash.ntcc', '--quiet', '--units', 100, '--on-conflict', 'refuse');
  expect(refused.status).toBe(0);
  expect(refused.stderr).toMatch(/conflict in unit 9.*\n.*\n.*\nclash.ntcc: 90 more conflicts/);
});

test('a fault ends the run after the units before it', () => {
  const { status, lines, stderr } = run('fault.ntcc', '--json');
  expect([status, lines.length]).toEqual([2, 1]);
  expect(stderr).toMatch(/^fault.ntcc:2:\d+: .*zero/);
});

test.each([
  ['absent.ntcc', 2, 'absent.ntcc: cannot read it: there is no such file'],
  ['runaway.ntcc --max-steps 1000', 3, 'Loop'],
  ['count.ntcc --units many', 2, 'Give a whole number'],
  ['count.ntcc --tempo 0,5', 2, 'with a point for decimals'],
  ['count.ntcc --on-conflict never', 2, 'stop, refuse, ntcc'],
  ['count.ntcc --unit 4', 2, 'Did you mean --units?'],
  ['count.ntcc --set bass=1', 2, '--set bass=1: '],
  ['count.ntcc --show low', 2, 'it declares n, high, S'],
  ['count.ntcc --show high[1]', 2, 'high is not a family'],
  ['count.ntcc --show S[-1],S[C4]', 2, '--show S[C4]: write a whole number for each index, as in S[1]'],
  ['count.ntcc --tempo 1e-9', 2, 'from 0.01 to 1000000'],
  ['count.ntcc --division 40000', 2, 'from 1 to 10000'],
  ['count.ntcc --clock note', 2, 'add --midi-in'],
  ['count.ntcc --midi-in count.ntcc', 2, 'count.ntcc: '],
  ['count.ntcc --midi-out ./count.ntcc', 2, 'would replace a file that is being read'],
  ['echo.ntcc --input range.jsonl', 2, 'range.jsonl:3:1: '],
  ['echo.ntcc --input broken.jsonl', 2, 'broken.jsonl:2:12: '],
  ['echo.ntcc --input words.jsonl', 2, 'words.jsonl:1:1: the value of clé must be a number'],
])('run %s ends with %i and its cause', (words, wanted, cause) => {
  const { status, stderr } = run(...words.split(' '));
  expect(stderr).toContain(cause);
  expect(stderr.trimEnd().split('\n').length).toBeLessThanOrEqual(2);
  expect(status).toBe(wanted);
});

test('a reader that has had enough ends the run quietly', async () => {
  const child = spawn(process.execPath, [TALEA, 'run', 'count.ntcc', '--json', '--units', '1000000000'], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  const [said, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([status, said]).toEqual([0, []]);
});

test('a run loads nothing of the editor or of MIDI ports', () => {
  const hook = `import { appendFileSync } from 'node:fs';
  export function load(url, context, next) {
    appendFileSync('loaded.txt', url + '\\n');
    return next(url, context);
  }`;
  const folder = scratchFolder({
    'a.ntcc': 'main = skip',
    'hook.mjs': hook,
    'spy.mjs': "(await import('node:module')).register('./hook.mjs', import.meta.url);",
  });
  expect(node(['--import', './spy.mjs', TALEA, 'run', 'a.ntcc'], { cwd: folder }).status).toBe(0);
  const loaded = readFileSync(join(folder, 'loaded.txt'), 'utf8');
  expect(loaded).toMatch(/^\S+\/talea\.js\n$/);
  // That file reads the rest as one script.
  const script = readFileSync(join(TALEA, '../quick.js'), 'utf8');
  const signs = /Run a model offline|easymidi|BrowserWindow|node:(http|dgram|worker_threads)/g;
  expect(script.match(signs)).toEqual(['Run a model offline']);
});

describe.skipIf(lacks('midicsv'))('MIDI files', () => {
  test('pass through a model into a file that midicsv reads', () => {
    expect(run('count.ntcc', '--quiet', '--units', 4, '--midi-out', 'in.mid').status).toBe(0);
    expect(run('thru.ntcc', '--quiet', '--clock', 'note', '--midi-in', 'in.mid', '--midi-out', 'out.mid').status).toBe(
      0,
    );
    const rows = execFileSync('midicsv', ['out.mid'], { cwd, encoding: 'utf8' });
    expect([...rows.matchAll(/Note_on_c, 0, (\d+), 100/g)].map(([, pitch]) => Number(pitch))).toEqual([72, 73, 74, 75]);
  });
});

test('every command has help, and an unknown one is bad usage', () => {
  const names = [...talea(['--help']).stdout.matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
  expect(names).toEqual(['check', 'edit', 'export', 'import', 'play', 'ports', 'replay', 'run', 'solve', 'help']);
  for (const name of names.slice(0, -1)) expect(talea([name, '--help']).stdout).toContain(`Usage: talea ${name}`);
  expect(talea(['rnu'])).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean run?') });
});
