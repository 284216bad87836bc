import { endOf, isSpan, type Relation, type RelationKind, type Score, type ScoreObject } from './score.ts';

/** The date of the start of the piece is point 0; each object has a start and an end, one point if it is an instant. */
export const ORIGIN = 0;

/** Why a gap must hold. `id` is that of a relation, or else of the object whose duration, nesting or date it is. */
export interface Rule {
  kind: 'relation' | 'duration' | 'nesting' | 'date';
  id: string;
}

/** `date[to] - date[from] >= least`. */
export interface Gap {
  from: number;
  to: number;
  least: number;
  rule: Rule;
}

export interface Ends {
  start: number;
  end: number;
}

/** A score as differences between dates, which is all that composing and performing need of it. */
export interface Network {
  /** The date of each point as the composer placed it. */
  written: number[];
  /** By object id. */
  ends: Map<string, Ends>;
  gaps: Gap[];
}

type Difference = [from: number, to: number, least: number];

const earlier = (first: number, second: number): Difference[] => [[first, second, 1]];
const together = (first: number, second: number): Difference[] => [
  [first, second, 0],
  [second, first, 0],
];

/** Allen's relations, which are strict: what `starts` another is also shorter than it. */
const RELATIONS: Record<RelationKind, (a: Ends, b: Ends) => Difference[]> = {
  before: (a, b) => earlier(a.end, b.start),
  meets: (a, b) => together(a.end, b.start),
  overlaps: (a, b) => [...earlier(a.start, b.start), ...earlier(b.start, a.end), ...earlier(a.end, b.end)],
  starts: (a, b) => [...together(a.start, b.start), ...earlier(a.end, b.end)],
  finishes: (a, b) => [...together(a.end, b.end), ...earlier(b.start, a.start)],
  during: (a, b) => [...earlier(b.start, a.start), ...earlier(a.end, b.end)],
};

function durationOf(object: ScoreObject, { start, end }: Ends): Difference[] {
  if (!isSpan(object)) return [];
  const { min, max } = object.range ?? { min: object.duration, max: object.duration };
  const shortest: Difference = [start, end, min];
  return max === undefined ? [shortest] : [shortest, [end, start, -max]];
}

function dateOf({ pinned, start: date }: ScoreObject, { start }: Ends): Difference[] {
  const earliest: Difference = [ORIGIN, start, pinned ? date : 0];
  return pinned ? [earliest, [start, ORIGIN, -date]] : [earliest];
}

/** Links to objects that the score lacks are left out; `validateScore` reports them. */
export function networkOf(score: Score): Network {
  const written = [0];
  const ends = new Map<string, Ends>();
  for (const object of score.objects) {
    const start = written.push(object.start) - 1;
    ends.set(object.id, { start, end: isSpan(object) ? written.push(endOf(object)) - 1 : start });
  }

  const gaps: Gap[] = [];
  const demand = (rule: Rule, differences: Difference[]): void => {
    for (const [from, to, least] of differences) gaps.push({ from, to, least, rule });
  };
  for (const object of score.objects) {
    const { id } = object;
    const own = ends.get(id) as Ends;
    const parent = object.parent === undefined ? undefined : ends.get(object.parent);
    demand({ kind: 'date', id }, dateOf(object, own));
    demand({ kind: 'duration', id }, durationOf(object, own));
    if (parent) {
      demand({ kind: 'nesting', id }, [
        [parent.start, own.start, 0],
        [own.end, parent.end, 0],
      ]);
    }
  }
  for (const { id, kind, from, to } of score.relations) {
    const [first, second] = [ends.get(from), ends.get(to)];
    if (first && second) demand({ kind: 'relation', id }, RELATIONS[kind](first, second));
  }
  return { written, ends, gaps };
}

/** The rules that these dates break, each once. */
export function brokenRules(network: Network, dates: readonly number[]): Rule[] {
  const broken = network.gaps.filter(({ from, to, least }) => dates[to] - dates[from] < least);
  return [...new Set(broken.map((gap) => gap.rule))];
}

function nameOf(score: Score, id: string | undefined): string {
  return score.objects.find((object) => object.id === id)?.name ?? 'a missing object';
}

export function describeRelation(score: Score, relation: Relation): string {
  return `${nameOf(score, relation.from)} ${relation.kind} ${nameOf(score, relation.to)}`;
}

function describeUnits(count: number): string {
  return count === 1 ? '1 unit' : `${count} units`;
}

/** `T0 meets T1`, `T3 lasts 2 to 8 units`. */
export function describeRule(score: Score, rule: Rule): string {
  const relation = rule.kind === 'relation' ? score.relations.find(({ id }) => id === rule.id) : undefined;
  if (relation) return describeRelation(score, relation);
  const object = score.objects.find(({ id }) => id === rule.id);
  const name = nameOf(score, rule.id);
  if (rule.kind === 'nesting') return `${name} lies inside ${nameOf(score, object?.parent)}`;
  if (rule.kind === 'date' && object?.pinned) return `${name} is pinned at unit ${object.start}`;
  if (rule.kind !== 'duration' || !object || !isSpan(object)) return `${name} lies within the piece`;
  if (!object.range) return `${name} lasts ${describeUnits(object.duration)}`;
  const { min, max } = object.range;
  return `${name} lasts ${max === undefined ? `at least ${describeUnits(min)}` : `${min} to ${describeUnits(max)}`}`;
}
