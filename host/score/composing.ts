import type { Move } from '../../compiler/score/edits.ts';
import { withContents } from '../../compiler/score/lanes.ts';
import { type Ends, type Gap, type Network, networkOf, type Rule } from '../../compiler/score/network.ts';
import { isSpan, type Score, type ScoreObject } from '../../compiler/score/score.ts';
import { findClash } from '../../runtime/score/clash.ts';
import { DateStore, HORIZON } from '../../runtime/score/date-store.ts';
import { nearestDates } from '../../runtime/score/nearest.ts';
import { Pull } from '../../runtime/score/pull.ts';
import type { Handle, Room, Settlement } from '../protocol/score.ts';

/** The score must be valid. */
export function roomsOf(score: Score): [id: string, room: Room][] {
  const { written, ends, gaps } = networkOf(score);
  const network = new DateStore(written.length);
  network.demand(gaps);
  return [...ends].map(([id, { start, end }]) => {
    const latest = network.dates[end].max;
    return [id, { from: network.dates[start].min, to: latest < HORIZON ? latest : null }];
  });
}

function clashOf({ written, gaps }: Network): Rule[] {
  const rules = new Map<Rule, Gap[]>();
  for (const gap of gaps) rules.set(gap.rule, [...(rules.get(gap.rule) ?? []), gap]);
  return findClash(written.length, rules);
}

/** Mends the dates of a score that has been changed. Of the objects to `keep`, the one that costs least stays. */
export function settle(score: Score, keep: readonly string[]): Settlement {
  const network = networkOf(score);
  const { written, ends, gaps } = network;
  const store = new DateStore(written.length);
  if (!store.demand(gaps)) return { clash: clashOf(network) };

  const kept = keep.flatMap((id) => ends.get(id) ?? []).map(({ start, end }) => [start, end]);
  const movement = (dates: number[]): number =>
    dates.reduce((sum, date, point) => sum + Math.abs(date - written[point]), 0);
  const solutions = (kept.length > 0 ? kept : [[]]).map((first) => nearestDates(store, written, first));
  const dates = solutions.reduce((best, other) => (movement(other) < movement(best) ? other : best));
  const moved = [...ends].filter(
    ([, { start, end }]) => dates[start] !== written[start] || dates[end] !== written[end],
  );
  return { moves: moved.map(([id, { start, end }]) => ({ id, start: dates[start], end: dates[end] })) };
}

/** Gives the moves for a drag of so many units from where it began. */
export type Dragging = (by: number) => Move[];

/** The score must be valid. The composer's own hand may move a pinned object and stretch a rigid one. */
export function grab(score: Score, ids: readonly string[], handle: Handle): Dragging {
  const loosen = (object: ScoreObject): ScoreObject => {
    if (!ids.includes(object.id)) return object;
    const stretches = handle !== 'whole' && isSpan(object) && !object.range;
    return { ...object, pinned: false, ...(stretches && { range: { min: 1 } }) };
  };
  const { written, ends, gaps } = networkOf({ ...score, objects: score.objects.map(loosen) });
  const pointsOf = (objects: Iterable<string>, edge: keyof Ends): number[] =>
    [...objects].flatMap((id) => ends.get(id)?.[edge] ?? []);
  const contents = withContents(score, ids);
  const grip =
    handle === 'whole'
      ? {
          pulled: pointsOf(ids, 'start'),
          carried: [...pointsOf(contents, 'start'), ...pointsOf(contents, 'end')],
          held: [],
        }
      : { pulled: pointsOf(ids, handle), carried: [], held: pointsOf(ids, handle === 'end' ? 'start' : 'end') };
  const pull = new Pull(written, gaps, grip);

  const owners: ({ id: string } & Ends)[] = [];
  for (const [id, { start, end }] of ends) owners[start] = owners[end] = { id, start, end };
  /** Where each object's move was last put in a list of moves, by its start point. */
  const slots = new Int32Array(written.length);
  return (by) => {
    const moves: Move[] = [];
    pull.by(by, (point, date) => {
      const { id, start, end } = owners[point];
      if (moves[slots[start]]?.id !== id)
        slots[start] = moves.push({ id, start: written[start], end: written[end] }) - 1;
      if (point === start) moves[slots[start]].start = date;
      if (point === end) moves[slots[start]].end = date;
    });
    return moves;
  };
}
