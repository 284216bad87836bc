import type { PatchCompilation } from '../../../compiler/compilation.ts';
import { groupBy } from '../../../compiler/grouping.ts';
import type { Wire } from '../../../compiler/patch/patch.ts';
import type { Selection } from '../../document/store.ts';
import type { BoxNode } from './elements.ts';

/** Turns are drawn where the boxes' places would suggest another order, and round whatever is selected. */
export function shownTurns(
  wires: readonly Wire[],
  nodes: ReadonlyMap<string, BoxNode>,
  compilation: PatchCompilation,
  selection: Selection,
): Map<string, number> {
  const starting = wires.filter(({ id }) => compilation.wires.get(id) !== 'value');
  const alone = selection.boxes.size + selection.wires.size === 1;
  const isPicked = ({ id, from, to }: Wire): boolean =>
    selection.wires.has(id) || selection.boxes.has(from) || selection.boxes.has(to);
  const turns = new Map<string, number>();
  for (const fan of groupBy(starting, ({ from, outlet }) => `${outlet} ${from}`).values()) {
    if (fan.length < 2) continue;
    const top = nodes.get(fan[0].from)?.position.y ?? 0;
    const places = fan.flatMap(({ to }) => nodes.get(to)?.position ?? []).filter(({ y }) => y > top);
    const misleading = places.some(
      ({ x, y }, index) => index > 0 && x <= places[index - 1].x && y <= places[index - 1].y,
    );
    if (misleading || (alone && fan.some(isPicked)))
      for (const [index, { id }] of fan.entries()) turns.set(id, index + 1);
  }
  return turns;
}
