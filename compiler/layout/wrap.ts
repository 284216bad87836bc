/** A line of a box's text, with the offset at which it starts. */
export interface Line {
  text: string;
  start: number;
}

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}]/gu;
const MARK = /\p{M}/gu;

/** How many columns a text fills in a fixed-width font. */
export function columnsOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : text.replace(MARK, '').replace(WIDE, '..').length;
}

/** Breaks a text at its own line ends, and after a space (or else anywhere) to stay within `columns`. */
export function wrap(text: string, columns: number): Line[] {
  const lines: Line[] = [];
  let start = 0;
  for (const paragraph of text.split('\n')) {
    let from = 0;
    do {
      const end = lineEnd(paragraph, from, columns);
      lines.push({ text: paragraph.slice(from, end).trimEnd(), start: start + from });
      from = end;
    } while (from < paragraph.length);
    start += paragraph.length + 1;
  }
  return lines;
}

function lineEnd(text: string, from: number, columns: number): number {
  let used = 0;
  let end = from;
  let afterSpace = from;
  for (const character of text.slice(from, from + 4 * columns)) {
    used += columnsOf(character);
    if (character === ' ') afterSpace = end + 1;
    else if (used > columns && end > from) return afterSpace > from ? afterSpace : end;
    end += character.length;
  }
  return end;
}
