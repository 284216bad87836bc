import type { PatchText } from '../../compiler/compilation.ts';
import type { Span } from '../../compiler/diagnostics/diagnostic.ts';

type BoxRanges = PatchText['ranges'];

function splitsCharacter(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/** The one stretch of `before` that must give way to `text` to make it `after`. */
export function difference(before: string, after: string): Span & { text: string } {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  if (splitsCharacter(before, start)) start--;
  let tail = 0;
  while (start + tail < shortest && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (splitsCharacter(before, before.length - tail)) tail--;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

/** Where the boxes stand in a text that has been typed in. Those in the changed part are left out. */
export function rangesIn(typed: string, { text, ranges }: PatchText): BoxRanges {
  if (typed === text) return ranges;
  const changed = difference(text, typed);
  const shift = typed.length - text.length;
  return ranges.flatMap((range) => {
    if (range.end <= changed.start) return [range];
    return range.start >= changed.end ? [{ ...range, start: range.start + shift, end: range.end + shift }] : [];
  });
}

/** The boxes that a selection covers; for a cursor, or a selection within one box, the smallest box around it. */
export function boxesAt(ranges: BoxRanges, { start, end }: Span): string[] {
  const around = ranges.filter((range) => range.start <= start && end <= range.end);
  const smallest = around.sort((first, second) => first.end - first.start - (second.end - second.start)).slice(0, 1);
  const covered = ranges.filter((range) => range.start < end && start < range.end && !around.includes(range));
  return [...new Set([...smallest, ...covered].map(({ box }) => box))];
}
