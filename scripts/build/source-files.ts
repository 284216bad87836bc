import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Every file under a folder, as sorted paths from it with forward slashes. */
export function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries
    .flatMap(({ name }, index) =>
      entries[index].isDirectory() ? filesUnder(join(folder, name)).map((path) => `${name}/${path}`) : [name],
    )
    .sort();
}
