import type { Expression } from '../../runtime/tree/expression.ts';
import { describePlace } from '../../runtime/tree/origin.ts';
import type { Report } from '../diagnostics/report.ts';
import { bodyOf, type Declaration } from '../syntax/declaration.ts';
import {
  addFreeNames,
  allProcesses,
  boundsOf,
  endsOf,
  expressionsOf,
  formulaExpressions,
  present,
  weightsOf,
} from '../syntax/walk.ts';

/** A name within its kind: `def Voice`, `port keys`, `value pitch`. */
type Key = string;

/**
 * The declarations of used files that a model needs. Its own constants, variables and ports stand in for theirs,
 * which is how it sets them. Definitions may not share a name.
 */
export function borrow(own: readonly Declaration[], library: readonly Declaration[], report: Report): Declaration[] {
  if (library.length === 0) return [];
  const pieces = library.flatMap(split);
  const offered = new Map<Key, Declaration[]>();
  for (const piece of pieces) for (const key of keyOf(piece)) offered.set(key, [...(offered.get(key) ?? []), piece]);
  const declared = new Map(own.flatMap(split).flatMap((piece) => keyOf(piece).map((key) => [key, piece] as const)));
  const needed = new Set(own);
  // The set grows while it is walked.
  for (const user of needed) {
    for (const key of keysReadBy(user)) {
      const candidates = offered.get(key) ?? [];
      const chosen = declared.get(key) ?? candidates[0];
      if (chosen && !declared.has(key)) needed.add(chosen);
      const meant =
        candidates.find(({ at }) => at.file === user.at.file) ?? (declared.has(key) ? chosen : candidates.at(-1));
      if (chosen?.kind === 'def' && meant && meant !== chosen) {
        const message = `\`${chosen.definition.name}\` is also defined at ${describePlace(meant.at)}; rename one of the two`;
        report.error(message, chosen.at);
      }
    }
  }
  return pieces.filter((piece) => needed.has(piece));
}

/** Variables that are declared together are borrowed one by one. */
function split(declaration: Declaration): Declaration[] {
  if (declaration.kind !== 'variables') return [declaration];
  return declaration.variables.map((variable) => ({ ...declaration, variables: [variable] }));
}

function keyOf(piece: Declaration): Key[] {
  if (piece.kind === 'def') return [`def ${piece.definition.name}`];
  if (piece.kind === 'port') return [`port ${piece.port.name}`];
  if (piece.kind === 'const') return [`value ${piece.constant.name}`];
  return piece.kind === 'variables' ? [`value ${piece.variables[0].name}`] : [];
}

function keysReadBy(declaration: Declaration): Set<Key> {
  const keys = new Set<Key>();
  const names = new Set<string>();
  for (const expression of declaredExpressions(declaration)) addFreeNames(expression, names);
  for (const process of present(bodyOf(declaration)).flatMap(allProcesses)) {
    for (const expression of [...expressionsOf(process), ...weightsOf(process)]) addFreeNames(expression, names);
    if (process.kind === 'call') keys.add(`def ${process.name}`);
    if (process.kind === 'output' && process.port) keys.add(`port ${process.port}`);
  }
  if (declaration.kind === 'def') for (const { name } of declaration.definition.parameters) names.delete(name);
  if (declaration.kind === 'variables')
    for (const { port } of present(declaration.variables[0].binding)) keys.add(`port ${port}`);
  for (const name of names) keys.add(name.includes('.') ? `port ${name.split('.')[0]}` : `value ${name}`);
  return keys;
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
