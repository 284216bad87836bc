import type { PatchCompilation } from '../../../compiler/compilation.ts';
import { groupBy } from '../../../compiler/grouping.ts';
import type { Wire } from '../../../compiler/patch/patch.ts';
import type { Selection } from '../../document/store.ts';
import { crosses, routeBetween } from '../wires/route.ts';
import { type BoxNode, rectangleOfNode, type Swing } from './elements.ts';

type Nodes = ReadonlyMap<string, BoxNode>;

/** A larger fan was laid out, not drawn by hand, and is not worth comparing pair by pair. */
const LARGEST_CHECKED_FAN = 16;

/** Turns are drawn where the boxes' places would suggest another order, and round whatever is selected. */
export function shownTurns(
  wires: readonly Wire[],
  nodes: Nodes,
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

/** Three or more wires from one outlet share a rail. A wire swings early if it would else cross a sibling's box. */
export function swingsOf(wires: readonly Wire[], nodes: Nodes): Map<string, Swing> {
  const swings = new Map<string, Swing>();
  for (const fan of groupBy(wires, ({ from }) => from).values()) {
    if (fan.length < 2) continue;
    const usual = fan.length > 2 && fan.every(({ outlet }) => outlet === fan[0].outlet) ? 'rail' : 'late';
    const siblings = fan.length > LARGEST_CHECKED_FAN ? [] : fan.flatMap(({ to }) => nodes.get(to) ?? []);
    for (const { id, from, outlet, to, inlet } of fan) {
      const [upper, lower] = [nodes.get(from), nodes.get(to)];
      if (!upper || !lower) continue;
      const isBlocked = (swing: Swing): boolean => {
        const route = routeBetween(upper, outlet, lower, inlet, swing);
        return siblings.some((sibling) => sibling !== lower && crosses(route, rectangleOfNode(sibling)));
      };
      swings.set(id, siblings.length > 0 && isBlocked(usual) && !isBlocked('early') ? 'early' : usual);
    }
  }
  return swings;
}
