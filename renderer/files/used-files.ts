import type { Patch } from '../../compiler/patch/patch.ts';
import { usedPaths } from '../../compiler/use/used-files.ts';
import type { UsedFile } from '../../host/protocol/files.ts';
import { notifyError } from '../app/notices.ts';
import { onEvent, request } from '../connection/connection.ts';
import { replaceUsedFiles } from '../document/compile.ts';
import { type DocumentState, useDocument } from '../document/store.ts';

export async function readUsedFiles(patch: Patch, path: string | null): Promise<UsedFile[]> {
  const uses = usedPaths(patch);
  return uses.length === 0 ? [] : request('files/used', { path, uses });
}

function lacksUsedFile({ patch, used }: DocumentState): boolean {
  return usedPaths(patch).some((path) => !used.some((file) => file.from === null && file.path === path));
}

let lastReading = 0;

async function readAgain(): Promise<void> {
  const reading = ++lastReading;
  const { patch, file, identity } = useDocument.getState();
  const used = await readUsedFiles(patch, file.path);
  const now = useDocument.getState();
  if (reading !== lastReading || identity !== now.identity) return;
  if (JSON.stringify(used) !== JSON.stringify(now.used)) replaceUsedFiles(used);
}

/** Reads the used files again when a `use` box is added, the patch moves, or one of them changes. */
export function followUsedFiles(): void {
  const refresh = (): void => void readAgain().catch(notifyError);
  useDocument.subscribe((state, before) => {
    const edited = state.compilation !== before.compilation && state.used === before.used;
    if (state.file.path !== before.file.path || (edited && lacksUsedFile(state))) refresh();
  });
  onEvent(
    'files/changed',
    ({ path }) => useDocument.getState().used.some(({ found }) => found?.path === path) && refresh(),
  );
  // A file that was missing cannot be watched; the user may have made it in another window.
  window.addEventListener('focus', () => useDocument.getState().used.some(({ found }) => !found) && refresh());
}
