import type { BinaryOperator, Bounds, Comparison, Expression } from '../../runtime/tree/expression.ts';
import { FUNCTIONS, type FunctionName, type FunctionSignature } from '../../runtime/tree/functions.ts';
import { grown } from '../grouping.ts';
import { LIMITS } from '../limits.ts';
import type { Cursor } from './cursor.ts';
import { BINARY_LEVELS, joinRun, LEVEL, type Term } from './operators.ts';
import { deeperThan } from './walk.ts';
import { noteNumber } from './words.ts';

/** The name that stands for a value inlet until its wire is followed. */
export const HOLE = '?';

/** While a formula is parsed, a temporal operator is a function whose name starts with this. */
export const TEMPORAL_MARK = '#';

export const TOO_DEEP = `this is nested more than ${LIMITS.expressionDepth} deep, which is the limit; name a part of it`;

export function functionNamed(name: string): FunctionSignature | undefined {
  return Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name as FunctionName] : undefined;
}

/** `purpose` names the value in messages and on inlets. */
export function parseExpression(cursor: Cursor, purpose: string, level: number = LEVEL.implies): Expression {
  const first = cursor.index;
  cursor.purpose = purpose;
  cursor.expressionDepth = 0;
  const expression = parseAt(cursor, level);
  if (cursor.token.kind === 'bad') cursor.fail(cursor.token.value);
  if (cursor.sees('not') && cursor.sees('in', 1)) cursor.fail('put `not` in front, as in `not (x in s)`');
  const large = cursor.index - first > LIMITS.expressionDepth || cursor.inlets?.values;
  if (large && deeperThan(expression, LIMITS.expressionDepth)) cursor.fail(TOO_DEEP, cursor.spanFrom(first));
  return expression;
}

/** `from..to`. */
export function parseBounds(cursor: Cursor): Bounds {
  return readBounds(cursor, (purpose) => parseExpression(cursor, purpose, LEVEL.sum));
}

function readBounds(cursor: Cursor, readEnd: (purpose: string) => Expression): Bounds {
  const from = readEnd('first value');
  cursor.expect('..', 'between the ends of a range, as in `0..3`');
  return { from, to: readEnd('last value') };
}

/** A value inlet: what is wired into it, or a stand-in. */
export function inlet(cursor: Cursor, label = cursor.purpose): Expression {
  const { inlets } = cursor;
  if (!inlets) return cursor.fail('`?` is an inlet of a box; in a text, write the value itself');
  const position = inlets.labels.length;
  inlets.labels = grown(inlets.labels, label);
  return inlets.values?.[position] ?? { kind: 'name', name: HOLE };
}

/** The level of the operator that stands here; 0 if there is none. */
export function levelHere(cursor: Cursor): number {
  const { kind, value } = cursor.token;
  if (kind !== 'sign' && kind !== 'keyword') return 0;
  if (value === '..') return LEVEL.range;
  if (value === '<-') return LEVEL.comparison;
  if (value === 'until') return cursor.temporal ? LEVEL.until : 0;
  return BINARY_LEVELS[value as BinaryOperator] ?? 0;
}

function parseAt(cursor: Cursor, least: number): Expression {
  // Brackets count here but add no node, so the finished tree is measured as well.
  if (++cursor.expressionDepth > 2 * LIMITS.expressionDepth) cursor.fail(TOO_DEEP);
  const first = cursor.index;
  let left = parseOperand(cursor);
  for (let level = levelHere(cursor); level >= least; level = levelHere(cursor)) {
    left = cursor.placed(parseRun(cursor, left, level), first);
  }
  cursor.expressionDepth--;
  return left;
}

/** Reads all the operators of one level that follow `left`. */
function parseRun(cursor: Cursor, left: Expression, level: number): Expression {
  if (level === LEVEL.until) return parseTemporal(cursor, [left], level);
  if (level === LEVEL.range) {
    cursor.advance();
    return { kind: 'range', from: left, to: parseAt(cursor, LEVEL.sum) };
  }
  const tighter = level === LEVEL.implies ? level : level + 1;
  const operator = readOperator(cursor);
  const right = parseAt(cursor, tighter);
  if (levelHere(cursor) !== level) return { kind: 'binary', operator, left, right };
  const terms: Term[] = [
    { operator: '+', operand: left },
    { operator, operand: right },
  ];
  while (levelHere(cursor) === level) {
    const operator = readOperator(cursor);
    if (operator === 'in' || terms[1].operator === 'in') {
      cursor.fail('`in` does not chain with comparisons; join them with `and`', cursor.spanFrom(cursor.index - 1));
    }
    terms.push({ operator, operand: parseAt(cursor, tighter) });
  }
  if (level !== LEVEL.comparison) {
    return joinRun(terms, (operator, left, right) => ({ kind: 'binary', operator, left, right }));
  }
  const operators = terms.slice(1).map((term) => term.operator as Comparison);
  return { kind: 'chain', operands: terms.map((term) => term.operand), operators };
}

function readOperator(cursor: Cursor): BinaryOperator {
  const { token } = cursor;
  if (token.value !== '<-') return cursor.advance().value as BinaryOperator;
  if (token.end - token.start === 1) cursor.fail('`←` gives a variable a value, and cannot stand inside a value');
  // `x <-1` reads `x < -1`: the sign is left for the next operand.
  cursor.tokens[cursor.index] = { ...token, value: '-', start: token.start + 1 };
  return '<';
}

function parseOperand(cursor: Cursor): Expression {
  const first = cursor.index;
  if (cursor.inlets && impliesInlet(cursor)) return inlet(cursor);
  if (cursor.accept('not')) {
    return cursor.placed({ kind: 'unary', operator: 'not', operand: parseAt(cursor, LEVEL.not) }, first);
  }
  if (cursor.accept('-')) return cursor.placed(negated(parseAt(cursor, LEVEL.sign)), first);
  if (cursor.temporal && (cursor.sees('always') || cursor.sees('eventually') || cursor.sees('next'))) {
    return cursor.placed(parseTemporal(cursor, [], LEVEL.not), first);
  }
  return parseIndexes(cursor, first, parseAtom(cursor));
}

/** A box may leave out its last value (`when`) and, as in Pd, its first (`+ 12`, `- 12`, but not `-12`). */
function impliesInlet(cursor: Cursor): boolean {
  if (cursor.ended) return true;
  if (cursor.index > 0 || levelHere(cursor) === 0) return false;
  return !cursor.sees('-') || cursor.peek().start > cursor.token.end || cursor.peek().kind === 'end';
}

function negated(operand: Expression): Expression {
  if (operand.kind === 'number' && !operand.spelling) return { kind: 'number', value: 0 - operand.value };
  return { kind: 'unary', operator: '-', operand };
}

function parseTemporal(cursor: Cursor, before: Expression[], level: number): Expression {
  const word = cursor.advance().value;
  const window: Expression[] = [];
  if (word !== 'next' && cursor.accept('[')) {
    const { from, to } = readBounds(cursor, () => parseAt(cursor, LEVEL.sum));
    cursor.expect(']', 'after the window');
    window.push(from, to);
  }
  return { kind: 'apply', name: TEMPORAL_MARK + word, arguments: [...before, parseAt(cursor, level), ...window] };
}

/** A variable or a member of a family, with no operator after it. */
export function parseTarget(cursor: Cursor, purpose: string): Expression {
  return parseExpression(cursor, purpose, LEVEL.atom);
}

function parseIndexes(cursor: Cursor, first: number, start: Expression): Expression {
  let target = start;
  while (cursor.accept('[')) {
    if (cursor.sees(']')) cursor.expected('an index');
    const indexes = cursor.list(']', 'after the index', () => parseInner(cursor, 'index'));
    target = cursor.placed({ kind: 'index', target, indexes }, first);
  }
  return target;
}

/** An expression inside a list, an index or a function, where there are no temporal operators. */
function parseInner(cursor: Cursor, purpose: string): Expression {
  const { temporal, purpose: outer } = cursor;
  if (cursor.ended) cursor.expected(`the ${purpose}`);
  cursor.temporal = false;
  cursor.purpose = purpose;
  const expression = parseAt(cursor, LEVEL.implies);
  cursor.temporal = temporal;
  cursor.purpose = outer;
  return expression;
}

function parseAtom(cursor: Cursor): Expression {
  const first = cursor.index;
  if (cursor.sees('?')) {
    const wired = inlet(cursor);
    cursor.advance();
    return wired;
  }
  if (!cursor.accept('(')) return cursor.placed(parseLiteral(cursor), first);
  const inner = parseAt(cursor, LEVEL.implies);
  cursor.expect(')', 'to close the bracket');
  return inner;
}

function parseLiteral(cursor: Cursor): Expression {
  const { kind, value } = cursor.token;
  if (cursor.accept('[')) return parseList(cursor);
  if (cursor.accept('{')) {
    return { kind: 'set', members: cursor.list('}', 'in the set', () => parseInner(cursor, 'member')) };
  }
  if (cursor.accept('true') || cursor.accept('false')) return { kind: 'truth', value: value === 'true' };
  if (kind !== 'number' && kind !== 'text' && kind !== 'name') cursor.expected(`the ${cursor.purpose}`);
  cursor.advance();
  if (kind === 'text') return { kind: 'text', value };
  if (kind === 'name') {
    if (cursor.accept('(')) return parseApplication(cursor, value);
    return cursor.named({ kind, name: value }, cursor.spanFrom(cursor.index - 1));
  }
  const note = noteNumber(value);
  return note === undefined
    ? { kind: 'number', value: Number(value) }
    : { kind: 'number', value: note, spelling: value };
}

function parseApplication(cursor: Cursor, name: string): Expression {
  const { source } = cursor;
  const { start, end } = cursor.tokens[cursor.index - 2];
  const parameters = functionNamed(name)?.parameters;
  const values = cursor.list(')', `in \`${name}(…)\``, (position) =>
    parseInner(cursor, parameters?.[position]?.[0] ?? 'value'),
  );
  return cursor.named({ kind: 'apply', name, arguments: values }, { source, start, end });
}

function parseList(cursor: Cursor): Expression {
  if (cursor.accept(']')) return { kind: 'list', items: [] };
  const item = parseInner(cursor, 'item');
  if (!cursor.accept('for')) {
    if (!cursor.accept(',') && !cursor.sees(']')) cursor.expected('`,` or `]` in the list');
    return { kind: 'list', items: [item, ...cursor.list(']', 'in the list', () => parseInner(cursor, 'item'))] };
  }
  const { name, span } = cursor.newName('the counter');
  cursor.expect('in', `after \`for ${name}\``);
  const over = parseInner(cursor, 'range');
  const filter = cursor.accept('if') ? { condition: parseInner(cursor, 'condition') } : {};
  cursor.expect(']', 'to close the list');
  return cursor.named({ kind: 'comprehension', item, name, over, ...filter }, span);
}
