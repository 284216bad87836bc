import fc from 'fast-check';
import { expect, it } from 'vitest';
import { patchToText } from '../../../compiler/convert/patch-to-text.ts';
import { modelToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { modelOf } from '../models.ts';
import { play } from '../playing.ts';
import { COUNTER, patchOfSteps, randomPatch, randomSteps, type Step } from '../random-patch.ts';

const RUNS = { seed: 3, numRuns: Number(process.env.RUNS ?? 60) };
const UNITS = 6;

it('never changes a run when boxes move', () => {
  const places = fc.infiniteStream(fc.integer({ min: -2000, max: 2000 }));
  fc.assert(
    fc.property(randomPatch, places, fc.nat(), (patch, place, seed) => {
      const [tab] = patch.tabs;
      const boxes = tab.boxes.map((box) => ({ ...box, x: place.next().value, y: place.next().value }));
      // Bringing boxes to the front moves them in the list as well.
      const moved = { ...patch, tabs: [{ ...tab, boxes: boxes.sort((a, b) => a.x - b.x) }] };
      expect(play(modelOf(moved), UNITS, seed)).toEqual(play(modelOf(patch), UNITS, seed));
    }),
    RUNS,
  );
});

it('makes the same choices as a patch, as its text, and as its tree drawn afresh', () => {
  fc.assert(
    fc.property(randomPatch, fc.nat(), (patch, seed) => {
      const model = modelOf(patch);
      const run = play(model, UNITS, seed);
      expect(play(modelOf(patchToText(patch).text), UNITS, seed)).toEqual(run);
      expect(play(modelOf(modelToPatch(model)), UNITS, seed)).toEqual(run);
    }),
    RUNS,
  );
});

/** The naive meaning of sharing: a copy for each wire. */
function writtenOut(steps: Step[], position: number): string {
  const { head, starts } = steps[position];
  if (starts.length === 0) return head;
  const body = `(${starts.map((start) => writtenOut(steps, start)).join(' || ')})`;
  const joiner = head.startsWith('unless') ? 'next' : /^(when|let)/.test(head) ? 'do' : '';
  return head === 'parallel' ? body : `${head} ${joiner} ${body}`;
}

it('plays shared boxes as if each wire had a copy', () => {
  const sorted = (model) => play(model, 2 * UNITS).heard.map(({ pitches, store }) => [pitches.sort(), store]);
  fc.assert(
    fc.property(randomSteps(false), (steps) => {
      const text = `${COUNTER.cell} ${COUNTER.x} main = !${COUNTER.count} || let i = 0 do ${writtenOut(steps, 0)}`;
      expect(sorted(modelOf(patchOfSteps(steps)))).toEqual(sorted(modelOf(text)));
    }),
    RUNS,
  );
});
