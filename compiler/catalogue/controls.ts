import type { Control } from '../compilation.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { parseBounds, parseExpression, parseTarget } from '../syntax/expression.ts';
import { DECLARATION_WORDS } from '../syntax/words.ts';
import type { DeclarationBox } from './declaration-box.ts';

/** In a text, the word after a bare `keyboard` starts the next declaration. */
function namesTarget(cursor: Cursor): boolean {
  const { kind, value, start } = cursor.token;
  if (kind !== 'name') return false;
  const sameLine = cursor.source.lineAt(start) === cursor.source.lineAt(cursor.peek(-1).start);
  return sameLine || !DECLARATION_WORDS.has(value);
}

function control(
  kind: Control['kind'],
  help: Pick<DeclarationBox, 'usage' | 'summary' | 'details' | 'keywords'>,
): DeclarationBox {
  const ranged = kind === 'slider' || kind === 'keyboard';
  const held = kind === 'slider' || kind === 'toggle';
  return {
    name: kind,
    slug: kind,
    role: 'control',
    category: 'Controls',
    template: help.usage[0],
    ...help,
    read(cursor, first) {
      if (kind !== 'keyboard' && cursor.token.kind !== 'name') cursor.expected(`an input, as in \`${help.usage[0]}\``);
      const target = kind !== 'keyboard' || namesTarget(cursor) ? { target: parseTarget(cursor, 'input') } : {};
      const bounds = ranged && cursor.accept('in') ? { bounds: parseBounds(cursor) } : {};
      const start = held && cursor.accept('=') ? { start: parseExpression(cursor, 'first value') } : {};
      return { kind: 'control', control: kind, ...target, ...bounds, ...start, at: cursor.originFrom(first) };
    },
  };
}

export const CONTROL_BOXES: readonly DeclarationBox[] = [
  control('button', {
    usage: ['button go'],
    summary: 'Makes a `bool` input true for one unit when you press it.',
    keywords: ['bang', 'bng', 'trigger'],
  }),
  control('toggle', {
    usage: ['toggle pedal', 'toggle pedal = true'],
    summary: 'Holds a `bool` input true or false.',
    keywords: ['switch', 'tgl'],
  }),
  control('slider', {
    usage: ['slider level', 'slider level in 40..110 = 80'],
    summary: 'Holds a number input at the value that you drag it to.',
    details:
      'It spans the range of the input, or the one after `in`; a `real` spans 0 to 1. It starts at the value after `=`, which a single input also has in a run without the editor.',
    keywords: ['fader', 'knob', 'hsl'],
  }),
  control('keyboard', {
    usage: ['keyboard', 'keyboard keys in C3..C5', 'keyboard key'],
    summary: 'Keys to play with the mouse, into `midi`, another input port, or a number or set input.',
    keywords: ['piano', 'keys', 'kslider'],
  }),
];
