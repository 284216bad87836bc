import { grouped } from '../../runtime/tree/numerals.ts';
import { excerpt, type Span } from '../diagnostics/diagnostic.ts';
import { grown, NONE } from '../grouping.ts';
import { LIMITS } from '../limits.ts';
import { composeAccents } from './accents.ts';
import { BLANK, classAt, LETTER, LONE_SIGN, OTHER } from './characters.ts';
import { FOREIGN_SIGNS, noteNumber, PASTED_SIGNS, RESERVED } from './words.ts';

export interface Token extends Span {
  /** A note name is a `number`. Only reserved words are `keyword`s. */
  kind: 'name' | 'keyword' | 'number' | 'text' | 'sign' | 'bad' | 'end';
  /** In the language's own spelling: `<=` for `≤`. A `text` has its content here, a `bad` token what is wrong. */
  value: string;
}

export interface Tokens {
  /** The last is always of kind `end`. */
  tokens: Token[];
  comments: Span[];
}

const SPACE = /[\s\u0085\u00ad\u200b\u2060]*/y;
const REST_OF_LINE = /[^\n\r\u0085\u2028\u2029]*/y;
const ALTERED_NOTE = /[A-G][#♯♭]\d(?![\p{L}\p{N}_])/uy;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]{0,999}(?:\.[\p{L}_][\p{L}\p{M}\p{N}_]{0,999})?/uy;
const NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SIGN = /==|&&|<>|=>|\/\*|\|\||:=|<-|<=|>=|!=|\.\.|./suy;
const OWN_SIGNS: ReadonlySet<string> = new Set('|| := <- <= >= != .. ( ) [ ] { } , : = < > + - * / ! ?'.split(' '));
const LONGEST_NAME = 200;
const CLOSING_QUOTES: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  '“': '”“"',
  '”': '”"',
  '„': '“”"',
  '‘': "’'",
  '’': "’'",
  '«': '»',
};
/** Parts a text between escapes. Replacing millions of them in one call takes many times the text's memory. */
const STRETCHES = /(?:[^\\]+|\\.?[^\\]*){1,1000}/gs;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** Used again for each box, so that a list of a few tokens does not reserve room for many. */
const gathered: Token[] = [];
const MOST_KEPT = 1000;

/** Never fails: what cannot be read becomes a `bad` token. */
export function tokenize(text: string): Tokens {
  let count = 0;
  let comments: Span[] = NONE;
  for (let start = skipSpace(text, 0); start < text.length; start = skipSpace(text, start)) {
    if (count + comments.length >= LIMITS.tokens) {
      const value = `the model has more than ${grouped(LIMITS.tokens)} words and signs, which is the limit`;
      gathered.length = 0;
      return { tokens: [{ kind: 'bad', value, start, end: start }, endToken(text)], comments: [] };
    }
    if (text[start] === '/' && text[start + 1] === '/') {
      const end = endOf(REST_OF_LINE, text, start);
      comments = grown(comments, { start, end });
      start = end;
    } else {
      const token = readToken(text, start);
      gathered[count++] = token;
      start = token.end;
    }
  }
  gathered[count++] = endToken(text);
  const tokens = gathered.slice(0, count);
  if (count > MOST_KEPT) gathered.length = 0;
  return { tokens, comments };
}

function endToken(text: string): Token {
  return { kind: 'end', value: '', start: text.length, end: text.length };
}

function skipSpace(text: string, start: number): number {
  let end = start;
  while (classAt(text, end) === BLANK) end++;
  return end === text.length || classAt(text, end) !== OTHER ? end : endOf(SPACE, text, end);
}

/** Plain words and signs are told by a table. The patterns know all of Unicode, and are several times slower. */
function readToken(text: string, start: number): Token {
  const first = classAt(text, start);
  if (first === LONE_SIGN) return { kind: 'sign', value: text[start], start, end: start + 1 };
  if (first === LETTER) {
    let end = start + 1;
    while (classAt(text, end) >= LETTER) end++;
    if (end === text.length || classAt(text, end) !== OTHER) return wordToken(text.slice(start, end), start, end);
  }
  const word = first === LETTER || first === OTHER ? readWord(text, start) : undefined;
  return word ?? readNumber(text, start) ?? readText(text, start) ?? readSign(text, start);
}

/** Where the pattern's match at `start` ends; `start` itself if there is none. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function readWord(text: string, start: number): Token | undefined {
  const end = endOf(WORD, text, start);
  if (end === start) return undefined;
  if (end === start + 1 && endOf(ALTERED_NOTE, text, start) > start) {
    const value = text[start] + (text[start + 1] === '♭' ? 'b' : '#') + text[start + 2];
    return { kind: 'number', value, start, end: start + 3 };
  }
  return wordToken(text.slice(start, end).normalize(), start, end);
}

function wordToken(value: string, start: number, end: number): Token {
  if (end - start > LONGEST_NAME) {
    return { kind: 'bad', value: `a name may have ${LONGEST_NAME} letters at most`, start, end };
  }
  const kind = RESERVED.has(value) ? 'keyword' : noteNumber(value) === undefined ? 'name' : 'number';
  return { kind, value, start, end };
}

function readNumber(text: string, start: number): Token | undefined {
  const end = endOf(NUMBER, text, start);
  if (end === start) return undefined;
  const value = text.slice(start, end);
  if (Number(value) <= Number.MAX_SAFE_INTEGER) return { kind: 'number', value, start, end };
  return { kind: 'bad', value: `the number ${excerpt(value, 24)} is too large`, start, end };
}

function readText(text: string, start: number): Token | undefined {
  const closers = CLOSING_QUOTES[text[start]];
  if (closers === undefined) return undefined;
  let end = start + 1;
  for (; end < text.length && !'\n\r'.includes(text[end]); end++) {
    if (closers.includes(text[end])) {
      return { kind: 'text', value: composeAccents(withoutEscapes(text.slice(start + 1, end))), start, end: end + 1 };
    }
    if (text[end] === '\\' && end + 1 < text.length) end++;
  }
  return { kind: 'bad', value: 'this quotation never ends; close it on the same line', start, end };
}

/** A backslash that starts no escape stays, as in a Windows path. */
function withoutEscapes(quoted: string): string {
  return (quoted.match(STRETCHES) ?? [])
    .map((stretch) =>
      stretch.replace(/\\(u[\da-fA-F]{4}|[nrt"'\\])/g, (_, code: string) =>
        code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
      ),
    )
    .join('');
}

function readSign(text: string, start: number): Token {
  // Decomposed, `≠` is `=` with a stroke.
  if (text.startsWith('=\u0338', start)) return { kind: 'sign', value: '!=', start, end: start + 2 };
  const end = endOf(SIGN, text, start);
  const written = text.slice(start, end);
  const value = PASTED_SIGNS.get(written) ?? written;
  if (OWN_SIGNS.has(value)) return { kind: 'sign', value, start, end };
  if (RESERVED.has(value)) return { kind: 'keyword', value, start, end };
  const code = (written.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /[\p{C}\p{M}]/u.test(written) ? `the character U+${code}` : `\`${written}\``;
  const advice = FOREIGN_SIGNS.get(written) ?? 'remove it';
  return { kind: 'bad', value: `${shown} means nothing in a model; ${advice}`, start, end };
}
