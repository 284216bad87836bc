import type { Expression } from '../../runtime/tree/expression.ts';
import { suggest } from '../diagnostics/nearest.ts';
import type { SourceSpan } from '../diagnostics/source.ts';
import { grown } from '../grouping.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { inlet, parseExpression } from '../syntax/expression.ts';

export interface Arguments {
  values: Expression[];
  options?: Record<string, Expression>;
  port?: { name: string; span: SourceSpan };
}

export interface ArgumentRules {
  /** What the values are for, in order. A bare box gets an inlet for each. */
  purposes: readonly string[];
  options: readonly string[];
}

/** Reads `name(a, b, option: c)`. A box may leave out the brackets, as in Pd: `play C4`. */
export function readArguments(cursor: Cursor, rules: ArgumentRules): Arguments {
  const name = cursor.advance().value;
  const read: Arguments = { values: [], options: undefined, port: undefined };
  if (cursor.accept('(')) {
    cursor.list(')', `in \`${name}(…)\``, () => readArgument(cursor, name, rules, read));
  } else if (cursor.inlets) {
    if (cursor.ended) read.values = rules.purposes.map((purpose) => inlet(cursor, purpose));
    for (; !cursor.ended; cursor.accept(',')) readArgument(cursor, name, rules, read);
  } else if (rules.purposes.length > 0) {
    cursor.expected(`\`(\` and the ${rules.purposes[0]} after \`${name}\``);
  }
  return read;
}

function readArgument(cursor: Cursor, owner: string, rules: ArgumentRules, read: Arguments): void {
  const { kind, value: option } = cursor.token;
  if (kind !== 'name' || !cursor.sees(':', 1)) {
    read.values = grown(read.values, parseExpression(cursor, rules.purposes[read.values.length] ?? 'value'));
    return;
  }
  if (!rules.options.includes(option)) {
    const advice = rules.options.length
      ? `it has ${rules.options.join(', ')}`
      : 'give its values in order, without names';
    const { ending, fixes } = suggest(option, rules.options, advice);
    cursor.fail(`\`${owner}\` has no setting \`${option}\`${ending}`, undefined, fixes);
  }
  if (option === 'port' ? read.port : read.options?.[option]) cursor.fail(`\`${option}\` is given twice; remove one`);
  cursor.advance();
  cursor.advance();
  if (option === 'port') read.port = cursor.newName('the port');
  else {
    read.options ??= {};
    read.options[option] = parseExpression(cursor, option);
  }
}
