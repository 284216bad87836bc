import type { VariableType } from '../../runtime/tree/expression.ts';
import { suggest } from '../diagnostics/nearest.ts';
import type { SourceSpan } from '../diagnostics/source.ts';
import type { Cursor } from './cursor.ts';
import { levelHere, parseBounds } from './expression.ts';
import { LEVEL } from './operators.ts';

export interface DeclaredName {
  name: string;
  span: SourceSpan;
  dimensions: number;
}

const TYPES = 'a type is a range such as `0..127`, or `int`, `bool`, `real` or `set`';

/** `x`, `S[]` or `delta[,]`. */
export function parseDeclaredName(cursor: Cursor, what: string): DeclaredName {
  const { name, span } = cursor.newName(what);
  if (!cursor.accept('[')) return { name, span, dimensions: 0 };
  let dimensions = 1;
  while (cursor.accept(',')) dimensions++;
  cursor.expect(']', `here: a family has no size, so write \`${name}[]\`, or \`${name}[,]\` for two indexes`);
  return { name, span, dimensions };
}

/** `x, S[]: 0..127`. */
export function parseTypedNames(cursor: Cursor, what: string): { names: DeclaredName[]; type: VariableType } {
  const names: DeclaredName[] = [];
  do names.push(parseDeclaredName(cursor, what));
  while (cursor.accept(','));
  cursor.expect(':', `and a type, as in \`${names[0].name}: 0..127\``);
  return { names, type: parseType(cursor) };
}

function parseType(cursor: Cursor): VariableType {
  const { kind, value } = cursor.token;
  if (cursor.ended) cursor.fail(`the type is missing; ${TYPES}`);
  if (cursor.sees('{') || cursor.sees('[')) cursor.fail(`${TYPES}; for only some values, add \`!tell … in {…}\``);
  if (kind !== 'name' || startsRange(cursor)) return { kind: 'int', bounds: parseBounds(cursor) };
  if (value !== 'int' && value !== 'bool' && value !== 'real' && value !== 'set') {
    const { ending, fixes } = suggest(value, ['int', 'bool', 'real', 'set'], TYPES);
    cursor.fail(`\`${value}\` is not a type${ending}`, undefined, fixes);
  }
  cursor.advance();
  return value === 'set' && cursor.accept('of') ? { kind: 'set', bounds: parseBounds(cursor) } : { kind: value };
}

function startsRange(cursor: Cursor): boolean {
  cursor.index++;
  const goesOn = levelHere(cursor) >= LEVEL.range || cursor.sees('(') || cursor.sees('[');
  cursor.index--;
  return goesOn;
}
