import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import * as z from 'zod';
import { isShipped } from '../files/chosen-files.ts';
import type { NamedPath } from '../protocol/files.ts';
import type { Settings } from '../settings/settings.ts';

const TOPIC = 'recent';
const PATHS = z.array(z.string());
const MOST_RECENT = 12;

export function recentFiles(settings: Settings): NamedPath[] {
  const paths = settings.read(TOPIC, PATHS) ?? [];
  return paths.filter((path) => existsSync(path)).map((path) => ({ name: basename(path), path }));
}

/** Never fails: a list that cannot be written must not spoil the open or save that it records. */
export async function noteRecent(settings: Settings, path: string): Promise<void> {
  if (isShipped(path)) return;
  const add = (paths: string[] = []): string[] => [...new Set([path, ...paths])].slice(0, MOST_RECENT);
  await settings.update(TOPIC, PATHS, add).catch(() => {});
}
