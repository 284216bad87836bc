import { grouped } from '../../../runtime/tree/numerals.ts';
import { ANTESCOFO_LIMITS, ScoreError } from '../score.ts';
import { isSign, type Token, tooDeep } from './tokens.ts';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The index of the bracket that closes the one at `open`. */
export function closerOf(tokens: readonly Token[], open: number): number {
  const opener = tokens[open].text;
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (isSign(tokens[index], opener) && ++depth > ANTESCOFO_LIMITS.depth) throw tooDeep(tokens[index], 'Brackets');
    if (isSign(tokens[index], CLOSERS[opener]) && --depth === 0) return index;
  }
  throw new ScoreError(`This ${opener} is never closed. Add its ${CLOSERS[opener]}.`, tokens[open]);
}

/** Reading goes through a word once for each bracket around it. */
export function checkNesting(tokens: readonly Token[]): void {
  const { depth: deepest, nestedWords } = ANTESCOFO_LIMITS;
  const open = new Map(Object.values(CLOSERS).map((closer) => [closer, 0]));
  let depth = 0;
  let total = 0;
  for (const token of tokens) {
    const closer = token.kind === 'sign' ? (CLOSERS[token.text] ?? token.text) : '';
    const count = open.get(closer);
    if (count !== undefined) {
      const change = closer !== token.text ? 1 : -Math.min(1, count);
      if (count + change > deepest) throw tooDeep(token, 'Brackets');
      open.set(closer, count + change);
      depth += change;
    }
    total += depth;
    if (total <= nestedWords) continue;
    const most = grouped(nestedWords);
    throw new ScoreError(`Counted once for each bracket around them, the score has over ${most} words.`, token, true);
  }
}

/** Splits at the commas that stand outside any brackets. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (isSign(token, '(', '[', '{')) depth++;
    if (isSign(token, ')', ']', '}')) depth--;
    if (depth === 0 && isSign(token, ',')) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  const trimmed = parts.map(trimLines);
  return trimmed.length === 1 && trimmed[0].length === 0 ? [] : trimmed;
}

export function trimLines(tokens: readonly Token[]): Token[] {
  const written = (token: Token): boolean => token.kind !== 'newline';
  return tokens.slice(Math.max(0, tokens.findIndex(written)), tokens.findLastIndex(written) + 1);
}
