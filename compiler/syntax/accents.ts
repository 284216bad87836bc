/** Composing takes the square of a pile's height in time, so an invisible joiner parts it, as Unicode advises. */
const PILE_OF_ACCENTS = /(?:(?!\u034f)\p{M}){30}(?=(?!\u034f)\p{M})/gu;
const GRAPHEME_JOINER = '\u034f';

/** Joins each letter with its accents, in a time that grows only with the text's length. */
export function composeAccents(text: string): string {
  return text.replace(PILE_OF_ACCENTS, `$&${GRAPHEME_JOINER}`).normalize();
}
