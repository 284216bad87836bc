import fc from 'fast-check';
import { expect } from 'vitest';
import { compilePatch } from '../../../compiler/compile.ts';
import { textToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { endOf, isSpan, RELATION_KINDS, type Score } from '../../../compiler/score/score.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';

const placed = (kind: string, name: string, start: number, more: object) => ({
  id: name,
  kind,
  name,
  start,
  lane: 0,
  ...more,
});
export const texture = (name: string, start: number, duration: number, more = {}) =>
  placed('texture', name, start, { duration, ...more });
export const interval = (name: string, start: number, duration: number, more = {}) =>
  placed('interval', name, start, { duration, ...more });
export const event = (name: string, start: number, more = {}) =>
  placed('event', name, start, { trigger: 'pedal', ...more });

/** Each relation is written `A meets B`, which is also its id. */
export function scoreOf(objects: object[], ...relations: string[]): Score {
  return {
    objects,
    relations: relations.map((id) => {
      const [from, kind, to] = id.split(' ');
      return { id, kind, from, to };
    }),
  } as Score;
}

export type Dates = Map<string, [start: number, end: number]>;

export const writtenDates = ({ objects }: Score): Dates =>
  new Map(objects.map((object) => [object.id, [object.start, endOf(object)]]));

const ALLEN = {
  before: ([, end], [start]) => end < start,
  meets: ([, end], [start]) => end === start,
  overlaps: ([a, b], [c, d]) => a < c && c < b && b < d,
  starts: ([a, b], [c, d]) => a === c && b < d,
  finishes: ([a, b], [c, d]) => b === d && a > c,
  during: ([a, b], [c, d]) => c < a && b < d,
};

/** The rules that these dates break, straight from their definitions. */
export function faultsOf(score: Score, dates: Dates): string[] {
  const faults = score.relations
    .filter(({ kind, from, to }) => !ALLEN[kind](dates.get(from), dates.get(to)))
    .map(({ id }) => id);
  for (const object of score.objects) {
    const [start, end] = dates.get(object.id);
    const [from, to] = dates.get(object.parent) ?? [0, Infinity];
    const { min, max = Infinity } = !isSpan(object)
      ? { min: 0, max: 0 }
      : (object.range ?? { min: object.duration, max: object.duration });
    if (!(end - start >= min && end - start <= max)) faults.push(`duration of ${object.id}`);
    if (!(start >= from && end <= to)) faults.push(`nesting of ${object.id}`);
    if (object.pinned && start !== object.start) faults.push(`pin of ${object.id}`);
  }
  return faults;
}

/** Valid scores on a short stretch of time, so that dates often coincide. Event `i` listens for `go[i]`. */
export function randomScores(most: number, span = 9): fc.Arbitrary<Score> {
  const seed = fc.record({
    kind: fc.constantFrom('texture', 'texture', 'interval', 'event', 'event', 'point'),
    start: fc.nat(span),
    duration: fc.integer({ min: 1, max: span }),
    give: fc.option(fc.tuple(fc.nat(3), fc.option(fc.nat(4), { freq: 6 })), { freq: 3 }),
    nest: fc.nat(3),
    pin: fc.nat(8),
  });
  return fc
    .tuple(fc.array(seed, { minLength: 2, maxLength: most, size: 'max' }), fc.infiniteStream(fc.nat(9)))
    .map(([seeds, coins]) => {
      const objects = [];
      for (const [index, { kind, start, duration, give, nest, pin }] of seeds.entries()) {
        const lasts = kind === 'texture' || kind === 'interval';
        const end = lasts ? start + duration : start;
        const parent = objects
          .filter((other) => other.kind === 'texture' && other.start <= start && end <= endOf(other))
          .at(nest);
        const range = give && {
          min: Math.max(1, duration - give[0]),
          ...(give[1] !== null && { max: duration + give[1] }),
        };
        const own = lasts ? { duration, ...(range && { range }) } : { trigger: `go[${index}]` };
        const content = kind === 'texture' ? { kind: 'process', text: `!tell on[${index}]` } : undefined;
        const fitting = kind === 'point' && !parent ? 'event' : kind;
        objects.push(placed(fitting, `x${index}`, start, { ...own, content, parent: parent?.id, pinned: pin === 1 }));
      }
      const dates = writtenDates(scoreOf(objects));
      const holding = objects.flatMap((a) =>
        objects.flatMap((b) =>
          RELATION_KINDS.filter((kind) => a !== b && ALLEN[kind](dates.get(a.id), dates.get(b.id))).map(
            (kind) => `${a.id} ${kind} ${b.id}`,
          ),
        ),
      );
      return scoreOf(objects, ...holding.filter(() => coins.next().value % 2 === 1));
    });
}

const PATCH = textToPatch('input pedal, go[]: bool var on[]: bool main = skip').value;

export function modelOf(score: Score) {
  const { model, diagnostics } = compilePatch({ ...PATCH, score });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return model;
}

/** Runs a model, and gives the units in which each variable was true, and `unit:pitch` for what sounded. */
export function perform(model, units: number, inputs: (unit: number) => object = () => ({})) {
  const machine = createMachine(model);
  const told: Record<string, number[]> = {};
  const played: string[] = [];
  for (let unit = 0; unit < units && !machine.finished; unit++) {
    const { notes, messages, conflicts, warnings } = machine.step(inputs(unit));
    expect([...conflicts, ...warnings]).toEqual([]);
    for (const [name, value] of Object.entries(machine.store()))
      if (value === true) told[name] = [...(told[name] ?? []), unit];
    played.push(...messages.map(({ pitch }) => `${unit}:-${pitch}`), ...notes.map(({ pitch }) => `${unit}:${pitch}`));
  }
  return { told, played, finished: machine.finished };
}

export const pedalAt =
  (...units: number[]) =>
  (unit: number) =>
    units.includes(unit) ? { pedal: true } : {};
