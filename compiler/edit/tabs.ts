import type { BoxFacts } from '../catalogue/entry.ts';
import { addTo } from '../grouping.ts';
import { boxShape } from '../layout/box-shape.ts';
import type { Rectangle } from '../layout/geometry.ts';
import { freshIds } from '../patch/create.ts';
import { describeBox } from '../patch/facts.ts';
import type { Box, Patch, Tab, Wire } from '../patch/patch.ts';

/** What an edit made, and the boxes that should be selected afterwards. */
export interface Edited {
  patch: Patch;
  boxes: string[];
}

export type Facts = ReadonlyMap<string, BoxFacts>;

/** Returns the same patch if `change` returns the same tab, so that an edit that does nothing is no step to undo. */
export function changeTab(patch: Patch, tabId: string, change: (tab: Tab) => Tab): Patch {
  const tabs = patch.tabs.map((tab) => (tab.id === tabId ? change(tab) : tab));
  return tabs.every((tab, index) => tab === patch.tabs[index]) ? patch : { ...patch, tabs };
}

export function tabById(patch: Patch, tabId: string): Tab {
  return patch.tabs.find((tab) => tab.id === tabId) ?? patch.tabs[0];
}

export function headOf(tab: Tab): Box | undefined {
  return tab.boxes.find((box) => /^\s*(main|def)\b/.test(box.text) && describeBox(box.text).role === 'head');
}

/** The new tab is the patch's last. */
export function addDefinition(patch: Patch, headText: string): Patch {
  const ids = freshIds(patch);
  const tab = { id: ids.tab(), boxes: [{ id: ids.box(), text: headText, x: 40, y: 40 }], wires: [] };
  return { ...patch, tabs: [...patch.tabs, tab] };
}

export function rectangleOf(box: Box, facts: Facts): Rectangle {
  const { width, height } = boxShape(box, facts.get(box.id) ?? describeBox(box.text));
  return { x: box.x, y: box.y, width, height };
}

export function isValueWire(wire: Omit<Wire, 'id'>, facts: Facts): boolean {
  const ports = [facts.get(wire.from)?.outlets[wire.outlet], facts.get(wire.to)?.inlets[wire.inlet]];
  return ports.some((port) => port?.kind === 'value');
}

/** The boxes given, all that they start, and the value boxes that feed any of those. */
export function withDependants(starts: Iterable<string>, wires: readonly Wire[], facts: Facts): Set<string> {
  const needs = new Map<string, string[]>();
  for (const wire of wires) {
    const [box, needed] = isValueWire(wire, facts) ? [wire.to, wire.from] : [wire.from, wire.to];
    addTo(needs, box, needed);
  }
  const found = new Set(starts);
  for (const box of found) for (const needed of needs.get(box) ?? []) found.add(needed);
  return found;
}
