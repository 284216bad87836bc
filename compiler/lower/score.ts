import type { Origin } from '../../runtime/tree/origin.ts';
import { hasErrors } from '../diagnostics/diagnostic.ts';
import type { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { lowerScore } from '../score/lower.ts';
import { readScore } from '../score/read.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { type Declaration, ofKind } from '../syntax/declaration.ts';
import { parseExpression } from '../syntax/expression.ts';
import { parseWhole } from '../syntax/fragment.ts';
import { together } from '../syntax/head.ts';
import { parseProcess } from '../syntax/process.ts';

/** Adds what a patch's score lowers to, which is then checked like the rest. */
export function withScore(declarations: Declaration[], saved: unknown, report: Report): Declaration[] {
  if (saved === undefined || saved === null) return declarations;
  const read = readScore(saved);
  if ('problem' in read) {
    report.error(read.problem, { text: '' });
    report.namesMayBeMissing = true;
    return declarations;
  }
  const defined = new Set(ofKind(declarations, 'def').map(({ definition }) => definition.name));
  const parse = <Part>(text: string, at: Origin, parser: (cursor: Cursor) => Part): Part | undefined =>
    parseWhole(new Source(text, at.box), report, parser, defined);
  const { variables, definitions, main, problems } = lowerScore(read.score, {
    process: (text, at) => parse(text, at, parseProcess),
    expression: (text, at) => parse(text, at, (cursor) => parseExpression(cursor, 'condition')),
  });
  for (const problem of problems) report.add(problem);
  report.namesMayBeMissing ||= hasErrors(problems);
  const [own] = ofKind(declarations, 'main');
  const ownParts = !own || (own.body.kind === 'skip' && own.body.at.box === undefined) ? [] : [own.body];
  return [
    ...declarations.filter((declaration) => declaration !== own),
    ...variables.map((variable): Declaration => ({ kind: 'variables', variables: [variable], at: variable.at })),
    ...definitions.map((definition): Declaration => ({ kind: 'def', definition, at: definition.at })),
    { kind: 'main', body: together([...ownParts, ...main]), at: own?.at ?? { text: 'main' } },
  ];
}
