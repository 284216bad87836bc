import { LIMITS } from '../../compiler/limits.ts';
import { emptyPatch } from '../../compiler/patch/create.ts';
import { writePatch } from '../../compiler/patch/file.ts';
import { endingOf, usedPaths } from '../../compiler/use/used-files.ts';
import { UsedPatches } from '../models/used-patches.ts';
import type { UsedFile } from '../protocol/files.ts';
import { stampOnDisk } from './stamp.ts';

/** Reads ahead all that the page's compiler will ask for, since it cannot wait for a file. */
export function usedFiles(ownPath: string | undefined, uses: string[]): UsedFile[] {
  const patches = new UsedPatches(ownPath);
  const wanted = [...new Set(uses)].map((path): Pick<UsedFile, 'path' | 'from'> => ({ path, from: null }));
  const followed = new Set<string>();
  const used: UsedFile[] = [];
  for (const { path, from } of wanted) {
    // One file too many, so that it is the compiler that names the limit.
    if (followed.size > LIMITS.usedFiles) break;
    const answer = patches.load(path, from ?? undefined);
    if ('file' in answer && answer.file === ownPath) {
      // The page has the patch itself; its copy on the disk would declare every name a second time.
      const text = endingOf(path) === 'talea' ? writePatch(emptyPatch()) : '';
      used.push({ path, from, answer: { ...answer, text } });
      continue;
    }
    const realPath = 'file' in answer ? patches.paths.get(answer.file) : undefined;
    const found = realPath === undefined ? undefined : { path: realPath, stamp: stampOnDisk(realPath) ?? '' };
    used.push({ path, from, answer, found });
    if (!('file' in answer) || followed.has(answer.file)) continue;
    followed.add(answer.file);

    for (const inner of new Set(usedPaths(answer.text))) wanted.push({ path: inner, from: answer.file });
  }
  return used;
}
