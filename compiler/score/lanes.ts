import { endOf, MAX_OBJECTS, type Score, type ScoreObject } from './score.ts';

/** The objects directly inside each one; those at the top are under `undefined`. */
function childrenOf(score: Score): Map<string | undefined, ScoreObject[]> {
  const children = new Map<string | undefined, ScoreObject[]>();
  for (const object of score.objects) {
    const siblings = children.get(object.parent) ?? [];
    children.set(object.parent, siblings);
    siblings.push(object);
  }
  return children;
}

/** These ids, and those of everything inside them at any depth. */
export function withContents(score: Score, ids: Iterable<string>): Set<string> {
  const children = childrenOf(score);
  const found = new Set(ids);
  for (const id of found) for (const child of children.get(id) ?? []) found.add(child.id);
  return found;
}

/** The last lane that each object covers: a texture's frame reaches down around all that it holds. */
export function lastLanes(score: Score): Map<string, number> {
  const children = childrenOf(score);
  const last = new Map<string, number>();
  const measure = ({ id, lane }: ScoreObject): number => {
    last.set(id, Math.max(lane, ...(children.get(id) ?? []).map(measure)));
    return last.get(id) as number;
  };
  for (const object of children.get(undefined) ?? []) measure(object);
  return last;
}

interface Area {
  object: ScoreObject;
  top: number;
  bottom: number;
}

function collide(a: Area, b: Area): boolean {
  const reach = ({ object }: Area): number => Math.max(endOf(object), object.start + 1);
  return a.top <= b.bottom && b.top <= a.bottom && a.object.start < reach(b) && b.object.start < reach(a);
}

/** Moves objects down until none hides another and each lies in its texture's frame. `keep` stays if it can. */
export function separateLanes(score: Score, keep?: string): Score {
  const children = childrenOf(score);
  /** How far below its texture each object lies. */
  const below = new Map<string, number>();
  const arrange = (parent: ScoreObject | undefined): number => {
    const first = parent ? parent.lane + 1 : 0;
    const held = (children.get(parent?.id) ?? []).filter(({ kind }) => kind !== 'point');
    const areas: Area[] = [];
    for (const object of held.sort((a, b) => Number(b.id === keep) - Number(a.id === keep) || a.lane - b.lane)) {
      const depth = arrange(object);
      let top = Math.max(first, object.lane);
      while (areas.some((other) => collide({ object, top, bottom: top + depth }, other))) top++;
      areas.push({ object, top, bottom: top + depth });
      below.set(object.id, top - (parent?.lane ?? 0));
    }
    return Math.max(0, ...areas.map(({ bottom }) => bottom - first + 1));
  };
  arrange(undefined);

  const lanes = new Map<string, number>();
  const settle = (parent: string | undefined, from: number): void => {
    for (const { id } of children.get(parent) ?? []) {
      const lane = Math.min(MAX_OBJECTS, from + (below.get(id) ?? 0));
      lanes.set(id, lane);
      settle(id, lane);
    }
  };
  settle(undefined, 0);
  const objects = score.objects.map((object) => {
    const lane = lanes.get(object.id) ?? object.lane;
    return lane === object.lane ? object : { ...object, lane };
  });
  return { ...score, objects };
}
