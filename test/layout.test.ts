import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder } from '../scripts/build/source-files.ts';
import { ROOT } from './peers/talea.ts';

/** What each folder may import, besides itself. `type ` marks a folder that lends only types. */
const ALLOWED: Record<string, string[]> = {
  runtime: [],
  compiler: ['runtime/tree/'],
  host: ['compiler/', 'runtime/', 'package.json'],
  renderer: ['compiler/', 'runtime/tree/', 'type host/protocol/'],
  electron: ['host/'],
};
/** The parts of the runtime that meet the world. The linter keeps the rest from Node, the browser and the clock. */
const OUTSIDE_THE_CORE = /^runtime\/(clock|midi|midi-file|osc|performance)\//;
const IMPORT = /^(?:import|export)\s+(type\s)?(?:[^;'=]*?from\s+)?'([^']+)'|\bimport\(\s*'([^']+)'/gm;

const sources = Object.keys(ALLOWED).flatMap((folder) =>
  filesUnder(join(ROOT, folder))
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => ({ folder, file: `${folder}/${file}`, text: readFileSync(join(ROOT, folder, file), 'utf8') })),
);

const imports = sources.flatMap(({ folder, file, text }) =>
  [...text.matchAll(IMPORT)].map(([, onlyTypes, named, loaded]) => {
    const path = named ?? loaded;
    const own = path.startsWith('.');
    return { folder, file, own, onlyTypes, target: own ? posix.join(posix.dirname(file), path) : path };
  }),
);

const described = (found: typeof imports) => found.map(({ file, target }) => `${file} imports ${target}`);

test('the imports are found', () => {
  expect(described(imports)).toContain('host/cli/main.ts imports host/cli/program.ts');
  expect(described(imports)).toContain('host/models/model-file.ts imports host/models/load-model.ts');
});

test('each folder imports only what the layout allows', () => {
  const wrong = imports.filter(({ folder, own, onlyTypes, target }) => {
    const forms = onlyTypes ? [target, `type ${target}`] : [target];
    return own && ![`${folder}/`, ...ALLOWED[folder]].some((start) => forms.some((form) => form.startsWith(start)));
  });
  expect(described(wrong)).toEqual([]);
});

test("the runtime's core imports nothing that meets the world", () => {
  const core = imports.filter(({ folder, file }) => folder === 'runtime' && !OUTSIDE_THE_CORE.test(file));
  expect(described(core.filter(({ target, onlyTypes }) => !onlyTypes && OUTSIDE_THE_CORE.test(target)))).toEqual([]);
});

test('the page imports nothing of Node, and only the shell imports Electron', () => {
  const wrong = imports.filter(
    ({ folder, target }) =>
      (folder === 'renderer' && target.startsWith('node:')) || (folder !== 'electron' && target === 'electron'),
  );
  expect(described(wrong)).toEqual([]);
});

test('no source runs text as code, and no run draws on an unseeded generator', () => {
  const wrong = sources.filter(
    ({ folder, text }) =>
      /(?<![.\w])eval\(|new Function\(|dangerouslySetInnerHTML|\.innerHTML\b/.test(text) ||
      (folder === 'runtime' && text.includes('Math.random')),
  );
  expect(wrong.map(({ file }) => file)).toEqual([]);
});

test('the lock file names no registry, so that it installs from any', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
