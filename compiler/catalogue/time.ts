import type { Bounds } from '../../runtime/tree/expression.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { parseBounds, parseExpression } from '../syntax/expression.ts';
import { nothing, type ProcessBox } from './process-box.ts';

function readWindow(cursor: Cursor): { window?: Bounds } {
  cursor.advance();
  if (!cursor.accept('[')) return {};
  const window = parseBounds(cursor);
  cursor.expect(']', 'after the window');
  return { window };
}

export const TIME_BOXES: readonly ProcessBox[] = [
  {
    name: 'next',
    slug: 'next',
    role: 'process',
    category: 'Time',
    template: 'next',
    usage: ['next', 'next[4]'],
    summary: 'Starts what is below one unit later, or so many units later.',
    details: '`next[0]` starts it at once. A loop of wires through `next` repeats.',
    keywords: ['delay', 'later', 'rest'],
    outlet: 'later',
    read(cursor) {
      cursor.advance();
      const bracketed = cursor.accept('[');
      if (!bracketed && (!cursor.inlets || cursor.ended)) return { kind: 'next', body: nothing() };
      const delay = parseExpression(cursor, 'delay');
      if (bracketed) cursor.expect(']', 'after the delay');
      return { kind: 'next', delay, body: nothing() };
    },
  },
  {
    name: '!',
    slug: 'replicate',
    role: 'process',
    category: 'Time',
    template: '!',
    usage: ['!', '![0..15]'],
    summary: 'Starts what is below in every unit from now on, or in every unit of a window.',
    details: 'A window counts from now, and includes both its ends.',
    keywords: ['always', 'repeat', 'every', 'metro', 'bang', 'replicate', 'loop'],
    outlet: 'each unit',
    read: (cursor) => ({ kind: 'replicate', ...readWindow(cursor), body: nothing() }),
  },
  {
    name: '*',
    slug: 'star',
    role: 'process',
    category: 'Time',
    template: '*',
    usage: ['*', '*[2..8]'],
    summary: 'Starts what is below once, now or in some later unit.',
    details:
      'Each unit has a chance of 1 in 4. With a window, all its units are equally likely. To multiply, type `? * ?`.',
    keywords: ['eventually', 'sometime', 'star', 'random'],
    outlet: 'some unit',
    read: (cursor) => ({ kind: 'eventually', ...readWindow(cursor), body: nothing() }),
  },
  {
    name: 'stretch',
    slug: 'stretch',
    role: 'process',
    category: 'Time',
    template: 'stretch 2',
    usage: ['stretch 3'],
    summary: 'Runs what is below on a slower clock, with longer notes.',
    details: 'It runs now and in every k-th unit, and tells and sees nothing in between.',
    keywords: ['slow', 'augmentation', 'polyrhythm'],
    outlet: 'slower',
    joiner: 'do',
    read(cursor) {
      cursor.advance();
      return { kind: 'stretch', factor: parseExpression(cursor, 'factor'), body: nothing() };
    },
  },
];
