import type { Cursor } from './cursor.ts';
import { DECLARATION_WORDS } from './words.ts';

/** Whether what stands here can only be the start of a declaration. */
export function startsDeclaration(cursor: Cursor): boolean {
  const { kind, value } = cursor.token;
  const before = cursor.index > 0 ? cursor.peek(-1).value : '';
  if (kind === 'keyword') {
    if (value === 'var') return before !== '(' && before !== ',';
    return value === 'const' || value === 'def' || value === 'main';
  }
  if (kind !== 'name' || !DECLARATION_WORDS.has(value) || before === 'local') return false;
  const after = cursor.peek().kind;
  return after === 'name' || after === 'number' || after === 'text';
}

/** After a fault in a process that began inside so many brackets: skips to where that process must have ended. */
export function skipToNextPart(cursor: Cursor, brackets: number): void {
  skipUntil(cursor, () => {
    const { kind, value } = cursor.token;
    if (kind !== 'sign' || cursor.brackets > brackets) return false;
    return value === '||' || (brackets > 0 && (value === ',' || value === ')' || value === '}'));
  });
}

export function skipToNextDeclaration(cursor: Cursor): void {
  skipUntil(cursor, () => false);
  cursor.brackets = 0;
  cursor.processDepth = 0;
}

function skipUntil(cursor: Cursor, arrived: () => boolean): void {
  while (!cursor.ended && !arrived() && !startsDeclaration(cursor)) cursor.advance();
  cursor.resumedAt = cursor.index;
}

/** Remembers the names that a broken declaration, whose first word is at `first`, meant to declare. */
export function excuseNames(cursor: Cursor, first: number): void {
  for (let index = first + 1; index < cursor.tokens.length; index++) {
    const { kind, value } = cursor.tokens[index];
    const listed = index === first + 1 || cursor.tokens[index - 1].value === ',';
    if (kind === 'name' && listed) cursor.report.brokenNames.add(value);
    else if (value !== ',' && value !== '[' && value !== ']') return;
  }
}
