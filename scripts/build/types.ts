import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

const EMITTED = 'node_modules/.cache/talea/types';
const KEPT = 'dist/types';

/** Writes the library's declarations, and of all others only those that it reaches. */
export async function buildTypes(): Promise<void> {
  for (const folder of [EMITTED, KEPT]) rmSync(folder, { recursive: true, force: true });
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'scripts/build/tsconfig.types.json', '--outDir', EMITTED];
  if (spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status !== 0) throw new Error('tsc failed.');
  const reached = new Set([join('host', 'library.d.ts')]);
  for (const file of reached) {
    cpSync(join(EMITTED, file), join(KEPT, file));
    for (const [, path] of readFileSync(join(EMITTED, file), 'utf8').matchAll(/from '(\.[^']*)\.ts'/g)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
}
