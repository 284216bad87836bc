export const NO_NAMES: ReadonlySet<string> = new Set();

/** Words that can never be a name. */
export const RESERVED: ReadonlySet<string> = new Set(
  'and or not implies in div mod for do true false const var def main when unless tell next skip until let'.split(' '),
);

/** Words that start a declaration, and are ordinary names anywhere else. */
export const DECLARATION_WORDS: ReadonlySet<string> = new Set(
  'cell input property port use tempo division seed title description button toggle slider keyboard'.split(' '),
);

/** Words that start a process. A variable may bear one of these names; a definition may not. */
export const PROCESS_WORDS: ReadonlySet<string> = new Set('sum prob par local wait absent stretch'.split(' '));

/** Every word that an editor should colour. */
export const KEYWORDS: readonly string[] = [
  ...RESERVED,
  ...DECLARATION_WORDS,
  ...PROCESS_WORDS,
  ...'parallel choose always eventually entails int bool real set of'.split(' '),
];

/** What a paper or a word processor writes for the language's own signs. */
export const PASTED_SIGNS: ReadonlyMap<string, string> = new Map([
  ['≤', '<='],
  ['⩽', '<='],
  ['≥', '>='],
  ['⩾', '>='],
  ['≠', '!='],
  ['∧', 'and'],
  ['∨', 'or'],
  ['¬', 'not'],
  ['∈', 'in'],
  ['⇒', 'implies'],
  ['→', 'implies'],
  ['∥', '||'],
  ['‖', '||'],
  ['−', '-'],
  ['–', '-'],
  ['‑', '-'],
  ['×', '*'],
  ['·', '*'],
  ['∗', '*'],
  ['⋆', '*'],
  ['←', '<-'],
  ['≔', ':='],
  ['…', '..'],
]);

/** What to write instead of a sign from another language. */
export const FOREIGN_SIGNS: ReadonlyMap<string, string> = new Map([
  ['==', 'write a single `=`'],
  ['&&', 'write `and`'],
  ['&', 'write `and`'],
  ['|', 'write `||` between processes, or `or` between conditions'],
  ['%', 'write `mod`'],
  ['^', 'write `pow(a, b)`'],
  [';', 'join processes with `||`; declarations need nothing between them'],
  ['<>', 'write `!=`'],
  ['=>', 'write `implies`, or `>=` for "at least"'],
  ['#', 'start a comment with `//`'],
  ['/*', 'start each line of a comment with `//`'],
  ['÷', 'write `/` for exact division, or `div` to round down'],
  ['∉', 'write `not (x in s)`'],
]);

const STEPS: Readonly<Record<string, number>> = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };

/** The MIDI number of `C4`, `F#3` or `Bb2`; nothing for any other word. */
export function noteNumber(word: string): number | undefined {
  const match = word.length <= 3 && word[0] >= 'A' && word[0] <= 'G' ? /^([A-G])([#b]?)(\d)$/.exec(word) : null;
  if (!match) return undefined;
  const [, letter, accidental, octave] = match;
  return 12 * (Number(octave) + 1) + STEPS[letter] + (accidental === '#' ? 1 : accidental === 'b' ? -1 : 0);
}

/** Whether a variable may be called this. */
export function isName(word: string): boolean {
  return /^[\p{L}_][\p{L}\p{M}\p{N}_]{0,199}$/u.test(word) && !RESERVED.has(word) && noteNumber(word) === undefined;
}
