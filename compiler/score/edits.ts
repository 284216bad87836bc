import { lastLanes, withContents } from './lanes.ts';
import {
  type Content,
  endOf,
  isSpan,
  LAST_UNIT,
  type RelationKind,
  type Score,
  type ScoreObject,
  type Texture,
} from './score.ts';

export const EMPTY_SCORE: Score = { objects: [], relations: [] };

export const FIRST_NOTE: Content = { kind: 'note', pitch: 60, velocity: 100, channel: 1 };

/** The new dates of one object. */
export interface Move {
  id: string;
  start: number;
  end: number;
}

function unused(prefix: string, taken: string[]): string {
  const names = new Set(taken);
  let number = 1;
  while (names.has(prefix + number)) number++;
  return prefix + number;
}

function freshId(score: Score, prefix: string): string {
  const ids = [...score.objects, ...score.relations].map(({ id }) => id);
  return unused(prefix, ids);
}

const INITIALS = { texture: 'T', interval: 'I', event: 'E', point: 'P' } as const;

export interface Spot {
  start: number;
  duration: number;
  lane: number;
  parent?: string;
}

/** A texture begins as a note, so that a first score can be heard; an interval begins supple, as most end up. */
export function newObject(
  score: Score,
  kind: ScoreObject['kind'],
  { start, duration, lane, parent }: Spot,
): ScoreObject {
  const names = score.objects.map(({ name }) => name);
  const id = freshId(score, 'o');
  const placed = { name: unused(INITIALS[kind], names), start, lane, ...(parent !== undefined && { parent }) };
  if (kind === 'point') return { id, kind, ...placed };
  if (kind === 'event') return { id, kind, ...placed, trigger: 'pedal' };
  if (kind === 'interval') return { id, kind, ...placed, duration, range: suppleRange(duration) };
  return { id, kind, ...placed, duration, content: FIRST_NOTE };
}

export function suppleRange(duration: number): { min: number; max: number } {
  return { min: Math.ceil(duration / 2), max: Math.min(LAST_UNIT, 2 * duration) };
}

export function addObject(score: Score, object: ScoreObject): Score {
  return { ...score, objects: [...score.objects, object] };
}

export function replaceObject(score: Score, object: ScoreObject): Score {
  return { ...score, objects: score.objects.map((each) => (each.id === object.id ? object : each)) };
}

export function addRelation(score: Score, from: string, kind: RelationKind, to: string): Score {
  return { ...score, relations: [...score.relations, { id: freshId(score, 'r'), kind, from, to }] };
}

/** Removes relations, and objects with all that they hold and the relations that name them. */
export function removeAll(score: Score, ids: Iterable<string>): Score {
  const gone = withContents(score, ids);
  return {
    ...score,
    objects: score.objects.filter(({ id }) => !gone.has(id)),
    relations: score.relations.filter(({ id, from, to }) => !gone.has(id) && !gone.has(from) && !gone.has(to)),
  };
}

export function applyMoves(score: Score, moves: readonly Move[]): Score {
  if (moves.length === 0) return score;
  const byId = new Map(moves.map((move) => [move.id, move]));
  const objects = score.objects.map((object): ScoreObject => {
    const move = byId.get(object.id);
    if (!move) return object;
    return { ...object, start: move.start, ...(isSpan(object) && { duration: move.end - move.start }) };
  });
  return { ...score, objects };
}

/** Moves objects up or down with all that they hold, but not out of their texture's frame or off the top. */
export function shiftLanes(score: Score, ids: readonly string[], lanes: number): Score {
  const moved = withContents(score, ids);
  const byId = new Map(score.objects.map((object) => [object.id, object]));
  const room = score.objects
    .filter(({ id, parent }) => moved.has(id) && !moved.has(parent ?? ''))
    .map(({ kind, lane, parent }) => (kind === 'point' ? undefined : lane - (byId.get(parent ?? '')?.lane ?? -1) - 1));
  const shift = room.includes(undefined) ? 0 : Math.max(lanes, ...room.map((above) => -(above as number)));
  if (shift === 0) return score;
  const objects = score.objects.map((object) =>
    moved.has(object.id) ? { ...object, lane: object.lane + shift } : object,
  );
  return { ...score, objects };
}

/** The outermost of these objects, control points aside. */
function outermost(score: Score, ids: ReadonlySet<string>): ScoreObject[] {
  const chosen = score.objects.filter(({ id, kind }) => ids.has(id) && kind !== 'point');
  const held = withContents(
    score,
    score.objects.filter(({ parent }) => ids.has(parent ?? '')).map(({ id }) => id),
  );
  return chosen.filter(({ id }) => !held.has(id));
}

/** Puts a new, silent texture around those of these objects that lie side by side with the first. It comes last. */
export function gather(score: Score, ids: ReadonlySet<string>): Score {
  const candidates = outermost(score, ids);
  const members = candidates.filter(({ parent }) => parent === candidates[0].parent);
  if (members.length === 0) return score;
  const start = Math.min(...members.map((member) => member.start));
  const duration = Math.max(1, ...members.map((member) => endOf(member) - start));
  const lane = Math.min(...members.map((member) => member.lane));
  const { content: _, ...frame } = newObject(score, 'texture', {
    start,
    duration,
    lane,
    parent: members[0].parent,
  }) as Texture;
  const memberIds = members.map(({ id }) => id);
  const lowered = shiftLanes(score, memberIds, 1);
  const objects = lowered.objects.map((each) => (memberIds.includes(each.id) ? { ...each, parent: frame.id } : each));
  return { ...score, objects: [...objects, { ...frame, range: { min: 1 } }] };
}

/** Copies objects, what they hold and the relations among them, into the lanes below. The copies come last. */
export function duplicate(score: Score, ids: ReadonlySet<string>): Score {
  const originals = outermost(score, ids);
  const copied = withContents(
    score,
    originals.map(({ id }) => id),
  );
  const last = lastLanes(score);
  const top = Math.min(...originals.map(({ lane }) => lane));
  const drop = Math.max(...originals.map(({ id }) => last.get(id) ?? 0)) - top + 1;
  const newIds = new Map<string | undefined, string>();
  let result = score;
  for (const object of score.objects.filter(({ id }) => copied.has(id))) {
    const { id, name } = newObject(result, object.kind, { ...object, duration: 1 });
    newIds.set(object.id, id);
    result = addObject(result, { ...object, id, name, lane: object.lane + drop });
  }
  for (const copy of result.objects.slice(score.objects.length)) {
    if (newIds.has(copy.parent)) result = replaceObject(result, { ...copy, parent: newIds.get(copy.parent) });
  }
  for (const { from, kind, to } of score.relations) {
    const [first, second] = [newIds.get(from), newIds.get(to)];
    if (first && second) result = addRelation(result, first, kind, second);
  }
  return result;
}
