import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { filesUnder } from './source-files.ts';

const GLOB_CALL = /import\.meta\.glob(?:<[^(]*>)?\(\s*'([./]+\/)(\*\*\/)?\*([\w.]+)',?\s*\)/g;

/**
 * Gives esbuild the lazy form of Vite's `import.meta.glob`, for patterns such as `./*.command.ts`,
 * so that the built host and the tests gather their parts in one way.
 */
export function expandGlobs(source: string, path: string): string {
  return source.replace(GLOB_CALL, (_call, base: string, deep: string | undefined, ending: string) => {
    const files = filesUnder(join(dirname(path), base))
      .filter((file) => file.endsWith(ending) && (deep || !file.includes('/')))
      .map((file) => JSON.stringify(base + file));
    return `({${files.map((file) => `${file}: () => import(${file})`).join(', ')}})`;
  });
}

export const globPlugin: Plugin = {
  name: 'glob',
  setup(build) {
    build.onLoad({ filter: /[\\/]host[\\/].*\.ts$/ }, ({ path }) => ({
      contents: expandGlobs(readFileSync(path, 'utf8'), path),
      loader: 'ts',
    }));
  },
};
