import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ANTESCOFO_LIMITS } from '../../compiler/antescofo/score.ts';
import { LIMITS } from '../../compiler/limits.ts';
import { LAST_UNIT, MAX_OBJECTS, MAX_RELATIONS } from '../../compiler/score/score.ts';
import { node, ROOT, scratchFolder, TALEA } from '../peers/talea.ts';
import { blocks, textOf } from './pages.ts';

test('the commands on the command-line page print what it shows', () => {
  const cwd = scratchFolder({ 'piece.ntcc': blocks('docs/command-line.md', 'ntcc')[0] });
  const examples = blocks('docs/command-line.md', 'console').join('').split(/^\$ /m).slice(1);
  expect(examples.length).toBeGreaterThan(0);
  for (const [command, ...printed] of examples.map((example) => example.split('\n'))) {
    const [program, ...words] = command.split(' ');
    const { status, stdout } = node(program === 'talea' ? [TALEA, ...words] : words, { cwd });
    expect([status, stdout], command).toEqual([0, printed.join('\n')]);
  }
});

test("the library page's program prints what its comments say", () => {
  const [program] = blocks('docs/library.md', 'js');
  const cwd = scratchFolder({ 'program.mjs': program, 'node_modules/.keep': '' });
  symlinkSync(ROOT, join(cwd, 'node_modules', 'talea'), 'junction');
  const promised = [...program.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line);
  expect(node(['program.mjs'], { cwd })).toMatchObject({ stdout: promised.join(''), stderr: '' });
});

const { diagnostics: _, ...MODEL_LIMITS } = LIMITS;

test.each([
  ['A model', { ...MODEL_LIMITS, MAX_OBJECTS, MAX_RELATIONS, LAST_UNIT }],
  ['An Antescofo score', ANTESCOFO_LIMITS],
])('the limits under "%s" are those of the code', (heading, limits) => {
  const section = textOf('docs/limits.md').split(`## ${heading}\n`)[1].split('\n## ')[0];
  const stated = section.match(/\d[\d,]*/g).map((figure) => Number(figure.replaceAll(',', '')));
  expect(Object.entries(limits).filter(([, most]) => !stated.includes(most))).toEqual([]);
});
