import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compileFile } from '../../compiler/compile.ts';
import { formatDiagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { play } from './playing.ts';

const ROOT = new URL('../../', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, ROOT), 'utf8').replaceAll('\r\n', '\n');
const pages = ['.', 'docs'].flatMap((folder) =>
  readdirSync(new URL(folder, ROOT))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`),
);

/** Each `ntcc` block, and each `json` block that holds a patch, by its place. */
const examples = pages.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(/^ *```(ntcc|json)\n(.*?)^ *```/gms)]
    .filter(([, language, source]) => language === 'ntcc' || source.includes('"talea-patch"'))
    .map(({ 1: language, 2: source, index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      file: language === 'ntcc' ? 'example.ntcc' : 'example.talea',
      source,
    }));
});

const load = (file: string) => ({ file, text: read(`patches/${file}`) });

it('finds the examples', () => {
  expect(examples.length).toBeGreaterThan(10);
});

// An example may state its first units: `// Plays: 60 64+67 - 72` is a note, a chord, a rest and a note.
it.each(examples)('runs the example at $place', ({ file, source }) => {
  const { model, diagnostics } = compileFile(source, { file, load });
  expect(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic))).toEqual([]);
  const { heard, problems } = play(model, 32);
  expect(problems).toEqual([]);
  const promised = /\/\/ Plays: (.*)/.exec(source)?.[1].split(' ') ?? [];
  const played = heard.map(({ pitches }) => pitches.sort((a, b) => a - b).join('+') || '-');
  expect(played.slice(0, promised.length)).toEqual(promised);
});

it('plays the opening patch', () => {
  const { pitches, problems } = play(compileFile(read('patches/first-light.talea'), { file: 'a.talea' }).model, 500);
  expect(problems).toEqual([]);
  expect(new Set(pitches).size).toBeGreaterThan(12);
});
