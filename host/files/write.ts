import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { errorCode, fileTrouble } from './file-trouble.ts';

const RENAME_TRIES = 5;

/** Writes beside the file and renames over it, so that a kill or a full disk leaves the old file whole. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  try {
    // Through a link, the file that it names is replaced and the link stays.
    const target = await realpath(path).catch(() => path);
    const old = await stat(target).catch(() => undefined);
    if (old && !old.isFile()) await writeFile(target, content);
    else await replace(target, content, old);
  } catch (error) {
    throw fileTrouble(error, path, 'write');
  }
}

async function replace(target: string, content: string | Uint8Array, old: Stats | undefined): Promise<void> {
  if (old) await access(target, constants.W_OK);
  const temporary = join(dirname(target), `.talea-${randomBytes(6).toString('hex')}.tmp`);
  try {
    const file = await open(temporary, 'wx');
    try {
      // Some disks, such as FAT sticks, have no permissions to keep.
      if (old) await file.chmod(old.mode).catch(() => {});
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** On Windows a virus scanner or an indexer holds a new file for a moment. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await rename(from, to);
    } catch (error) {
      const held = ['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '');
      if (!held || tries === RENAME_TRIES) throw error;
      await pause(50 * tries);
    }
  }
}
