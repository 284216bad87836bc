import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxShape } from '../../../compiler/layout/box-shape.ts';
import { wrap } from '../../../compiler/layout/wrap.ts';
import { describeBox } from '../../../compiler/patch/facts.ts';

const shapeOf = (text: string, width?: number) => boxShape({ text, width }, describeBox(text));

describe('a box’s shape', () => {
  it('stands each value inlet over its question mark', () => {
    expect(shapeOf('play(?, velocity: ?)').inlets).toEqual([12, 52, 156]);
  });

  it('wraps at a width set by hand, and hides a comment’s slashes', () => {
    expect(shapeOf('// one two three\n// four', 80).lines.map(({ text }) => text)).toEqual([
      'one two',
      'three',
      'four',
    ]);
  });

  it('counts wide letters twice and accents not at all', () => {
    expect(shapeOf('tell 音高音高 = 1').width).toBe(shapeOf('tell abcdefgh = 1').width);
    expect(shapeOf('tell e\u0301e\u0301e\u0301 = 1').width).toBe(shapeOf('tell eee = 1').width);
  });

  it('cuts a huge text short', () => {
    const { lines, height } = shapeOf(`const list = [${'1, '.repeat(20_000)}1]`);
    expect(lines.at(-1)?.text).toBe('…');
    expect(height).toBeLessThan(400);
  });

  it('loses no letter in wrapping, and knows where each line starts', () => {
    const texts = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '音', '🎵', '\u0301'), maxLength: 60 });
    fc.assert(
      fc.property(texts, fc.integer({ min: 4, max: 12 }), (text, columns) => {
        const lines = wrap(text, columns);
        expect(lines.map((line) => line.text.replace(/\s/g, '')).join('')).toBe(text.replace(/\s/g, ''));
        for (const line of lines) expect(text.startsWith(line.text, line.start)).toBe(true);
      }),
      { seed: 1 },
    );
  });
});
