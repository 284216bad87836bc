import type { BoxFacts } from '../catalogue/entry.ts';
import { excerpt } from '../diagnostics/diagnostic.ts';
import { groupBy } from '../grouping.ts';
import { NO_SUCH_PORT } from './facts.ts';
import type { Tab, Wire } from './patch.ts';

type Ends = Omit<Wire, 'id'>;

export const VALUE_LOOP = 'a value cannot depend on itself; keep the old value in a `cell` instead';
export const INLET_TAKEN = 'this inlet already has a value; join the two with a box such as `+` or `and`';

/** Why these two ports cannot be wired, whatever other wires there are. */
export function mismatch(wire: Ends, from: BoxFacts, to: BoxFacts): string | undefined {
  const outlet = from.outlets[wire.outlet];
  const inlet = to.inlets[wire.inlet];
  if (!outlet || outlet === NO_SUCH_PORT) {
    if (from.outlets.some((port) => port !== NO_SUCH_PORT)) return `this box has no outlet ${wire.outlet + 1}`;
    return from.role === 'process'
      ? 'this box starts nothing; wire what should run with it from the box above'
      : 'this box has no outlet';
  }
  if (!inlet || inlet === NO_SUCH_PORT) {
    if (to.role === 'head')
      return 'nothing is wired into a head; to run it again, add a box with the name of its definition';
    if (to.role !== 'process' && to.role !== 'value') return 'this box takes no wires';
    return 'the box has no inlet for this wire; type `?` in it where the value should go';
  }
  if (outlet.kind === 'value' && inlet.kind === 'process') {
    return 'a value cannot start a process; wire it into a value inlet, such as the one that a bare `when` has';
  }
  if (outlet.kind === 'process' && inlet.kind === 'value') {
    return `this inlet takes a value (${excerpt(inlet.label)}), and the wire starts a process`;
  }
  return undefined;
}

/** Why a new wire could never be right, in words for the user; nothing if it may be made. */
export function whyNotWire(tab: Tab, wire: Ends, facts: ReadonlyMap<string, BoxFacts>): string | undefined {
  const from = facts.get(wire.from);
  const to = facts.get(wire.to);
  if (!from || !to) return 'a wire joins two boxes';
  const problem = mismatch(wire, from, to);
  if (problem) return problem;
  const rivals = tab.wires.filter((other) => other.to === wire.to && other.inlet === wire.inlet);
  if (rivals.some((other) => other.from === wire.from && other.outlet === wire.outlet))
    return 'these are already wired';
  if (to.inlets[wire.inlet].kind !== 'value') return undefined;
  if (rivals.length > 0) return INLET_TAKEN;
  return feeds(tab, wire.to, wire.from, facts) ? VALUE_LOOP : undefined;
}

function feeds(tab: Tab, source: string, goal: string, facts: ReadonlyMap<string, BoxFacts>): boolean {
  const consumers = groupBy(
    tab.wires.filter(({ from }) => facts.get(from)?.role === 'value'),
    ({ from }) => from,
  );
  const reached = new Set([source]);
  for (const box of reached) for (const { to } of consumers.get(box) ?? []) reached.add(to);
  return reached.has(goal);
}
