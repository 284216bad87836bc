import type { Bounds, Expression, VariableType } from '../../runtime/tree/expression.ts';
import { DEFAULT_INPUT_PORT } from '../../runtime/tree/midi-inputs.ts';
import type { VariableDeclaration } from '../../runtime/tree/model.ts';
import { boundsOf } from '../../runtime/tree/process-parts.ts';
import type { Control } from '../compilation.ts';
import type { DeclarationOf } from '../syntax/declaration.ts';
import { checkVariable } from './calls.ts';
import type { Context } from './context.ts';
import { checkExpression } from './expression.ts';
import { numberOf } from './literals.ts';

const SUITS: Readonly<Record<Control['kind'], { types: readonly VariableType['kind'][]; words: string }>> = {
  button: { types: ['bool'], words: 'of type `bool`' },
  toggle: { types: ['bool'], words: 'of type `bool`' },
  slider: { types: ['int', 'real'], words: 'that is a number' },
  keyboard: { types: ['int', 'set'], words: 'that is a pitch or a set of pitches' },
};

/** C3 to C5. */
const KEYS = { min: 48, max: 72 };

/** Binds a control to its input, or reports why it cannot be. */
export function checkControl(
  context: Context,
  declaration: DeclarationOf<'control'>,
  inputs: ReadonlyMap<string, VariableDeclaration>,
): Control | undefined {
  const { control: kind, target = { kind: 'name', name: DEFAULT_INPUT_PORT }, bounds, at } = declaration;
  const port = target.kind === 'name' ? context.names.ports.get(target.name) : undefined;
  if (
    kind === 'keyboard' &&
    target.kind === 'name' &&
    (target.name === DEFAULT_INPUT_PORT || port?.direction === 'in')
  ) {
    if (port) context.names.mention(port.thing, context.report.nameSpans.get(target));
    return { kind, input: target.name, gives: 'port', ...(bounds ? writtenRange(context, bounds) : KEYS), at };
  }
  const { types, words } = SUITS[kind];
  const needs = `a ${kind} needs an \`input\` ${words}`;
  const wanted = types.includes('bool') ? 'truth' : 'number';
  const meaning = checkVariable(context, target, { wanted, dimensions: 0, role: 'input' }, needs);
  const input = meaning && inputs.get(meaning.thing.name);
  if (!input || !types.includes(input.type.kind)) {
    if (meaning) context.error(needs, target);
    return undefined;
  }
  const indexes = target.kind === 'index' ? `[${target.indexes.map((index) => fixedNumber(context, index))}]` : '';
  const range = rangeOf(context, declaration, input.type);
  return {
    kind,
    input: input.name + indexes,
    gives: input.type.kind,
    ...range,
    ...startOf(context, declaration, input, range),
    at,
  };
}

type Range = Pick<Control, 'min' | 'max'>;

function rangeOf(context: Context, { control, bounds }: DeclarationOf<'control'>, type: VariableType): Range {
  const declared = boundsOf(type);
  const min = declared && numberOf(context, declared.from);
  const max = declared && numberOf(context, declared.to);
  const widest = { min: min ?? Number.NEGATIVE_INFINITY, max: max ?? Number.POSITIVE_INFINITY };
  if (bounds) {
    const range = writtenRange(context, bounds);
    if (range.min < widest.min || range.max > widest.max)
      context.error('this goes beyond the range of the input', bounds.to);
    return range;
  }
  if (type.kind === 'bool' || type.kind === 'real') return { min: 0, max: 1 };
  if (control === 'keyboard' && widest.min <= KEYS.min && widest.max >= KEYS.max) return KEYS;
  return min === undefined || max === undefined ? { min: 0, max: 127 } : widest;
}

function writtenRange(context: Context, { from, to }: Bounds): Range {
  const range = { min: fixedNumber(context, from), max: fixedNumber(context, to) };
  if (range.min >= range.max) context.error('write the lower end first', from);
  return range;
}

function startOf(
  context: Context,
  { control, start }: DeclarationOf<'control'>,
  { type, initial }: VariableDeclaration,
  range: Range,
): Pick<Control, 'start'> {
  if (control === 'button' || control === 'keyboard') return {};
  if (!start) {
    const usual = initial?.kind === 'truth' ? initial.value : initial && numberOf(context, initial);
    return usual === undefined ? {} : { start: usual };
  }
  if (control === 'toggle') {
    if (start.kind !== 'truth') context.error('a toggle starts as `true` or `false`', start);
    return { start: start.kind === 'truth' && start.value };
  }
  const value = fixedNumber(context, start);
  if (value < range.min || value > range.max) context.error(`the slider runs from ${range.min} to ${range.max}`, start);
  else if (type.kind === 'int' && Math.abs(value % 1) > 0) context.error('this input takes whole numbers', start);
  return { start: value };
}

/** Not a number after a mistake, so that no comparison reports another. */
function fixedNumber(context: Context, node: Expression): number {
  const sort = checkExpression(context, node, 'number');
  const value = numberOf(context, node);
  if (value === undefined && sort !== 'any') context.error('write a number here, or plain sums on constants', node);
  return value ?? Number.NaN;
}
