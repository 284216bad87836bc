export const OTHER = 0;
export const BLANK = 1;
/** A sign that starts no longer one. */
export const LONE_SIGN = 2;
const SIGN = 3;
/** This class and the next make up words. */
export const LETTER = 4;
const DIGIT = 5;

const CLASSES = new Uint8Array(128);
for (const [kind, characters] of [
  [BLANK, ' \n'],
  [LONE_SIGN, '()[]{},+-*?'],
  [SIGN, ':=<>!|/'],
  [LETTER, 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_'],
  [DIGIT, '0123456789'],
] as const) {
  for (const character of characters) CLASSES[character.charCodeAt(0)] = kind;
}

/** The class of a plain character; `OTHER` for any else, and past the end. */
export function classAt(text: string, offset: number): number {
  const code = offset < text.length ? text.charCodeAt(offset) : 0;
  return code < CLASSES.length ? CLASSES[code] : OTHER;
}
