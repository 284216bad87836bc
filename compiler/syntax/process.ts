import { grouped } from '../../runtime/tree/numerals.ts';
import type { Branch, Process, ProcessOf } from '../../runtime/tree/process.ts';
import { nothing, type ProcessBox } from '../catalogue/process-box.ts';
import { CALL_BOX } from '../catalogue/structure.ts';
import { LIMITS } from '../limits.ts';
import { asFault, type Cursor } from './cursor.ts';
import { levelHere, parseExpression } from './expression.ts';
import { markedProcess, parseHead, readAsName, setBody, together } from './head.ts';
import { skipToNextPart, startsDeclaration } from './recovery.ts';

export const NESTED_TOO_DEEP = `processes are nested more than ${grouped(LIMITS.processDepth)} deep here, which is the limit; move some into a definition`;

/** `P || Q || …`. A part that cannot be read is reported and left out, and the others are still read. */
export function parseProcess(cursor: Cursor): Process {
  const { start } = cursor.token;
  const { brackets, processDepth } = cursor;
  const parts: Process[] = [];
  do {
    try {
      parts.push(parsePart(cursor));
    } catch (thrown) {
      cursor.note(asFault(thrown));
      cursor.processDepth = processDepth;
      skipToNextPart(cursor, brackets);
      parts.push(nothing());
    }
  } while (!cursor.report.full && cursor.accept('||'));
  return parts.length === 1 ? parts[0] : together(parts, cursor.source.originAt(start, 'parallel'));
}

function parsePart(cursor: Cursor): Process {
  if (++cursor.processDepth > LIMITS.processDepth) cursor.fail(NESTED_TOO_DEEP);
  let process: Process;
  if (cursor.accept('(')) {
    process = parseProcess(cursor);
    cursor.expect(')', 'to close the bracket, or `||` before another process');
  } else {
    const entry = processHere(cursor);
    process = parseHead(cursor, entry);
    if (process.kind === 'tell' && cursor.sees(':=')) {
      cursor.fail('`tell` takes `=`; to change a cell with `:=`, leave out `tell`');
    }
    if (entry.joiner) cursor.expect(entry.joiner, `after \`${entry.name} …\``);
    if (process.kind === 'sum' || process.kind === 'prob') {
      parseBranches(cursor, process);
    } else if (entry.outlet) {
      setBody(process, entry.joiner === '{' ? parseProcess(cursor) : parsePart(cursor));
      if (entry.joiner === '{') cursor.expect('}', `to close \`${entry.name}\``);
    }
  }
  cursor.processDepth--;
  return process;
}

function processHere(cursor: Cursor): ProcessBox {
  readAsName(cursor);
  const entry = startsDeclaration(cursor) && !cursor.definitions.has(cursor.token.value) ? null : markedProcess(cursor);
  if (entry) return entry;
  if (cursor.token.kind === 'number' && cursor.sees('next', -1))
    cursor.fail('a delay stands in square brackets, as in `next[2]`');
  if (cursor.sees('{')) cursor.fail('processes are grouped with round brackets; write `(` and `)`');
  if (cursor.sees('if') && !cursor.definitions.has('if'))
    cursor.fail('write `when … do`, or `unless … next` for the opposite');
  if (entry === null || cursor.token.kind !== 'name') cursor.expected('a process, such as `play(C4)` or `skip`');
  const { value } = cursor.advance();
  const isValue = levelHere(cursor) > 0 || cursor.sees('[');
  cursor.index--;
  if (isValue)
    cursor.fail(`this is not a process; write \`tell ${value} …\` to state a fact, or \`${value} := …\` for a cell`);
  return CALL_BOX;
}

function parseBranches(cursor: Cursor, choice: ProcessOf<'sum' | 'prob'>): void {
  const branches: Branch[] = [];
  while (!cursor.accept('}')) {
    if (choice.binder && branches.length > 0) {
      cursor.expected(`\`}\`, as \`${choice.at.text}\` has one branch for all its members`);
    }
    const weight = choice.kind === 'prob' ? parseExpression(cursor, 'weight') : undefined;
    if (weight) cursor.expect(':', 'after the weight, as in `prob { 3: play(C4), 1: skip }`');
    const body = parseProcess(cursor);
    branches.push(weight ? { weight, body } : { body });
    if (!cursor.accept(',') && !cursor.sees('}')) cursor.expected('`,` before another branch, or `}`');
  }
  if (branches.length === 0 && (choice.binder || choice.kind === 'prob')) {
    cursor.fail(`\`${choice.at.text}\` needs a branch between its braces`, cursor.spanFrom(cursor.index - 2));
  }
  choice.branches = branches;
}
