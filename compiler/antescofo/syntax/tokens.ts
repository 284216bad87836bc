import { grouped } from '../../../runtime/tree/numerals.ts';
import { ANTESCOFO_LIMITS, type Place, ScoreError } from '../score.ts';

export interface Token extends Place {
  kind: 'number' | 'name' | 'string' | 'sign' | 'newline';
  /** A string's text is without its quotes. */
  text: string;
  /** White space stands before it. Tokens without any between them make one word: `1st-Bar`, `N+2`, `=:`. */
  spaced: boolean;
}

/** Over millions of characters, only a repeat of one plain class keeps off the stack of V8's regular expressions. */
const SPACE = /[^\S\r\n]+|\\[^\S\r\n]*(?:\r\n?|\n)|(?:;|\/\/)[^\r\n]*|\/\*[\s\S]*?\*\//y;
const BOUNDED = `{0,${ANTESCOFO_LIMITS.wordLength}}`;
const PATTERNS = [
  String.raw`(?<newline>\r\n?|\n)`,
  String.raw`(?<string>"(?:[^"\\\r\n]|\\.)${BOUNDED}"|“[^”\r\n]${BOUNDED}”|„[^“”\r\n]${BOUNDED}[“”])`,
  String.raw`(?<number>(?:\d\d${BOUNDED}\.?|\.\d)\d${BOUNDED}(?:e[-+]?\d\d${BOUNDED})?)`,
  String.raw`(?<name>(?<![^\s{(,])/\p{L}[\p{L}\d_/.-]${BOUNDED}|[$@]?[\p{L}_][\p{L}\d_#♯♭]${BOUNDED})`,
  String.raw`(?<sign>:=|->|/\*|[\s\S])`,
];
const TOKEN = new RegExp(PATTERNS.join('|'), 'yiu');
const LONGEST_WORD = `${grouped(ANTESCOFO_LIMITS.wordLength)} letters`;
const KINDS = ['newline', 'string', 'number', 'name', 'sign'] as const;

export function tooLarge(at: Place): ScoreError {
  const limit = grouped(ANTESCOFO_LIMITS.tokens);
  return new ScoreError(`The score has more than ${limit} words once its macros are expanded.`, at, true);
}

export function tooDeep(at: Place, what: string): ScoreError {
  return new ScoreError(`${what} lie more than ${ANTESCOFO_LIMITS.depth} deep inside one another.`, at, true);
}

function matchAt(pattern: RegExp, source: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(source);
}

function checkWritten(written: string, at: Place): void {
  if (written === '/*') throw new ScoreError('This comment never ends. Close it with */.', at);
  if (written.length === 1 && '"“„'.includes(written)) {
    throw new ScoreError(`This text never ends. Close it with a quote on the same line, within ${LONGEST_WORD}.`, at);
  }
  if (written.length > ANTESCOFO_LIMITS.wordLength) {
    throw new ScoreError(`This word has more than ${LONGEST_WORD}.`, at, true);
  }
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  let lineStart = 0;
  let spaced = true;
  for (let index = 0; index < source.length; ) {
    const space = matchAt(SPACE, source, index);
    const { 0: written, groups } = space ?? (matchAt(TOKEN, source, index) as RegExpExecArray);
    const kind = groups && KINDS.find((each) => groups[each] !== undefined);
    if (kind) {
      const text = kind === 'string' ? written.slice(1, -1).replace(/\\(.)/g, '$1') : written.replace('−', '-');
      const token = { kind, text, spaced, line, column: index - lineStart + 1 };
      checkWritten(written, token);
      if (tokens.push(token) > ANTESCOFO_LIMITS.tokens) throw tooLarge(token);
    }
    spaced = !kind || kind === 'newline';
    const end = index + written.length;
    for (; spaced && index < end; index++) {
      if (source[index] !== '\n' && (source[index] !== '\r' || source[index + 1] === '\n')) continue;
      line++;
      lineStart = index + 1;
    }
    index = end;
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
