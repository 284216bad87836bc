import { type Outcome, refusal } from '../diagnostics/diagnostic.ts';
import { freshIds } from '../patch/create.ts';
import type { Patch, Tab, Wire } from '../patch/patch.ts';
import { describeBoxes } from '../patch/read-boxes.ts';
import { whyNotWire } from '../patch/wiring.ts';
import { changeTab, type Facts, isValueWire, tabById } from './tabs.ts';

export type NewWire = Omit<Wire, 'id'>;

/** An end of a wire to be. Without a port, the one that fits best is taken. */
export interface WireEnd {
  box: string;
  port?: number;
}

/** The best wire between two boxes, or else the one that came nearest, with the reason against it. */
export function planWire(tab: Tab, facts: Facts, from: WireEnd, to: WireEnd): { wire: NewWire; problem?: string } {
  const outlet = from.port ?? bestOutlet(tab, facts, from.box);
  const inlets = to.port === undefined ? [...(facts.get(to.box)?.inlets.keys() ?? [])] : [to.port];
  const sameKind = (wire: NewWire): boolean =>
    facts.get(wire.from)?.outlets[wire.outlet]?.kind === facts.get(wire.to)?.inlets[wire.inlet]?.kind;
  const all = inlets.map((inlet) => ({ from: from.box, outlet, to: to.box, inlet }));
  const wires = [...all.filter(sameKind), ...all.filter((wire) => !sameKind(wire))];
  const wire = wires.find((candidate) => whyNotWire(tab, candidate, facts) === undefined) ??
    wires[0] ?? { from: from.box, outlet, to: to.box, inlet: 0 };
  return { wire, problem: whyNotWire(tab, wire, facts) };
}

/** The first free outlet, so that each new box under a choice becomes a branch of its own. */
function bestOutlet(tab: Tab, facts: Facts, box: string): number {
  const used = new Set(tab.wires.filter((wire) => wire.from === box).map((wire) => wire.outlet));
  const outlets = [...(facts.get(box)?.outlets.keys() ?? [])];
  return outlets.find((outlet) => !used.has(outlet)) ?? outlets.at(-1) ?? 0;
}

/** The new wire comes last from its outlet, unless it takes the place of the wire `replacing`. */
export function connect(patch: Patch, tabId: string, from: WireEnd, to: WireEnd, replacing?: string): Outcome<Patch> {
  const tab = tabById(patch, tabId);
  const others = tab.wires.filter(({ id }) => id !== replacing);
  const { wire, problem } = planWire({ ...tab, wires: others }, describeBoxes(patch), from, to);
  if (problem !== undefined) return refusal(problem);
  const wires =
    others.length < tab.wires.length
      ? tab.wires.map((old) => (old.id === replacing ? { ...old, ...wire } : old))
      : [...tab.wires, { id: freshIds(patch).wire(), ...wire }];
  return { value: changeTab(patch, tab.id, () => ({ ...tab, wires })), diagnostics: [] };
}

/** Wires a new box under another, or, if it is a value, into it. Nothing changes where neither fits. */
export function autoWire(patch: Patch, tabId: string, other: string, added: string): Patch {
  const [old, fresh] = [{ box: other }, { box: added }];
  const under = connect(patch, tabId, old, fresh).value;
  const into = describeBoxes(patch).get(added)?.role === 'value' ? connect(patch, tabId, fresh, old).value : undefined;
  // A value that already feeds something is being completed upwards.
  const feeds = tabById(patch, tabId).wires.some(({ from }) => from === other);
  return (feeds ? (into ?? under) : (under ?? into)) ?? patch;
}

/** The wire then ends at the box, keeping its turn, and a new wire goes on from there. */
export function insertOnWire(patch: Patch, tabId: string, wireId: string, box: string): Outcome<Patch> {
  const wire = tabById(patch, tabId).wires.find(({ id }) => id === wireId);
  if (!wire || wire.from === box || wire.to === box) return refusal('A box cannot go on a wire of its own.');
  const upper = connect(patch, tabId, { box: wire.from, port: wire.outlet }, { box }, wireId);
  return upper.value ? connect(upper.value, tabId, { box }, { box: wire.to, port: wire.inlet }) : upper;
}

/** Takes a box out of its chain: what started it now starts what it started. Its other wires stay. */
export function bridgeOver(patch: Patch, tabId: string, box: string): Patch {
  const facts = describeBoxes(patch);
  const ids = freshIds(patch);
  return changeTab(patch, tabId, (tab) => {
    const onward = tab.wires.filter((wire) => wire.from === box && wire.to !== box);
    const first = tab.wires.filter((wire) => wire.to === box && wire.inlet === 0 && wire.from !== box);
    if (first.length === 0) return tab;
    const kept = tab.wires.filter((wire) => !onward.includes(wire) && !first.includes(wire));
    const bridges = new Map<Wire, Wire[]>();
    for (const into of first) {
      const made: Wire[] = [];
      for (const { to, inlet } of onward) {
        const wire = { from: into.from, outlet: into.outlet, to, inlet };
        if (whyNotWire({ ...tab, wires: [...kept, ...made] }, wire, facts) === undefined)
          made.push({ id: ids.wire(), ...wire });
      }
      bridges.set(into, made);
    }
    return { ...tab, wires: tab.wires.flatMap((wire) => bridges.get(wire) ?? (onward.includes(wire) ? [] : [wire])) };
  });
}

/** The process wires that leave the same outlet, this one too, in the order in which they start. */
export function siblingsOf(tab: Tab, wire: Wire, facts: Facts): Wire[] {
  if (isValueWire(wire, facts)) return [wire];
  return tab.wires.filter(({ from, outlet }) => from === wire.from && outlet === wire.outlet);
}

/** Makes a wire start one turn earlier (-1) or later (1) among its siblings. */
export function reorderWire(patch: Patch, tabId: string, wireId: string, step: -1 | 1): Patch {
  return changeTab(patch, tabId, (tab) => {
    const wire = tab.wires.find(({ id }) => id === wireId);
    const siblings = wire ? siblingsOf(tab, wire, describeBoxes(patch)) : [];
    const other = wire && siblings[siblings.indexOf(wire) + step];
    if (!wire || !other) return tab;
    return { ...tab, wires: tab.wires.map((old) => (old === wire ? other : old === other ? wire : old)) };
  });
}
