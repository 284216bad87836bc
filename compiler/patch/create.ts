import { DEFAULT_SETTINGS, PATCH_FORMAT, PATCH_VERSION, type Patch } from './patch.ts';

export function emptyPatch(): Patch {
  return {
    format: PATCH_FORMAT,
    version: PATCH_VERSION,
    ...DEFAULT_SETTINGS,
    tabs: [{ id: 't1', boxes: [{ id: 'b1', text: 'main', x: 40, y: 40 }], wires: [] }],
  };
}

export interface IdSource {
  box(): string;
  wire(): string;
  tab(): string;
}

/** Gives ids that the patch does not use, each once: `b7`, `w12`, `t3`. */
export function freshIds(patch: Pick<Patch, 'tabs'>): IdSource {
  return {
    box: counterAfter(
      'b',
      patch.tabs.flatMap((tab) => tab.boxes),
    ),
    wire: counterAfter(
      'w',
      patch.tabs.flatMap((tab) => tab.wires),
    ),
    tab: counterAfter('t', patch.tabs),
  };
}

function counterAfter(prefix: string, items: readonly { id: string }[]): () => string {
  const taken = new Set(items.map((item) => item.id));
  let last = 0;
  for (const id of taken) {
    if (id.startsWith(prefix) && /^\d{1,9}$/.test(id.slice(1))) last = Math.max(last, Number(id.slice(1)));
  }
  return () => {
    do last++;
    while (taken.has(prefix + last));
    return prefix + last;
  };
}
