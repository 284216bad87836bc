import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installedPath } from '../installation.ts';

/** The folder of the `electron` package. Loading the package itself would start a download. */
export function electronFolder(): string | undefined {
  try {
    return dirname(createRequire(installedPath('package.json')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

export function electronProgram(folder: string): string | undefined {
  const note = join(folder, 'path.txt');
  const program = existsSync(note) ? join(folder, 'dist', readFileSync(note, 'utf8').trim()) : undefined;
  return program !== undefined && existsSync(program) ? program : undefined;
}

/** Runs the package's own installer, as its first launch would. */
export function fetchElectron(folder: string): string | undefined {
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: 600_000 });
  return electronProgram(folder);
}
