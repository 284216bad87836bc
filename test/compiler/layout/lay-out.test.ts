import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { textToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { rectangleOf } from '../../../compiler/edit/tabs.ts';
import { boundsOf, overlap } from '../../../compiler/layout/geometry.ts';
import { layOut } from '../../../compiler/layout/lay-out.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { describeBoxes } from '../../../compiler/patch/read-boxes.ts';
import { randomModel } from '../../oracle/random-models.ts';
import { boxesOf, patchOf } from '../models.ts';
import { randomPatch } from '../random-patch.ts';

const SEEDED = { seed: 4, numRuns: 80 };

function rectangles(patch: Patch, tab = 0) {
  const facts = describeBoxes(patch);
  return Object.fromEntries(patch.tabs[tab].boxes.map((box) => [box.id, rectangleOf(box, facts)]));
}

function overlaps(patch: Patch): string[] {
  return patch.tabs.flatMap((_, tab) => {
    const all = Object.entries(rectangles(patch, tab));
    return all.flatMap(([id, one], index) =>
      all.slice(index + 1).flatMap(([other, two]) => (overlap(one, two) ? [`${id} ${other}`] : [])),
    );
  });
}

const withoutPlaces = (patch: Patch) => JSON.stringify(patch, (key, value) => (key === 'x' || key === 'y' ? 0 : value));

const TEXTS = [
  'main',
  'when',
  'sum',
  'prob 1, 2',
  '+',
  'x',
  'play(?, velocity: ?)',
  'var x: 0..9',
  '// why',
  '((',
  'keyboard',
];

/** Any boxes with any wires, as a file might hold them. */
const tangle = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...TEXTS), fc.nat(20)), { minLength: 1, maxLength: 20 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.nat(), fc.nat(2)), { maxLength: 25 }),
  )
  .map(([boxes, ends]) => {
    const wires = new Set(
      ends.map(([a, outlet, b, inlet]) => `b${a % boxes.length}.${outlet}>b${b % boxes.length}.${inlet}`),
    );
    const patch = patchOf(Object.fromEntries(boxes.map(([text], index) => [`b${index}`, text])), [...wires].join(' '));
    for (const [index, box] of patch.tabs[0].boxes.entries())
      if (box.text === '// why') box.about = `b${boxes[index][1]}`;
    return patch;
  });

describe('layOut', () => {
  it('changes only places, lets no boxes overlap, and does not depend on where they were', () => {
    fc.assert(
      fc.property(fc.oneof(randomPatch, tangle), (patch) => {
        const laid = layOut(patch);
        expect(withoutPlaces(laid)).toBe(withoutPlaces(patch));
        expect(overlaps(laid)).toEqual([]);
        expect(layOut(laid)).toEqual(laid);
        expect(boxesOf(laid).filter(({ x, y }) => x % 8 !== 0 || y % 8 !== 0)).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('runs every wire of a text downwards, and each fan in reading order', () => {
    for (let seed = 0; seed < 60; seed++) {
      const patch = textToPatch(randomModel(seed)).value as Patch;
      expect(overlaps(patch)).toEqual([]);
      for (const [index, { wires }] of patch.tabs.entries()) {
        const at = rectangles(patch, index);
        for (const [turn, wire] of wires.entries()) {
          expect(at[wire.to].y).toBeGreaterThan(at[wire.from].y + at[wire.from].height);
          const next = wires.slice(turn + 1).find(({ from }) => from === wire.from);
          if (!next) continue;
          const [first, second] = [at[wire.to], at[next.to]];
          expect(second.y > first.y || (second.y === first.y && second.x > first.x)).toBe(true);
        }
      }
    }
  });

  it('puts values over what they feed, a shared box under all that start it, and a comment by its box', () => {
    const patch = patchOf(
      { main: 'main', when: 'when', more: '>=', go: 'go', i: 'i', next: 'next', play: 'play(60)', note: '// late' },
      'main>when main>play more>when.1 go>more i>more.1 when>next next>play',
    );
    patch.tabs[0].boxes[7].about = 'next';
    const { main, when, more, go, i, next, play, note } = rectangles(layOut(patch));
    expect([main.y < go.y, go.y < more.y, more.y < when.y, next.y < play.y]).toEqual([true, true, true, true]);
    expect([i.y, i.x > go.x]).toEqual([go.y, true]);
    expect([note.y, note.x]).toEqual([next.y, next.x + next.width + 8]);
  });

  it('wraps a wide fan so that it reads on one screen', () => {
    const voices = Array.from({ length: 12 }, (_, n) => `when x = ${n} do play(${60 + n}, velocity: 80, length: 2)`);
    const patch = textToPatch(`var x: 0..11\nmain = !(${voices.join(' || ')})`).value as Patch;
    const { width, height } = boundsOf(Object.values(rectangles(patch)));
    expect(width).toBeLessThan(1400);
    expect(height).toBeLessThan(520);
  });

  it('leaves fixed boxes alone and puts the others on none of them', () => {
    fc.assert(
      fc.property(fc.oneof(randomPatch, tangle), fc.array(fc.boolean(), { minLength: 30 }), (patch, keeps) => {
        const laid = layOut(patch);
        const kept = boxesOf(laid).filter((_, index) => keeps[index]);
        const placed = layOut(laid, { fixed: new Set(kept.map(({ id }) => id)) });
        expect(boxesOf(placed).filter((_, index) => keeps[index])).toEqual(kept);
        expect(overlaps(placed)).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('puts a new box under what starts it, and a new declaration under the others', () => {
    const patch = patchOf({ x: 'var x: bool', main: 'main', play: 'play(60)', y: 'var y: bool' }, 'main>play');
    Object.assign(patch.tabs[0].boxes[1], { x: 400, y: 200 });
    const { x, y, play } = rectangles(layOut(patch, { fixed: new Set(['x', 'main']) }));
    expect([play.x, play.y]).toEqual([400, 248]);
    expect([y.x, y.y]).toEqual([x.x, x.y + 32]);
  });

  it('takes a chain of 10,000 boxes without overflowing the stack', () => {
    const ids = Array.from({ length: 10_000 }, (_, n) => `b${n}`);
    const wires = ids.slice(1).map((id, n) => `b${n}>${id}`);
    const boxes = boxesOf(layOut(patchOf(Object.fromEntries(ids.map((id) => [id, 'next'])), wires.join(' '))));
    expect(boxes[9_999].y - boxes[0].y).toBe(9_999 * 48);
  });
});
