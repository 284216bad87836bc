import { basename } from 'node:path';

type Modules<Part> = Record<string, () => Promise<{ default: Part }>>;

/** The default exports of what `import.meta.glob` found, by each file's name up to its first dot. None is loaded yet. */
export function gather<Part>(modules: Modules<Part>): ReadonlyMap<string, () => Promise<Part>> {
  return new Map(
    Object.entries(modules).map(([path, load]) => [basename(path).split('.')[0], async () => (await load()).default]),
  );
}
