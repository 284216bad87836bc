import { unwatchFile, watchFile } from 'node:fs';
import type { EditorWindow } from '../server/service.ts';
import type { Turns } from '../turns.ts';
import { stampOnDisk } from './stamp.ts';

const POLL_MILLISECONDS = 500;

interface Watched {
  stamp: string | null;
  look(): void;
}

/** Tells a window when its files change. It polls, which also sees files that are replaced, and those on a network. */
export class Watcher {
  private readonly files = new Map<string, Watched>();

  /** Looks take turns with `saves`, so that a window never hears of its own save. */
  constructor(
    private readonly window: EditorWindow,
    private readonly saves: Turns,
  ) {
    window.onClosed(() => this.watch([]));
  }

  watch(files: { path: string; stamp: string }[]): void {
    for (const [path, { look }] of this.files) unwatchFile(path, look);
    this.files.clear();
    for (const { path, stamp } of files) {
      if (this.files.has(path)) continue;
      const look = (): void => void this.saves.take(() => this.compare(path));
      this.files.set(path, { stamp, look });
      watchFile(path, { interval: POLL_MILLISECONDS, persistent: false }, look);
      look();
    }
  }

  saved(path: string, stamp: string): void {
    const watched = this.files.get(path);
    if (watched) watched.stamp = stamp;
  }

  private compare(path: string): void {
    const watched = this.files.get(path);
    if (!watched) return;
    const stamp = stampOnDisk(path);
    if (stamp === watched.stamp) return;
    watched.stamp = stamp;
    this.window.emit('files/changed', { path, stamp });
  }
}
