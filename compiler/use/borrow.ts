import type { Expression } from '../../runtime/tree/expression.ts';
import { describePlace } from '../../runtime/tree/origin.ts';
import type { Process } from '../../runtime/tree/process.ts';
import {
  bodiesOf,
  boundName,
  boundsOf,
  endsOf,
  expressionsOf,
  present,
  weightsOf,
} from '../../runtime/tree/process-parts.ts';
import { freeNames } from '../../runtime/tree/subexpressions.ts';
import type { Report } from '../diagnostics/report.ts';
import { groupBy } from '../grouping.ts';
import { bodyOf, type Declaration, type DeclarationOf, ofKind } from '../syntax/declaration.ts';
import { allProcesses, formulaExpressions } from '../syntax/walk.ts';

/** A name within its kind: `def Voice`, `port keys`, `value pitch`. */
type Key = string;

/**
 * The declarations of used files that a model needs. Its own constants, variables and ports stand in for theirs,
 * which is how it sets them. Any other name that two files need in different senses is an error.
 */
export function borrow(own: readonly Declaration[], library: readonly Declaration[], report: Report): Declaration[] {
  if (library.length === 0) return [];
  const controls = ofKind(library, 'control');
  const pieces = library.flatMap(split).map((piece) => withControlStart(piece, controls));
  const offered = groupBy(pieces, keyOf);
  const declared = new Map(own.flatMap(split).map((piece) => [keyOf(piece), piece]));
  const needed = new Set(own);
  // The set grows while it is walked.
  for (const user of needed) {
    for (const key of keysReadBy(user)) {
      const candidates = offered.get(key) ?? [];
      const mine = declared.get(key);
      const chosen = mine ?? candidates[0];
      if (!chosen || (mine && (mine.kind !== 'def' || user.at.file === undefined))) continue;
      if (!mine) needed.add(chosen);
      const meant = candidates.find(({ at }) => at.file === user.at.file) ?? candidates.at(-1) ?? chosen;
      if (meant === chosen) continue;
      const name = key.split(' ')[1];
      report.error(`\`${name}\` is also declared at ${describePlace(meant.at)}; rename one of the two`, chosen.at);
    }
  }
  return pieces.filter((piece) => needed.has(piece));
}

/** Variables that are declared together are borrowed one by one. */
function split(declaration: Declaration): Declaration[] {
  if (declaration.kind !== 'variables') return [declaration];
  return declaration.variables.map((variable) => ({ ...declaration, variables: [variable] }));
}

/** A slider stays in its own file, but where it starts is still its input's usual value. */
function withControlStart(piece: Declaration, controls: readonly DeclarationOf<'control'>[]): Declaration {
  if (piece.kind !== 'variables' || piece.variables[0].role !== 'input') return piece;
  const [input] = piece.variables;
  const initial = controls.findLast(
    ({ target, start, at }) =>
      start && at.file === piece.at.file && target?.kind === 'name' && target.name === input.name,
  )?.start;
  return initial ? { ...piece, variables: [{ ...input, initial }] } : piece;
}

function keyOf(piece: Declaration): Key | undefined {
  if (piece.kind === 'def') return `def ${piece.definition.name}`;
  if (piece.kind === 'port') return `port ${piece.port.name}`;
  if (piece.kind === 'const') return `value ${piece.constant.name}`;
  return piece.kind === 'variables' ? `value ${piece.variables[0].name}` : undefined;
}

function keysReadBy(declaration: Declaration): Set<Key> {
  const keys = new Set<Key>();
  const names = new Set<string>();
  for (const expression of declaredExpressions(declaration)) freeNames(expression, names);
  for (const body of present(bodyOf(declaration))) addNamesReadBy(body, names);
  for (const process of present(bodyOf(declaration)).flatMap(allProcesses)) {
    if (process.kind === 'call') keys.add(`def ${process.name}`);
    if (process.kind === 'output' && process.port) keys.add(`port ${process.port}`);
  }
  if (declaration.kind === 'def') for (const { name } of declaration.definition.parameters) names.delete(name);
  if (declaration.kind === 'variables')
    for (const { port } of present(declaration.variables[0].binding)) keys.add(`port ${port}`);
  for (const name of names) keys.add(name.includes('.') ? `port ${name.split('.')[0]}` : `value ${name}`);
  return keys;
}

/** Leaves out what a `let`, a `local` or a counter binds, which has nothing to do with a used file's name. */
function addNamesReadBy(process: Process, names: Set<string>): void {
  for (const expression of expressionsOf(process)) freeNames(expression, names);
  const bound = boundName(process);
  const onlyBound = bound !== undefined && !names.has(bound);
  for (const weight of weightsOf(process)) freeNames(weight, names);
  for (const body of bodiesOf(process)) addNamesReadBy(body, names);
  if (onlyBound) names.delete(bound);
}

function declaredExpressions(declaration: Declaration): Expression[] {
  switch (declaration.kind) {
    case 'const':
      return [declaration.constant.value];
    case 'variables':
      return [...endsOf(boundsOf(declaration.variables[0].type)), ...present(declaration.variables[0].initial)];
    case 'property':
      return formulaExpressions(declaration.property.formula);
    case 'control':
      return [...present(declaration.target), ...endsOf(declaration.bounds), ...present(declaration.start)];
    default:
      return [];
  }
}
