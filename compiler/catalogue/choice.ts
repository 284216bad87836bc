import type { Expression } from '../../runtime/tree/expression.ts';
import { CHOOSE_OPTIONS } from '../../runtime/tree/functions.ts';
import type { Binder, Branch } from '../../runtime/tree/process.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { parseExpression } from '../syntax/expression.ts';
import { readArguments } from './arguments.ts';
import { nothing, type ProcessBox, readBinder } from './process-box.ts';

function readOptionalBinder(cursor: Cursor, present: boolean): { binder?: Binder } {
  return present ? { binder: readBinder(cursor) } : {};
}

/** In a box the weights are part of the head: `prob 3, 1`, or `prob i in R: w`. */
function readWeights(cursor: Cursor, indexed: boolean): Branch[] {
  const weights: Expression[] = [];
  if (indexed && cursor.accept(':')) weights.push(parseExpression(cursor, 'weight'));
  for (; !indexed && !cursor.ended; cursor.accept(',')) weights.push(parseExpression(cursor, 'weight'));
  const unwritten = weights.length > 0 ? 0 : indexed ? 1 : 2;
  for (let count = 0; count < unwritten; count++) weights.push({ kind: 'number', value: 1 });
  return weights.map((weight) => ({ weight, body: nothing() }));
}

export const CHOICE_BOXES: readonly ProcessBox[] = [
  {
    name: 'sum',
    slug: 'sum',
    role: 'process',
    category: 'Choice',
    template: 'sum',
    usage: ['sum', 'sum p in {C4, E4, G4}'],
    summary: 'Takes one of its branches, each as likely as the others.',
    details:
      'Each wired outlet is a branch; wire a `skip` for a rest. A branch that starts with `when` counts only if its condition holds. With a range, set or list there is one branch for each member.',
    keywords: ['choice', 'random', 'either', 'pick'],
    joiner: '{',
    read(cursor) {
      cursor.advance();
      const indexed = !cursor.ended && !cursor.sees('{');
      return { kind: 'sum', ...readOptionalBinder(cursor, indexed), branches: indexed ? [{ body: nothing() }] : [] };
    },
  },
  {
    name: 'prob',
    slug: 'prob',
    role: 'process',
    category: 'Choice',
    template: 'prob 1, 1',
    usage: ['prob 3, 1', 'prob i in 0..3: weights[i]'],
    summary: 'Takes one of its branches, by weight.',
    details:
      'Each weight has an outlet, and one with no wire is a rest. Weights need not add up to 1 and may read variables. A branch is out if its weight is 0 or unknown, or if it starts with a `when` that does not hold.',
    keywords: ['probabilistic', 'choice', 'weight', 'random', 'markov', 'chance'],
    joiner: '{',
    read(cursor) {
      cursor.advance();
      const indexed = cursor.inlets ? cursor.sees('in', 1) : !cursor.ended && !cursor.sees('{');
      const head = readOptionalBinder(cursor, indexed);
      return { kind: 'prob', ...head, branches: cursor.inlets ? readWeights(cursor, indexed) : [] };
    },
  },
  {
    name: 'choose',
    slug: 'choose',
    role: 'process',
    category: 'Choice',
    template: 'choose',
    usage: ['choose(x, y)', 'choose([v[i] for i in 0..7], order: "tightest", values: "up", minimize: cost)'],
    summary: 'Gives variables values that obey all that has been told.',
    details: Object.entries(CHOOSE_OPTIONS)
      .map(([name, option]) => `\`${name}\`${'words' in option ? ` (${option.words.join(', ')})` : ''}: ${option.help}`)
      .join('\n'),
    keywords: ['solve', 'search', 'optimise'],
    read(cursor) {
      const { values, options } = readArguments(cursor, {
        purposes: ['variable'],
        options: Object.keys(CHOOSE_OPTIONS),
      });
      return { kind: 'choose', targets: values, ...(options && { options }) };
    },
  },
];
