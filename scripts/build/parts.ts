import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { exclusively } from '../lock.mjs';
import { buildHost } from './host.ts';
import { filesUnder } from './source-files.ts';
import { buildTypes } from './types.ts';

interface Part {
  /** The files and folders that it is made from. */
  sources: string[];
  /** Its files in `dist/`. */
  makes: RegExp;
  build(): Promise<unknown>;
}

const EVERY_PART = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts/build'];

export const PARTS: Readonly<Record<string, Part>> = {
  host: { sources: ['runtime', 'compiler', 'host', 'electron'], makes: /^[^/]+$/, build: buildHost },
  types: { sources: ['runtime/tree', 'host/library.ts'], makes: /^types\//, build: buildTypes },
  renderer: {
    sources: ['runtime/tree', 'compiler', 'host/protocol', 'renderer', 'vite.config.ts'],
    makes: /^renderer\//,
    build: async () => (await import('vite')).build({ configFile: 'vite.config.ts', logLevel: 'warn' }),
  },
};

/** Builds those of the named parts whose sources have changed since they were last built, or that have lost a file. */
export function buildParts(names: string[] = Object.keys(PARTS)): Promise<void> {
  return exclusively(async () => {
    for (const name of names) await buildPart(name);
  });
}

async function buildPart(name: string): Promise<void> {
  const { sources, makes, build } = PARTS[name];
  const stampFile = `dist/.built/${name}`;
  const sourceStamp = stampOf([...EVERY_PART, ...sources]);
  const [builtFrom, ...made] = existsSync(stampFile) ? readFileSync(stampFile, 'utf8').split('\n') : [];
  if (builtFrom === sourceStamp && made.every((file) => existsSync(`dist/${file}`))) return;
  console.error(`Building the ${name}…`);
  rmSync(stampFile, { force: true });
  await build();
  writeFileSync(stampFile, [sourceStamp, ...filesUnder('dist').filter((file) => makes.test(file))].join('\n'));
}

function stampOf(sources: string[]): string {
  const hash = createHash('sha256');
  for (const source of sources.filter((path) => existsSync(path))) {
    const files = statSync(source).isDirectory() ? filesUnder(source).map((file) => `${source}/${file}`) : [source];
    for (const file of files) hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}
