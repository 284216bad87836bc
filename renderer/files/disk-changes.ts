import { dismissNotice, notify } from '../app/notices.ts';
import { onConnected, onEvent, request } from '../connection/connection.ts';
import { applyEdit } from '../document/edits.ts';
import { endVisit, markSaved } from '../document/opening.ts';
import { ownDocument, useDocument } from '../document/store.ts';
import { readFile } from './open.ts';
import { CHANGED_ON_DISK } from './save.ts';

/** An edit like any other: it can be undone, and the music goes on. */
async function loadFromDisk(path: string): Promise<void> {
  const { patch, file } = await readFile(path);
  if (ownDocument().file.path !== path) return;
  endVisit();
  applyEdit('load from disk', () => patch);
  markSaved(ownDocument().identity, patch, file);
}

function noticeChange({ path, stamp }: { path: string; stamp: string | null }): void {
  const { file, identity } = ownDocument();
  if (path !== file.path || stamp === file.stamp) return;
  const notice = { key: CHANGED_ON_DISK, tone: 'warning', lasting: true } as const;
  if (stamp === null) {
    markSaved(identity, undefined, { ...file, stamp });
    notify(`“${file.name}” is no longer on the disk. Save to write it again.`, notice);
    return;
  }
  notify(`“${file.name}” was changed by another program.`, {
    ...notice,
    buttons: [
      { label: 'Load it', run: () => loadFromDisk(path) },
      { label: 'Keep mine', run: () => markSaved(identity, undefined, { ...file, stamp }) },
    ],
  });
}

function watchFile(): void {
  const { path, stamp } = ownDocument().file;
  const usedFiles = ownDocument().used.flatMap(({ found }) => found ?? []);
  const files = path !== null && stamp !== null ? [{ path, stamp }, ...usedFiles] : usedFiles;
  // Should this fail, a save still notices the change.
  request('files/watch', { files }).catch(() => undefined);
}

export function watchDisk(): void {
  onEvent('files/changed', noticeChange);
  onConnected(watchFile);
  useDocument.subscribe((state, before) => {
    const [own, ownBefore] = [ownDocument(state), ownDocument(before)];
    if (own.file.path !== ownBefore.file.path) dismissNotice(CHANGED_ON_DISK);
    if (own.file !== ownBefore.file || own.used !== ownBefore.used) watchFile();
  });
}
