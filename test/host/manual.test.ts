import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../compiler/limits.ts';
import { node, ROOT, scratchFolder, TALEA } from '../peers/talea.ts';

const page = (name: string) => readFileSync(join(ROOT, 'docs', name), 'utf8');
const blocks = (name: string, language: string) =>
  [...page(name).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block);

test('the commands on the command-line page print what it shows', () => {
  const cwd = scratchFolder({ 'piece.ntcc': blocks('command-line.md', 'ntcc')[0] });
  const examples = blocks('command-line.md', 'console').join('').split(/^\$ /m).slice(1);
  expect(examples.length).toBeGreaterThan(0);
  for (const [command, ...printed] of examples.map((example) => example.split('\n'))) {
    const [program, ...words] = command.split(' ');
    const { status, stdout } = node(program === 'talea' ? [TALEA, ...words] : words, { cwd });
    expect([status, stdout], command).toEqual([0, printed.join('\n')]);
  }
});

test("the library page's program prints what its comments say", () => {
  const [program] = blocks('library.md', 'js');
  const cwd = scratchFolder({ 'program.mjs': program, 'node_modules/.keep': '' });
  symlinkSync(ROOT, join(cwd, 'node_modules', 'talea'), 'junction');
  const promised = [...program.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line);
  expect(node(['program.mjs'], { cwd })).toMatchObject({ stdout: promised.join(''), stderr: '' });
});

test.each(['tokens', 'jsonItems', 'boxes', 'processDepth', 'expressionDepth'] as const)(
  'the limit on %s is stated',
  (name) => {
    expect(page('limits.md')).toContain(`| ${LIMITS[name].toLocaleString('en')} |`);
  },
);
