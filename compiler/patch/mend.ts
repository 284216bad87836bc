import { type Diagnostic, excerpt } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { isRecord } from '../syntax/json.ts';
import { emptyPatch, freshIds } from './create.ts';
import type { Box, Tab, Wire } from './patch.ts';

type Saved = Record<string, unknown>;

/** Gives every saved tab, box and wire what the editor needs: a merge or a hand edit may have left it out. */
export function mendTabs(saved: readonly Saved[], warnings: Diagnostic[]): Tab[] {
  if (saved.length === 0) return emptyPatch().tabs;
  const tabs = saved.map(
    (tab): Tab => ({
      ...tab,
      id: idOf(tab),
      boxes: (tab.boxes as unknown[]).map(mendBox),
      wires: ((tab.wires ?? []) as Saved[]).map((wire) => ({ outlet: 0, inlet: 0, ...wire, id: idOf(wire) }) as Wire),
    }),
  );
  makeIdsUnique(tabs, warnings);
  return tabs;
}

function idOf({ id }: Saved): string {
  return typeof id === 'string' ? id : '';
}

function mendBox(saved: unknown): Box {
  const { width, about, ...box } = isRecord(saved) ? saved : ({ text: saved } as Saved);
  const { text = '', x, y } = box;
  return {
    ...box,
    id: idOf(box),
    text: typeof text === 'string' ? text : JSON.stringify(text),
    x: Number.isFinite(x) ? Number(x) : 0,
    y: Number.isFinite(y) ? Number(y) : 0,
    ...(Number.isFinite(width) && { width: Number(width) }),
    ...(typeof about === 'string' && { about }),
  };
}

function makeIdsUnique(tabs: Tab[], warnings: Diagnostic[]): void {
  const fresh = freshIds({ tabs });
  const taken = { tab: new Set(['']), box: new Set(['']), wire: new Set(['']) };
  const claim = (kind: keyof typeof taken, item: { id: string }): void => {
    if (taken[kind].has(item.id)) item.id = fresh[kind]();
    taken[kind].add(item.id);
  };
  for (const tab of tabs) {
    claim('tab', tab);
    // A wire means the first box of that id on its own tab.
    const renamed = new Map<string, string>();
    for (const box of tab.boxes) {
      const { id, text } = box;
      claim('box', box);
      if (!renamed.has(id)) renamed.set(id, box.id);
      if (id === box.id || id === '' || warnings.length >= LIMITS.diagnostics) continue;
      const message = `this box had the id \`${excerpt(id)}\`, like another; check the wires of both`;
      warnings.push({ severity: 'warning', message, at: { text, box: box.id } });
    }
    for (const wire of tab.wires) {
      claim('wire', wire);
      wire.from = renamed.get(wire.from) ?? wire.from;
      wire.to = renamed.get(wire.to) ?? wire.to;
    }
  }
}
