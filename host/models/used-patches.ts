import { realpathSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import type { Loader } from '../../compiler/compilation.ts';
import { isShipped, SHIPPED_FOLDER } from '../files/chosen-files.ts';
import { readText } from '../files/read.ts';
import { Refusal } from '../refusal.ts';

const USABLE = /\.(talea|ntcc)$/i;
/** On Windows such a path may name another machine. */
const ABSOLUTE = /^([\\/]|[a-z]:)/i;

/**
 * Finds what `use` names: beside the file that says it, or else among the shipped patches.
 * Each gets a name from the model's own folder, so that an export tells nothing of the machine that made it.
 */
export class UsedPatches {
  /** The real path of each name given out. */
  readonly paths = new Map<string, string>();
  private readonly ownPath: string | undefined;

  /** `ownName` is what the compiler calls the model's own file. */
  constructor(
    path: string | undefined,
    private readonly ownName: string | undefined = path,
  ) {
    this.ownPath = path === undefined ? undefined : (realFile(path) ?? resolve(path));
  }

  readonly load: Loader = (path, from) => {
    if (ABSOLUTE.test(path)) return { problem: "give its path from this model's folder, such as lib/drums.talea" };
    const user = from === undefined || from === this.ownName ? this.ownPath : this.paths.get(from);
    const folders = user === undefined ? [SHIPPED_FOLDER] : [dirname(user), SHIPPED_FOLDER];
    // A model typed on one system names its files in that system's way.
    const spellings = [path, path.normalize('NFD')].map((spelling) => spelling.replaceAll('\\', '/'));
    const found = folders.flatMap((folder) => spellings.map((one) => realFile(resolve(folder, one)))).find(Boolean);
    if (!USABLE.test(found ?? path)) return { problem: 'only a .talea or .ntcc file can be used' };
    if (!found) return { problem: user ? 'there is no such file' : 'save this patch first, beside that file' };
    const file = this.nameOf(found);
    this.paths.set(file, found);
    try {
      return { file, text: readText(found) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { problem: error.message.replace(`${found}: `, '') };
    }
  };

  private nameOf(path: string): string {
    if (path === this.ownPath && this.ownName !== undefined) return this.ownName;
    const from = (folder: string): string => relative(folder, path).split(sep).join('/');
    if (this.ownPath === undefined || (isShipped(path) && !isShipped(this.ownPath))) {
      return `talea/patches/${from(SHIPPED_FOLDER)}`;
    }
    const name = from(dirname(this.ownPath));
    return name === this.ownName ? `./${name}` : name;
  }
}

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}
