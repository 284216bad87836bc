import { ANTESCOFO_LIMITS, type Place, ScoreError } from '../score.ts';

export interface Token extends Place {
  kind: 'number' | 'name' | 'string' | 'sign' | 'newline';
  /** A string's text is without its quotes. */
  text: string;
  /** White space stands before it. Tokens without any between them make one word: `1st-Bar`, `N+2`, `=:`. */
  spaced: boolean;
}

const PATTERNS = [
  /(?<space>[^\S\r\n]+|\\[^\S\r\n]*(?:\r\n?|\n)|(?:;|\/\/)[^\r\n]*|\/\*[\s\S]*?\*\/)/u,
  /(?<newline>\r\n?|\n)/u,
  /(?<unclosed>\/\*)/u,
  /(?<string>"(?:[^"\\\r\n]|\\.)*"|“[^”\r\n]*”)/u,
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/u,
  /(?<name>(?<![^\s{(,])\/\p{L}[\p{L}\d_/.-]*|[$@]?[\p{L}_][\p{L}\d_#♯♭]*)/u,
  /(?<sign>:=|->|[\s\S])/u,
];
const TOKEN = new RegExp(PATTERNS.map((pattern) => pattern.source).join('|'), 'giu');

export function tooLarge(at: Place): ScoreError {
  const limit = ANTESCOFO_LIMITS.tokens.toLocaleString('en');
  return new ScoreError(`The score has more than ${limit} words once its macros are expanded.`, at, true);
}

export function tooDeep(at: Place, what: string): ScoreError {
  return new ScoreError(`${what} lie more than ${ANTESCOFO_LIMITS.depth} deep inside one another.`, at, true);
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  let lineStart = 0;
  let spaced = true;
  for (const match of source.matchAll(TOKEN)) {
    const [text] = match;
    const groups = match.groups as Record<string, string | undefined>;
    const at = { line, column: match.index - lineStart + 1 };
    if (groups.unclosed) throw new ScoreError('This comment never ends. Close it with */.', at);
    if (text === '"') throw new ScoreError('This text never ends. Close it with a quote on the same line.', at);
    if (tokens.length >= ANTESCOFO_LIMITS.tokens) throw tooLarge(at);

    if (groups.string) tokens.push({ kind: 'string', text: text.slice(1, -1).replace(/\\(.)/g, '$1'), spaced, ...at });
    else if (!groups.space) {
      const kind = groups.newline ? 'newline' : groups.number ? 'number' : groups.name ? 'name' : 'sign';
      tokens.push({ kind, text: text === '−' ? '-' : text, spaced, ...at });
    }
    spaced = Boolean(groups.space ?? groups.newline);
    if (!spaced) continue;
    for (const ending of text.matchAll(/\r\n?|\n/g)) {
      line++;
      lineStart = match.index + ending.index + ending[0].length;
    }
  }
  return tokens;
}

export function isSign(token: Token | undefined, ...signs: string[]): boolean {
  return token?.kind === 'sign' && signs.includes(token.text);
}

/** A name in lower case, since keywords ignore case; nothing for any other token. */
export function keywordOf(token: Token | undefined): string {
  return token?.kind === 'name' ? token.text.toLowerCase() : '';
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.spaced ? ` ${token.text}` : token.text)).join('');
}

export function placeOf({ line, column }: Place): Place {
  return { line, column };
}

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
