import type { BinaryOperator, Expression } from '../../runtime/tree/expression.ts';
import { FUNCTIONS, type FunctionSignature } from '../../runtime/tree/functions.ts';
import type { CatalogueEntry } from './entry.ts';

const OPERATORS: Readonly<Record<BinaryOperator, readonly [slug: string, summary: string]>> = {
  '+': ['plus', 'Adds two numbers; with a pitch, it transposes.'],
  '-': ['minus', 'Subtracts the second number from the first. `- 12` subtracts; `-12` is a number.'],
  '*': ['times', 'Multiplies two numbers.'],
  '/': ['divide', 'Divides exactly, which may give a fraction.'],
  div: ['div', 'Divides and rounds down.'],
  mod: ['mod', 'What is left after `div`. It has the sign of the divisor, so `mod 12` gives a pitch class.'],
  '=': ['equal', 'Holds if the two values are the same.'],
  '!=': ['different', 'Holds if the two values differ.'],
  '<': ['less', 'Holds if the first number is below the second. Comparisons chain: `60 < x < 72`.'],
  '<=': ['at-most', 'Holds if the first number is not above the second.'],
  '>': ['greater', 'Holds if the first number is above the second.'],
  '>=': ['at-least', 'Holds if the first number is not below the second.'],
  in: ['in', 'Holds if the number is in a range, set or list.'],
  and: ['and', 'Holds if both conditions do.'],
  or: ['or', 'Holds if at least one of the conditions does.'],
  implies: ['implies', 'Holds if the second condition holds whenever the first does.'],
};

/** Functions that are about plain numbers; the others state rules over lists and sets. */
const PLAIN_FUNCTIONS: ReadonlySet<string> = new Set('abs round floor sqrt pow if known size'.split(' '));

function value(name: string, slug: string, template: string, usage: string[], summary: string): CatalogueEntry {
  return { name, slug, role: 'value', category: 'Values', template, usage, summary, keywords: [slug] };
}

function functionSlug(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** The parameters that a bare function box has inlets for. */
export function impliedParameters({ parameters, required, variadic }: FunctionSignature): string[] {
  const names = parameters.slice(0, required).map(([name]) => name);
  return variadic ? [...names, ...names] : names;
}

function functionBox(name: string, signature: FunctionSignature): CatalogueEntry {
  const all = signature.parameters.map(([parameter]) => parameter);
  const forms = signature.variadic ? [['a', 'b'], ['list']] : [all.slice(0, signature.required), all];
  const usage = [...new Set(forms.map((parameters) => `${name}(${parameters.join(', ')})`))];
  const entry = value(name, functionSlug(name), name, usage, signature.help);
  return PLAIN_FUNCTIONS.has(name) ? entry : { ...entry, category: 'Rules' };
}

export const VALUE_BOXES: readonly CatalogueEntry[] = [
  value('number', 'number', '60', ['60', 'F#3', '0.25', 'true'], 'A number, a note name or a truth value.'),
  value(
    'variable',
    'variable',
    'midi.pitch',
    ['pitch', 'v[i]', 'v[?]'],
    'The value of a variable, constant or parameter.',
  ),
  ...Object.entries(OPERATORS).map(([sign, [slug, summary]]) =>
    value(sign, slug, sign === '*' ? '? * ?' : sign, [`a ${sign} b`], summary),
  ),
  value('not', 'not', 'not', ['not a'], 'Holds if the condition is sure not to. For "not known", use `unless`.'),
  value('range', 'range', '0..3', ['0..3', '0..?'], 'The whole numbers from one to another, both included.'),
  value('set', 'set', '{C4, E4, G4}', ['{C4, E4, G4}'], 'Some numbers, in no order.'),
  value(
    'list',
    'list',
    '[4, 3, 5]',
    ['[4, 3, 5]', '[v[i] for i in 0..7]', '[p for p in 60..72 if p mod 2 = 0]'],
    'Values in order, counted from 0.',
  ),
  ...Object.entries(FUNCTIONS).map(([name, signature]) => functionBox(name, signature)),
];

/** The entry for the outermost operation of a value box. */
export function valueSlug(expression: Expression): string {
  switch (expression.kind) {
    case 'number':
    case 'truth':
    case 'text':
      return 'number';
    case 'name':
    case 'index':
      return 'variable';
    case 'unary':
      return expression.operator === 'not' ? 'not' : 'minus';
    case 'binary':
      return OPERATORS[expression.operator][0];
    case 'chain':
      return OPERATORS[expression.operators[0]][0];
    case 'comprehension':
      return 'list';
    case 'apply':
      return functionSlug(expression.name);
    default:
      return expression.kind;
  }
}
