import type { ProcessForm } from '../../runtime/tree/process.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { parseExpression, parseTarget } from '../syntax/expression.ts';
import { parseTypedNames } from '../syntax/variable-type.ts';
import { nothing, type ProcessBox } from './process-box.ts';

function readAssignment(cursor: Cursor, kind: 'assign' | 'persist', sign: string): ProcessForm {
  const target = parseTarget(cursor, kind === 'assign' ? 'cell' : 'variable');
  cursor.expect(sign, 'after the variable');
  return { kind, target, value: parseExpression(cursor, 'value') };
}

/** `local x, y: T` is one local inside another. */
function readLocal(cursor: Cursor): ProcessForm {
  const first = cursor.index;
  cursor.advance();
  const cell = cursor.peek().kind !== 'sign' && cursor.accept('cell');
  const { names, type } = parseTypedNames(cursor, 'the variable');
  if (!cell && cursor.sees('=')) cursor.fail('only a cell has a first value; write `local cell`, or use `let`');
  const start = cursor.accept('=') ? { initial: parseExpression(cursor, 'first value') } : {};
  const at = cursor.originFrom(first);
  let body = nothing();
  for (const { name, span, dimensions } of names.reverse()) {
    body = cursor.named({ kind: 'local', name, type, dimensions, cell, ...start, body, at }, span);
  }
  return body;
}

export const STORE_BOXES: readonly ProcessBox[] = [
  {
    name: 'tell',
    slug: 'tell',
    role: 'process',
    category: 'Store',
    template: 'tell',
    usage: ['tell pitch = C4', 'tell top > bass + 7', 'tell 60 in chord'],
    summary: 'Adds a fact or a rule to the store, for this unit.',
    details: 'It may say only part of a value. Facts that cannot all hold are a conflict.',
    keywords: ['constraint', 'rule', 'set', 'post'],
    read(cursor) {
      cursor.advance();
      return { kind: 'tell', constraint: parseExpression(cursor, 'fact') };
    },
  },
  {
    name: ':=',
    slug: 'assign',
    role: 'process',
    category: 'Store',
    template: '? := ?',
    usage: ['step := step + 1'],
    summary: 'Gives a cell a new value, from the next unit on.',
    details: 'Two different values in one unit, or a value outside the type, are a conflict.',
    keywords: ['assign', 'cell', 'counter', 'store'],
    read: (cursor) => readAssignment(cursor, 'assign', ':='),
  },
  {
    name: '<-',
    slug: 'persist',
    role: 'process',
    category: 'Store',
    template: '? <- ?',
    usage: ['first <- midi.pitch'],
    summary: 'Gives a variable a value for good, from the next unit on.',
    keywords: ['persist', 'remember', 'learn'],
    read: (cursor) => readAssignment(cursor, 'persist', '<-'),
  },
  {
    name: 'let',
    slug: 'let',
    role: 'process',
    category: 'Store',
    template: 'let v =',
    usage: ['let p = midi.pitch'],
    summary: 'Waits for a value and names it for what is below, which keeps it in later units.',
    keywords: ['sample', 'hold', 'capture'],
    outlet: 'do',
    joiner: 'do',
    read(cursor) {
      cursor.advance();
      const { name, span } = cursor.newName('the value');
      cursor.expect('=', `after \`let ${name}\``);
      return cursor.named({ kind: 'let', name, value: parseExpression(cursor, 'value'), body: nothing() }, span);
    },
  },
  {
    name: 'local',
    slug: 'local',
    role: 'process',
    category: 'Store',
    template: 'local x: 0..127',
    usage: ['local x: 0..127', 'local cell n: 0..7 = 0'],
    summary: 'Makes a private variable or cell for what is below, afresh each time it runs.',
    keywords: ['private', 'hide'],
    outlet: 'do',
    joiner: 'do',
    read: readLocal,
  },
];
