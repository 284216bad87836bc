import { existsSync } from 'node:fs';
import * as z from 'zod';
import type { SaveResult } from '../protocol/files.ts';
import { NO_PARAMS } from '../server/requests.ts';
import type { EditorWindow, Host } from '../server/service.ts';
import { Turns } from '../turns.ts';
import { openFile } from './open-file.ts';
import { noteRecent, recentFiles } from './recent.ts';
import { PATH } from './schemas.ts';
import { stampOf, stampOnDisk } from './stamp.ts';
import { usedFiles } from './used-files.ts';
import { Watcher } from './watcher.ts';

/** Opening, saving and watching the user's patches. */
export default function serve(host: Host): void {
  const { files, settings } = host;
  const saves = new Turns();
  const watchers = new WeakMap<EditorWindow, Watcher>();
  host.onStop(() => saves.idle());

  host.handle('files/open', z.object({ path: PATH }), async ({ path }) => {
    files.checkReadable(path);
    if (existsSync(path)) files.noteOpening(path, false);
    const opened = openFile(path, files.settings.get(path));
    files.settings.delete(path);
    files.noteOpening(path, true);
    if (opened.savesInPlace) files.allow(path, 'save');
    await noteRecent(settings, opened.path);
    return opened;
  });

  const SAVE = z.object({ path: PATH, text: z.string(), stamp: z.string().optional() });
  host.handle('files/save', SAVE, ({ path, text, stamp: expected }, { window }) =>
    saves.take(async (): Promise<SaveResult> => {
      files.checkWritable(path);
      const changed = expected !== undefined && existsSync(path) && stampOnDisk(path) !== expected;
      if (changed) return { saved: false, reason: 'changed' };
      await files.write(path, text);
      const stamp = stampOf(text);
      watchers.get(window)?.saved(path, stamp);
      await noteRecent(settings, path);
      return { saved: true, stamp };
    }),
  );

  const WATCH = z.object({ files: z.array(z.object({ path: PATH, stamp: z.string() })) });
  host.handle('files/watch', WATCH, ({ files: watched }, { window }) => {
    for (const { path } of watched) files.checkReadable(path);
    const watcher = watchers.get(window) ?? new Watcher(window, saves);
    watchers.set(window, watcher);
    watcher.watch(watched);
    return null;
  });

  host.handle('files/used', z.object({ path: PATH.nullable(), uses: z.array(z.string()) }), ({ path, uses }) => {
    if (path !== null) files.checkReadable(path);
    const used = usedFiles(path ?? undefined, uses);
    for (const { found } of used) if (found) files.allow(found.path, 'open');
    return used;
  });

  host.handle('files/recent', NO_PARAMS, () => {
    const recent = recentFiles(settings);
    for (const { path } of recent) files.allow(path, 'open');
    return recent;
  });
}
