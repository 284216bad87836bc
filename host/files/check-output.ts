import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileTrouble } from './file-trouble.ts';
import { checkNotAnInput } from './same-file.ts';

/** Refuses an output that could not be written. Better to learn that now than after a long run, or a concert. */
export function checkOutput(path: string, inputs: (string | undefined)[]): void {
  checkNotAnInput(path, inputs);
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    // With its last part, `.`, the path is also refused if the folder is a file.
    accessSync(old ? path : `${dirname(resolve(path))}/.`, constants.W_OK);
  } catch (error) {
    throw fileTrouble(error, path, 'write');
  }
}
