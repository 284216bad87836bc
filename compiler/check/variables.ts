import type { Expression } from '../../runtime/tree/expression.ts';
import type { Fix } from '../diagnostics/diagnostic.ts';
import { suggest } from '../diagnostics/nearest.ts';
import { printDeclaredName } from '../print/expression.ts';
import { functionNamed, HOLE } from '../syntax/expression.ts';
import { noteNumber } from '../syntax/words.ts';
import type { Context } from './context.ts';
import type { Meaning } from './names.ts';
import type { Wanted } from './sorts.ts';

type Name = Expression & { kind: 'name' };

/** How a name is used, which says how it should have been declared. */
export interface Use {
  wanted: Wanted;
  dimensions: number;
  role?: 'var' | 'cell' | 'input';
}

/** Finds what a name stands for, or reports that nothing does. */
export function resolveName(context: Context, node: Name, use: Use): Meaning | undefined {
  const { names, report } = context;
  const meaning = names.find(node.name);
  if (!meaning) {
    if (node.name !== HOLE && report.misses(node.name)) reportUndeclared(context, node, use);
    return undefined;
  }
  const span = report.nameSpans.get(node);
  names.mention(meaning.thing, span);
  const dot = node.name.indexOf('.');
  const port = dot > 0 ? names.ports.get(node.name.slice(0, dot)) : undefined;
  if (port && span) {
    names.mention(port.thing, { ...span, end: span.source.text.indexOf('.', span.start) });
  }
  if (context.fixed && meaning.variable) {
    context.error(`${context.fixed} is fixed before the piece starts, so it cannot read \`${node.name}\``, node);
  }
  return meaning;
}

function reportUndeclared(context: Context, node: Name, use: Use): void {
  const { name } = node;
  const note = name[0].toUpperCase() + name.slice(1);
  if (context.names.definitions.has(name)) {
    context.error(`\`${name}\` is a definition, which runs as a process and has no value`, node);
    return;
  }
  if (functionNamed(name)) {
    context.error(
      `\`${name}\` is not declared; to use the function, write \`${name}(…)\``,
      node,
      declare(context, name, use),
    );
    return;
  }
  const [declaration] = declare(context, name, use);
  const advice = declaration ? `declare it, as in \`${declaration.text}\`` : 'declare its port, as in `port keys: in`';
  const candidates = [...(noteNumber(note) === undefined ? [] : [note]), ...context.names.inForce(), 'true', 'false'];
  const { ending, fixes } = suggest(name, candidates, advice);
  context.error(`\`${name}\` is not declared${ending}`, node, declaration ? [...fixes, declaration] : fixes);
}

/** A first guess at a type, and at a constant's value, by what the place asks for. */
const GUESSES: Readonly<Record<Wanted, { type?: string; value: string }>> = {
  number: { type: '0..127', value: '1' },
  any: { type: '0..127', value: '1' },
  truth: { type: 'bool', value: 'true' },
  set: { type: 'set of 0..127', value: '{}' },
  collection: { type: 'set of 0..127', value: '{}' },
  list: { value: '[]' },
  table: { value: '[]' },
};

function declare(context: Context, name: string, { wanted, dimensions, role = 'var' }: Use): Fix[] {
  if (name.includes('.')) return [];
  const { type, value } = GUESSES[wanted];
  const start = role === 'cell' && value === '1' ? ' = 0' : '';
  const text =
    type === undefined || context.fixed
      ? `const ${name} = ${dimensions > 0 ? `[${value}]` : value}`
      : `${role} ${printDeclaredName({ name, dimensions })}: ${type}${start}`;
  return [{ kind: 'declare', title: `Declare ${name}`, text }];
}

/** `S[i]`, `delta[i, j]`. */
export function memberExample({ thing, dimensions }: Meaning): string {
  return `${thing.name}[${Array.from({ length: dimensions }, (_, index) => 'ijklmn'[index % 6]).join(', ')}]`;
}
