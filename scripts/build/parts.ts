import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { buildHost } from './host.ts';
import { filesUnder } from './source-files.ts';
import { buildTypes } from './types.ts';

interface Part {
  /** The files and folders that it is made from. */
  sources: string[];
  build(): Promise<unknown>;
}

const EVERY_PART = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts/build'];

export const PARTS: Readonly<Record<string, Part>> = {
  host: { sources: ['runtime', 'compiler', 'host', 'electron'], build: buildHost },
  types: { sources: ['runtime/tree', 'host/library.ts'], build: buildTypes },
  renderer: {
    sources: ['runtime/tree', 'compiler', 'host/protocol', 'renderer', 'vite.config.ts'],
    build: async () => (await import('vite')).build({ configFile: 'vite.config.ts', logLevel: 'warn' }),
  },
};

/** Builds those of the named parts whose sources have changed since they were last built. */
export async function buildParts(names: string[] = Object.keys(PARTS)): Promise<void> {
  for (const name of names) {
    const stampFile = `dist/.built/${name}`;
    const stamp = stampOf([...EVERY_PART, ...PARTS[name].sources]);
    if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) continue;
    console.error(`Building the ${name}…`);
    rmSync(stampFile, { force: true });
    await PARTS[name].build();
    mkdirSync('dist/.built', { recursive: true });
    writeFileSync(stampFile, stamp);
  }
}

function stampOf(sources: string[]): string {
  const hash = createHash('sha256');
  for (const source of sources.filter((path) => existsSync(path))) {
    const files = statSync(source).isDirectory() ? filesUnder(source).map((file) => `${source}/${file}`) : [source];
    for (const file of files) hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}
