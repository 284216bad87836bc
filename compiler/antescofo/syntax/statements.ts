import { ScoreError } from '../score.ts';
import { closerOf } from './brackets.ts';
import { isSign, keywordOf, type Token } from './tokens.ts';

/** Tokens with no space between them, a bracket counting as one whatever it holds. A block is a word of its own. */
export type Word = Token[];

export function isBlock(word: Word | undefined): word is Word {
  return isSign(word?.[0], '{');
}

export function inside(word: Word): Token[] {
  return word.slice(1, -1);
}

/** The keyword that a word is, if it is a single name. */
export function keywordIn(word: Word | undefined): string {
  return word?.length === 1 ? keywordOf(word[0]) : '';
}

const AFTER_BLOCK = new Set(['during', 'until', 'while', 'else']);

function carriesOn(words: Word[], next: Token | undefined): boolean {
  const last = words.at(-1);
  if (isSign(next, '{') || isSign(last?.[0], ',', ':=')) return true;
  return isBlock(last) && AFTER_BLOCK.has(keywordOf(next));
}

/** Splits tokens into statements, one a line. A block belongs to the line before it. */
export function statementsOf(tokens: readonly Token[]): Word[][] {
  const statements: Word[][] = [];
  let words: Word[] = [];
  let joins = false;
  const finish = (): void => {
    if (words.length > 0) statements.push(words);
    words = [];
  };

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind === 'newline') {
      while (tokens[index + 1]?.kind === 'newline') index++;
      if (!carriesOn(words, tokens[index + 1])) finish();
      joins = false;
      continue;
    }
    if (isSign(token, ')', ']', '}')) throw new ScoreError(`This ${token.text} closes nothing.`, token);
    const goesOn = carriesOn(words, token) || isSign(token, ',') || keywordOf(token).startsWith('@');
    if (isBlock(words.at(-1)) && !goesOn) finish();

    const end = isSign(token, '(', '[', '{') ? closerOf(tokens, index) : index;
    const alone = isSign(token, '{', ',', ':=', '->') || token.kind === 'string';
    if (!joins || token.spaced || alone) words.push([]);
    for (const part of tokens.slice(index, end + 1)) words[words.length - 1].push(part);
    joins = !alone;
    index = end;
  }
  finish();
  return statements;
}

/** The words of a bracket's content, whatever its lines and commas. */
export function wordsOf(tokens: readonly Token[]): Word[] {
  return statementsOf(tokens)
    .flat()
    .filter((word) => !isSign(word[0], ','));
}
