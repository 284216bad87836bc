import { textToPatch } from '../convert/text-to-patch.ts';
import { type Outcome, refusal } from '../diagnostics/diagnostic.ts';
import { boundsOf, type Point, shifted } from '../layout/geometry.ts';
import { emptyPatch, freshIds, type IdSource } from '../patch/create.ts';
import { definitionNames, tabName } from '../patch/facts.ts';
import { readPatch, writePatch } from '../patch/file.ts';
import type { Patch, Tab, Wire } from '../patch/patch.ts';
import { describeBoxes } from '../patch/read-boxes.ts';
import { freePlace } from './arrange.ts';
import { addBox, copiesOf } from './boxes.ts';
import { changeTab, type Edited, headOf, isValueWire, rectangleOf, tabById } from './tabs.ts';

const LONGEST_PASTED_BOX = 2000;

/** The text of a patch file: the boxes and the wires between them, then the definitions that they call. */
export function copyBoxes(patch: Patch, tabId: string, ids: ReadonlySet<string>): string {
  const facts = describeBoxes(patch);
  const tab = tabById(patch, tabId);
  const boxes = tab.boxes.filter(({ id }) => ids.has(id));
  const wires = tab.wires.filter(({ from, to }) => ids.has(from) && ids.has(to));
  const definitions = new Map(patch.tabs.filter((other) => other !== tab).map((other) => [tabName(other), other]));
  const tabs = new Set<Tab>([{ id: tab.id, boxes, wires }]);
  for (const copied of tabs) {
    for (const box of copied.boxes) {
      const { role, definition = '' } = facts.get(box.id) ?? {};
      const called = role === 'process' ? definitions.get(definition) : undefined;
      if (called) tabs.add(called);
    }
  }
  return writePatch({ ...emptyPatch(), tabs: [...tabs] });
}

/**
 * Pastes copied boxes, a model or process as text, or else one box. Definitions that the patch lacks come along,
 * and what a pasted head started is started by this tab's head.
 */
export function paste(patch: Patch, tabId: string, text: string, at: Point): Outcome<Edited> {
  const words = text.trim();
  if (words === '') return refusal('There is nothing to paste.');
  if (words.startsWith('{') && words.includes('"format"')) {
    const { value, diagnostics } = readPatch(words);
    return { value: value && pasteTabs(patch, tabId, value, at), diagnostics };
  }
  const model = textToPatch(words).value ?? textToPatch(`main = ${words}`).value;
  if (model) return { value: pasteTabs(patch, tabId, model, at), diagnostics: [] };
  if (words.length > LONGEST_PASTED_BOX)
    return refusal('The clipboard holds neither boxes nor a model that can be read.');
  return { value: addBox(patch, tabId, { text: words, ...at }), diagnostics: [] };
}

function pasteTabs(patch: Patch, tabId: string, source: Patch, at: Point): Edited {
  const ids = freshIds(patch);
  const [first, ...others] = source.tabs;
  const tab = tabById(patch, tabId);
  const [ownHead, pastedHead] = [headOf(tab), headOf(first)];
  const boxes = first.boxes.filter((box) => box !== pastedHead || !ownHead);

  const facts = describeBoxes(source);
  const rectangles = boxes.map((box) => rectangleOf(box, facts));
  const bounds = boundsOf(rectangles);
  const place = freePlace(tab, describeBoxes(patch), [shifted(bounds, -bounds.x, -bounds.y)], at, 'right');
  const copies = copiesOf({ boxes, wires: first.wires }, ids, { x: place.x - bounds.x, y: place.y - bounds.y });
  const fromHead = first.wires.flatMap((wire) => {
    const to = copies.ids.get(wire.to);
    return ownHead && to && wire.from === pastedHead?.id ? [{ ...wire, id: ids.wire(), from: ownHead.id, to }] : [];
  });

  const known = definitionNames(patch);
  const brought = others.filter((other) => !known.has(tabName(other))).map((other) => copyOfTab(other, ids));
  const pasted = changeTab(patch, tab.id, () => ({
    ...tab,
    boxes: [...tab.boxes, ...copies.boxes],
    wires: [...tab.wires, ...fromHead, ...copies.wires],
  }));
  return { patch: { ...pasted, tabs: [...pasted.tabs, ...brought] }, boxes: [...copies.ids.values()] };
}

function copyOfTab(tab: Tab, ids: IdSource): Tab {
  const { boxes, wires } = copiesOf(tab, ids, { x: 0, y: 0 });
  return { ...tab, id: ids.tab(), boxes, wires };
}

/** Copies stand beside the boxes, started and fed as those are. Under a `sum` a copy is a new branch. */
export function duplicate(patch: Patch, tabId: string, chosen: ReadonlySet<string>): Edited {
  const facts = describeBoxes(patch);
  const tab = tabById(patch, tabId);
  const boxes = tab.boxes.filter(({ id }) => chosen.has(id) && facts.get(id)?.role !== 'head');
  if (boxes.length === 0) return { patch, boxes: [] };

  const ids = freshIds(patch);
  const bounds = boundsOf(boxes.map((box) => rectangleOf(box, facts)));
  const direction = boxes.every(({ id }) => facts.get(id)?.role === 'declaration') ? 'down' : 'right';
  const copies = copiesOf({ boxes, wires: tab.wires }, ids, freePlace(tab, facts, [bounds], { x: 0, y: 0 }, direction));
  const spareOutlets = new Map<string, number>();
  const outletFor = (wire: Wire): number => {
    const source = facts.get(wire.from);
    if (source?.slug !== 'sum' || source.outlets.length < 2) return wire.outlet;
    const key = `${wire.outlet} ${wire.from}`;
    const earlier = [...spareOutlets.keys()].filter((other) => other.endsWith(` ${wire.from}`)).length;
    spareOutlets.set(key, spareOutlets.get(key) ?? source.outlets.length - 1 + earlier);
    return spareOutlets.get(key) ?? wire.outlet;
  };
  const outer = tab.wires.flatMap((wire): Wire[] => {
    const [from, to] = [copies.ids.get(wire.from), copies.ids.get(wire.to)];
    if (to && !from) return [{ ...wire, id: ids.wire(), outlet: outletFor(wire), to }];
    // A value inlet takes one wire only.
    return from && !to && !isValueWire(wire, facts) ? [{ ...wire, id: ids.wire(), from }] : [];
  });
  const changed = { ...tab, boxes: [...tab.boxes, ...copies.boxes], wires: [...tab.wires, ...outer, ...copies.wires] };
  return { patch: changeTab(patch, tab.id, () => changed), boxes: [...copies.ids.values()] };
}
