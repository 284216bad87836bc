import { execFileSync } from 'node:child_process';
import type { BuildOptions } from 'esbuild';

/** Runs that between them call most of what `run` and `solve` need. */
const REHEARSALS = [
  ['run', 'patches/ccfomi.talea', '--json', '--units', '4'],
  ['run', 'patches/first-light.talea', '--units', '8'],
  ['solve', 'patches/jarrell.talea'],
  ['solve', 'scripts/build/rehearsal.ntcc', '--json'],
];

export const BYTECODE = 'dist/quick.bytecode';

/** Gives the command's modules a `require` without an `import`, which would cost every start some milliseconds. */
export const QUICK_BANNER = {
  js: "const require=globalThis.process.getBuiltinModule('node:module').createRequire(import.meta.url);",
};

/** Makes a script whose value is a function, as `host/talea.ts` expects. */
export const QUICK_SCRIPT = {
  entryPoints: { quick: 'host/cli/quick.ts' },
  format: 'iife',
  globalName: 'quick',
  define: { 'import.meta.url': 'scriptUrl' },
  banner: { js: '(function (require, scriptUrl) {' },
  footer: { js: 'return quick; })' },
  minify: true,
} satisfies BuildOptions;

/** Each run starts from the bytecode so far, and saves it with that of every function that it has called. */
export function saveBytecode(): void {
  const env = { ...process.env, TALEA_SAVE_BYTECODE: '1' };
  for (const words of REHEARSALS) execFileSync(process.execPath, ['dist/talea.js', ...words], { env, stdio: 'pipe' });
}
