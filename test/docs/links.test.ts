import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, talea } from '../peers/talea.ts';
import { PAGES, textOf } from './pages.ts';

const prose = (page: string) => textOf(page).replace(/^ *```.*?^ *```/gms, '');

/** As GitHub makes them. */
function anchorsOf(page: string): string[] {
  const headings = [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\p{L}\d _-]/gu, '').replaceAll(' ', '-'));
}

test.each(PAGES)('the links and source files that %s names are there', (page) => {
  const links = [...prose(page).matchAll(/\]\((?!https:)([^)]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? posix.join(posix.dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  const paths = prose(page).match(/(?<=`)(runtime|compiler|host|renderer|electron|patches|test)\/[a-z\d/.-]*(?=`)/g);
  expect([...broken, ...(paths ?? []).filter((path) => !existsSync(join(ROOT, path)))]).toEqual([]);
});

test('the README leads to every page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

test('every flag of every command is in the manual', () => {
  const commands = [...talea(['--help']).stdout.matchAll(/^ {2}([a-z]+) \[options\]/gm)].map(([, name]) => name);
  expect(commands).toContain('solve');
  const flags = new Set(commands.flatMap((name) => talea([name, '--help']).stdout.match(/--[a-z-]+/g)));
  const documented = new Set(PAGES.flatMap((page) => textOf(page).match(/--[a-z-]+/g)));
  expect([...flags].filter((flag) => !documented.has(flag))).toEqual([]);
});
