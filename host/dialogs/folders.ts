import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { errorCode, fileTrouble } from '../files/file-trouble.ts';
import type { FolderListing, NamedPath } from '../protocol/files.ts';
import { Refusal } from '../refusal.ts';

const BY_NAME = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

export function hasEnding(name: string, endings: string[]): boolean {
  return endings.length === 0 || endings.some((ending) => name.toLowerCase().endsWith(ending));
}

/** A path as the user typed it, where `~` is the home folder. */
export function typedPath(folder: string, typed: string): string {
  return resolve(
    folder,
    typed.replace(/^~(?=$|[\\/])/, () => homedir()),
  );
}

/** The names in a folder, for the page's own file dialog. Hidden files are left out. */
export async function listFolder(folder: string, endings: string[]): Promise<FolderListing> {
  const names = await readdir(folder).catch((error: unknown) => {
    throw errorCode(error) === 'ENOENT'
      ? new Refusal(`${folder}: there is no such folder`)
      : fileTrouble(error, folder, 'read');
  });
  const shown = names.filter((name) => !name.startsWith('.')).sort(BY_NAME.compare);
  const details = await Promise.all(shown.map((name) => stat(join(folder, name)).catch(() => undefined)));
  const parent = dirname(folder) === folder ? null : dirname(folder);
  const listing: FolderListing = { folder, parent, folders: [], files: [], places: places() };
  shown.forEach((name, index) => {
    const entry = { name, path: join(folder, name) };
    const file = details[index];
    if (file?.isDirectory()) listing.folders.push(entry);
    else if (file?.isFile() && hasEnding(name, endings)) {
      listing.files.push({ ...entry, bytes: file.size, modified: file.mtimeMs });
    }
  });
  return listing;
}

function places(): NamedPath[] {
  const drives = process.platform === 'win32' ? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'] : [];
  const all = [
    { name: 'Home', path: homedir() },
    ...['Desktop', 'Documents', 'Downloads', 'Music'].map((name) => ({ name, path: join(homedir(), name) })),
    ...drives.map((letter) => ({ name: `${letter}:`, path: `${letter}:\\` })),
    { name: 'Starting folder', path: process.cwd() },
  ];
  return all.filter(({ path }, index) => all.findIndex((place) => place.path === path) === index && existsSync(path));
}
