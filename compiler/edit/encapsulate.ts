import { type Outcome, refusal } from '../diagnostics/diagnostic.ts';
import { addTo } from '../grouping.ts';
import { freshIds } from '../patch/create.ts';
import type { Box, Patch, Tab, Wire } from '../patch/patch.ts';
import { describeBoxes } from '../patch/read-boxes.ts';
import { printParameter } from '../print/declaration.ts';
import { tidy } from './arrange.ts';
import { copiesOf, deleteItems } from './boxes.ts';
import { parametersOfBody } from './parameters.ts';
import { changeTab, type Edited, type Facts, isValueWire, tabById, withDependants } from './tabs.ts';

/** How a group of boxes is started: by these wires from one outlet, or, if it is loose, by nothing. */
interface Entrance {
  wires: Wire[];
  /** The boxes that start first. */
  boxes: string[];
}

/**
 * Moves the boxes, with all that they start, into a new definition on a last tab, and leaves a call in their place.
 * The names that they took from above become its parameters. A box that something else also uses is copied.
 */
export function encapsulate(patch: Patch, tabId: string, chosen: ReadonlySet<string>, name: string): Outcome<Edited> {
  const facts = describeBoxes(patch);
  const tab = tabById(patch, tabId);
  const processes = tab.boxes.map(({ id }) => id).filter((id) => chosen.has(id) && facts.get(id)?.role === 'process');
  if (processes.length === 0)
    return refusal('Select the boxes that the definition should run, such as a when or a play.');
  const body = withDependants(processes, tab.wires, facts);
  const entrance = entranceOf(tab, facts, processes, body);
  if (!entrance) return refusal('These boxes start at different moments. Select boxes that hang from one outlet.');
  if (hidesGuard(entrance, facts)) {
    return refusal('This when decides whether its branch can be chosen, so it must stay. Select the boxes under it.');
  }

  const parameters = parametersOfBody(patch, tab, body, entrance.wires[0]);
  const signature = (items: readonly string[]): string => (items.length > 0 ? `${name}(${items.join(', ')})` : name);
  const stays = stillNeeded(tab, facts, body, entrance);
  const goes = (box: Box): boolean =>
    body.has(box.id) || (facts.get(box.id)?.role === 'comment' && (chosen.has(box.id) || body.has(box.about ?? '')));
  const taken = tab.boxes.filter(goes);
  const ids = freshIds(patch);
  const newId = { box: (old: string): string => (stays.has(old) ? ids.box() : old), wire: ids.wire };
  const copies = copiesOf({ boxes: taken, wires: tab.wires }, newId, { x: 0, y: 0 });
  const head = { id: ids.box(), text: `def ${signature(parameters.map(printParameter))}`, x: 40, y: 40 };
  const starts = entrance.boxes.map((box) => ({
    id: ids.wire(),
    from: head.id,
    outlet: 0,
    to: copies.ids.get(box) ?? box,
    inlet: 0,
  }));
  const definition = { id: ids.tab(), boxes: [head, ...copies.boxes], wires: [...starts, ...copies.wires] };

  const { x, y } = taken.find(({ id }) => id === entrance.boxes[0]) ?? head;
  const call = { id: ids.box(), text: signature(parameters.map((parameter) => parameter.name)), x, y };
  const called = changeTab(patch, tab.id, () => ({
    ...tab,
    boxes: [...tab.boxes, call],
    wires: tab.wires.map((wire) => (wire === entrance.wires[0] ? { ...wire, to: call.id } : wire)),
  }));
  const moved = new Set(taken.map(({ id }) => id).filter((id) => !stays.has(id)));
  const emptied = deleteItems(called, tab.id, moved, new Set(entrance.wires.slice(1).map(({ id }) => id)));
  const result = tidy({ ...emptied, tabs: [...emptied.tabs, definition] }, definition.id);
  return { value: { patch: result, boxes: [call.id] }, diagnostics: [] };
}

function entranceOf(tab: Tab, facts: Facts, processes: string[], body: ReadonlySet<string>): Entrance | undefined {
  const starting = tab.wires.filter((wire) => body.has(wire.to) && !isValueWire(wire, facts));
  const chosen = new Set(processes);
  const byOutlet = new Map<string, Wire[]>();
  for (const wire of starting.filter(({ from }) => !body.has(from))) {
    const outlet = facts.get(wire.from)?.slug === 'parallel' ? wire.from : `${wire.outlet} ${wire.from}`;
    addTo(byOutlet, outlet, wire);
  }
  const started = new Set(starting.map(({ to }) => to));
  const loose = processes.filter((id) => !started.has(id));
  const entrances = [...byOutlet.values()].map((all): Entrance => {
    const wires = all.some(({ to }) => chosen.has(to)) ? all.filter(({ to }) => chosen.has(to)) : all;
    return { wires, boxes: wires.sort((a, b) => a.outlet - b.outlet).map(({ to }) => to) };
  });
  return [...entrances, { wires: [], boxes: loose.length > 0 ? loose : processes.slice(0, 1) }].find((entrance) => {
    if (entrance.wires.length === 0 && entrances.some(({ boxes }) => boxes.some((id) => chosen.has(id)))) return false;
    const reached = withDependants(entrance.boxes, tab.wires, facts);
    return processes.every((id) => reached.has(id));
  });
}

/** A `when` that is a whole branch of a choice is that branch's guard; inside a call it would not be. */
function hidesGuard({ wires }: Entrance, facts: Facts): boolean {
  const isChoice = ['sum', 'prob'].includes(facts.get(wires[0]?.from)?.slug ?? '');
  return isChoice && wires.length === 1 && facts.get(wires[0].to)?.slug === 'when';
}

/** The boxes of the body that the rest of the tab still starts or reads. */
function stillNeeded(tab: Tab, facts: Facts, body: ReadonlySet<string>, entrance: Entrance): Set<string> {
  const others = tab.boxes.map(({ id }) => id).filter((id) => !body.has(id));
  const replaced = new Set(entrance.wires);
  const needed = withDependants(
    others,
    tab.wires.filter((wire) => !replaced.has(wire)),
    facts,
  );
  return new Set([...needed].filter((id) => body.has(id)));
}
