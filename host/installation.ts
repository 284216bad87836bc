import { fileURLToPath } from 'node:url';

/** A path inside the package. This file and every built chunk lie one folder below its root. */
export function installedPath(relative: string): string {
  const here = import.meta.url;
  return fileURLToPath(new URL(`../${relative}`, here));
}

/** What the build makes of `NAME.worker.ts`, wherever under `host/` that file is. */
export function workerPath(name: string): string {
  return installedPath(`dist/${name}.worker.js`);
}
