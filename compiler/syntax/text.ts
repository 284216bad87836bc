import { DECLARING_BOXES } from '../catalogue/catalogue.ts';
import type { DeclarationBox } from '../catalogue/declaration-box.ts';
import type { Span } from '../diagnostics/diagnostic.ts';
import { suggest } from '../diagnostics/nearest.ts';
import type { Report } from '../diagnostics/report.ts';
import type { Source } from '../diagnostics/source.ts';
import { asFault, Cursor } from './cursor.ts';
import { type Declaration, setDeclaredBody } from './declaration.ts';
import { markedProcess, readAsName } from './head.ts';
import { parseProcess } from './process.ts';
import { excuseNames, skipToNextDeclaration } from './recovery.ts';

export interface ParsedText {
  declarations: Declaration[];
  comments: Span[];
}

/** Reads a whole text model, and goes on after each mistake. `outer` are the definitions of the files that it uses. */
export function parseText(source: Source, report: Report, outer: Iterable<string> = []): ParsedText {
  const cursor = new Cursor(source, report);
  const { tokens } = cursor;
  const defined = tokens.filter(
    (_, index) => tokens[index - 1]?.kind === 'keyword' && tokens[index - 1].value === 'def',
  );
  cursor.definitions = new Set([...outer, ...defined.map((token) => token.value)]);
  const declarations: Declaration[] = [];
  while (!cursor.ended && !report.full) {
    const first = cursor.index;
    const entry = declarationHere(cursor);
    try {
      if (!entry) refuseStray(cursor, declarations.at(-1));
      declarations.push(parseDeclaration(cursor, entry));
    } catch (thrown) {
      cursor.note(asFault(thrown));
      excuseNames(cursor, first);
      if (cursor.index === first) cursor.advance();
      skipToNextDeclaration(cursor);
    }
  }
  return { declarations, comments: cursor.comments };
}

export function declarationHere(cursor: Cursor): DeclarationBox | undefined {
  const { kind, value } = cursor.token;
  return kind === 'name' || kind === 'keyword' ? DECLARING_BOXES.get(value) : undefined;
}

/** Reads a declaration up to its body, if it has one. */
export function parseDeclarationHead(cursor: Cursor, entry: DeclarationBox): Declaration {
  const first = cursor.index;
  cursor.advance();
  if (entry.name === 'def') readAsName(cursor);
  return entry.read(cursor, first);
}

function parseDeclaration(cursor: Cursor, entry: DeclarationBox): Declaration {
  cursor.resumedAt = -1;
  const declaration = parseDeclarationHead(cursor, entry);
  if (entry.role !== 'head') return declaration;
  cursor.expect('=', `after \`${declaration.at.text}\``);
  setDeclaredBody(declaration, parseProcess(cursor));
  return declaration;
}

function refuseStray(cursor: Cursor, previous: Declaration | undefined): never {
  const { kind, value } = cursor.token;
  const afterProcess = previous?.kind === 'def' || previous?.kind === 'main';
  if (markedProcess(cursor) || cursor.sees('(')) {
    if (!afterProcess) cursor.fail('a process belongs in `main = …` or in a definition');
    cursor.fail('put `||` between two processes, or `next` to start this one a unit later');
  }
  if (afterProcess && cursor.sees('else')) {
    cursor.fail('there is no `else`; add `|| when not … do`, or `|| unless … next` if the store may not know');
  }
  if (afterProcess && cursor.sees('+')) cursor.fail('a choice between processes is written `sum { P, Q }`');
  if (kind === 'sign' && ')]}'.includes(value)) cursor.fail(`this \`${value}\` closes nothing; remove it`);
  if (kind === 'name') {
    const { ending, fixes } = suggest(value, DECLARING_BOXES.keys(), '');
    if (fixes.length > 0) cursor.fail(`\`${value}\` starts no declaration${ending}`, undefined, fixes);
  }
  cursor.expected(`${afterProcess ? '`||` or ' : ''}a declaration such as \`var\`, \`def\` or \`main\``);
}
