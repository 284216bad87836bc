import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boxesAt, difference, rangesIn } from '../../../renderer/text/spans.ts';

const text = 'when go do play(60) || skip';
const ranges = [
  { box: 'when', start: 0, end: 7 },
  { box: 'go', start: 5, end: 7 },
  { box: 'play', start: 11, end: 19 },
  { box: 'skip', start: 23, end: 27 },
];

it('finds a change that turns one text into the other', () => {
  const short = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '𝄞', '𝄢'), maxLength: 8 });
  fc.assert(
    fc.property(short, short, (before, after) => {
      const { start, end, text } = difference(before, after);
      expect(start).toBeLessThanOrEqual(end);
      expect(before.slice(0, start) + text + before.slice(end)).toBe(after);
      expect(() => encodeURIComponent(text), 'half of a character').not.toThrow();
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('gives the smallest box at a cursor, and all that a selection covers', () => {
  expect(boxesAt(ranges, { start: 2, end: 2 })).toEqual(['when']);
  expect(boxesAt(ranges, { start: 6, end: 6 })).toEqual(['go']);
  expect(boxesAt(ranges, { start: 21, end: 21 })).toEqual([]);
  expect(boxesAt(ranges, { start: 12, end: 25 })).toEqual(['play', 'skip']);
});

it('follows the boxes through typing', () => {
  const typed = text.replace('60', '60 + 12');
  const words = rangesIn(typed, { text, ranges }).map(({ start, end }) => typed.slice(start, end));
  expect(words).toEqual(['when go', 'go', 'skip']);
});
