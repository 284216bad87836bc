import type { Expression } from '../../runtime/tree/expression.ts';
import type { Process } from '../../runtime/tree/process.ts';
import type { DeclarationBox } from '../catalogue/declaration-box.ts';
import type { ProcessBox } from '../catalogue/process-box.ts';
import { CALL_BOX, PARALLEL_BOX } from '../catalogue/structure.ts';
import { impliedParameters } from '../catalogue/values.ts';
import type { Report } from '../diagnostics/report.ts';
import type { Source } from '../diagnostics/source.ts';
import { NONE } from '../grouping.ts';
import { asFault, Cursor, type Inlets, type SyntaxFault } from './cursor.ts';
import type { Declaration } from './declaration.ts';
import { functionNamed, inlet, levelHere, parseExpression } from './expression.ts';
import { markedProcess, parseHead, readAsName } from './head.ts';
import { declarationHere, parseDeclarationHead } from './text.ts';
import { PROCESS_WORDS } from './words.ts';

/** The names that decide what a box of one word is. */
export interface Vocabulary {
  definitions: ReadonlySet<string>;
  /** A variable called `count` or `tempo` hides the box of that name. */
  variables: ReadonlySet<string>;
}

export type BoxReading = { inlets: string[]; size: number } & (
  | { role: 'comment' }
  | { role: 'process'; entry: ProcessBox; process: Process }
  | { role: 'value'; expression: Expression }
  | { role: 'declaration'; entry: DeclarationBox; declaration: Declaration }
  | { role: 'broken'; entry?: ProcessBox | DeclarationBox; fault: SyntaxFault }
);

export function isComment(text: string): boolean {
  return text.trimStart().startsWith('//');
}

/** Reads one box. `values` are what is wired into its value inlets. It reports nothing: a fault is returned. */
export function parseBox(
  source: Source,
  report: Report,
  vocabulary: Vocabulary,
  values?: readonly (Expression | undefined)[],
): BoxReading {
  if (isComment(source.text)) return { role: 'comment', inlets: NONE, size: 0 };
  const cursor = new Cursor(source, report);
  const size = cursor.tokens.length;
  cursor.definitions = vocabulary.definitions;
  const wired: Inlets = { labels: NONE, values };
  cursor.inlets = wired;
  const entry = entryOf(cursor, vocabulary);
  try {
    if (cursor.ended) cursor.fail('this box is empty; type what it should do');
    if (!entry)
      return { role: 'value', expression: ended(cursor, parseValue(cursor, vocabulary)), inlets: wired.labels, size };
    if (entry.role === 'process') {
      const process = parseHead(cursor, entry);
      if (entry.joiner !== undefined && entry.joiner !== '{') cursor.accept(entry.joiner);
      return { role: 'process', entry, process: ended(cursor, process, entry), inlets: wired.labels, size };
    }
    const declaration = parseDeclarationHead(cursor, entry);
    if (wired.labels.length > 0)
      cursor.fail(`type the ${wired.labels[0]} into the box; a declaration has no inlets`, cursor.spanFrom(0));
    if (entry.role === 'head') cursor.accept('=');
    return { role: 'declaration', entry, declaration: ended(cursor, declaration, entry), inlets: wired.labels, size };
  } catch (thrown) {
    return { role: 'broken', entry, fault: asFault(thrown), inlets: wired.labels, size };
  }
}

function entryOf(cursor: Cursor, { definitions, variables }: Vocabulary): ProcessBox | DeclarationBox | undefined {
  if (cursor.sees('||') || (cursor.sees('parallel') && cursor.peek().kind === 'end')) return PARALLEL_BOX;
  if (definitions.has(cursor.token.value)) readAsName(cursor);
  const { kind, value } = cursor.token;
  const after = cursor.peek();
  // `*` alone or with a window is a process; `* 2` multiplies.
  if (cursor.sees('*') && after.kind !== 'end' && !cursor.sees('[', 1)) return undefined;
  const process = markedProcess(cursor);
  if (process?.slug === 'assign' || process?.slug === 'persist') return process;
  if (kind === 'name' && readsAsValue(cursor, process, variables)) return undefined;
  const declaration = declarationHere(cursor);
  const called = process && (after.kind === 'end' || cursor.sees('(', 1));
  if (declaration && !called) return declaration;
  // An unknown word with brackets is taken for a definition that is still to be written.
  return process ?? (kind === 'name' && cursor.sees('(', 1) && !functionNamed(value) ? CALL_BOX : undefined);
}

/** A variable may bear the name of a box, as in `tempo + 1`. */
function readsAsValue(cursor: Cursor, process: ProcessBox | undefined, variables: ReadonlySet<string>): boolean {
  const { value } = cursor.token;
  if (!variables.has(value)) return false;
  cursor.index++;
  const alone = cursor.ended;
  const goesOn = (levelHere(cursor) > 0 && !(process && cursor.sees('-'))) || (!process && cursor.sees('['));
  cursor.index--;
  const needed = process === CALL_BOX || PROCESS_WORDS.has(value) || value === 'keyboard';
  return alone ? !needed : goesOn;
}

function parseValue(cursor: Cursor, { variables }: Vocabulary): Expression {
  const { kind, value: name } = cursor.token;
  const signature = kind === 'name' && cursor.peek().kind === 'end' ? functionNamed(name) : undefined;
  if (!signature || variables.has(name)) return parseExpression(cursor, 'value');
  cursor.advance();
  const applied: Expression = {
    kind: 'apply',
    name,
    arguments: impliedParameters(signature).map((parameter) => inlet(cursor, parameter)),
  };
  return cursor.placed(applied, 0);
}

function ended<Result>(cursor: Cursor, result: Result, entry?: ProcessBox | DeclarationBox): Result {
  if (cursor.ended) return result;
  const startsMore = cursor.sees('||') || cursor.sees('{') || (entry && markedProcess(cursor));
  if (startsMore) cursor.fail('a box holds one step; put what follows in a box of its own, and wire it');
  return cursor.expected('the end of the box');
}
