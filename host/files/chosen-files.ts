import { isAbsolute, relative, resolve, sep } from 'node:path';
import { installedPath } from '../installation.ts';
import { Refusal } from '../refusal.ts';
import { readText } from './read.ts';
import { writeAtomically } from './write.ts';

export const SHIPPED_FOLDER = installedPath('patches');

export function isShipped(path: string): boolean {
  const inside = relative(SHIPPED_FOLDER, resolve(path));
  return inside.split(sep)[0] !== '..' && !isAbsolute(inside);
}

/** The files that the user chose, in a dialog or on the command line. The host touches no others for a page. */
export class ChosenFiles {
  private readonly readable = new Set<string>();
  private readonly writable = new Set<string>();
  private readonly unopened = new Set<string>();

  /** What `talea edit --set` replaces in a file, the first time that it opens. */
  readonly settings = new Map<string, string[]>();

  allow(path: string, purpose: 'open' | 'save'): void {
    this.readable.add(resolve(path));
    if (purpose === 'save') this.writable.add(resolve(path));
  }

  /** A file that failed to open may hold work that only it has, so it is not replaced until it does open. */
  noteOpening(path: string, succeeded: boolean): void {
    if (succeeded) this.unopened.delete(resolve(path));
    else this.unopened.add(resolve(path));
  }

  maySave(path: string): boolean {
    return this.writable.has(resolve(path));
  }

  checkReadable(path: string): void {
    if (!this.readable.has(resolve(path)) && !isShipped(path)) throw notChosen(path);
  }

  checkWritable(path: string): void {
    if (this.unopened.has(resolve(path))) {
      throw new Refusal(`${path}: this file could not be opened, so Talea leaves it as it is; choose another name`);
    }
    if (!this.maySave(path)) throw notChosen(path);
  }

  readText(path: string): string {
    this.checkReadable(path);
    return readText(path);
  }

  async write(path: string, content: string | Uint8Array): Promise<void> {
    this.checkWritable(path);
    await writeAtomically(path, content);
  }
}

function notChosen(path: string): Refusal {
  return new Refusal(`${path}: Talea touches only files that you chose; choose this one in a dialog first`);
}
