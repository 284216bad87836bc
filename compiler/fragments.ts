import type { Expression, PlainValue } from '../runtime/tree/expression.ts';
import type { Formula } from '../runtime/tree/formula.ts';
import type { Model } from '../runtime/tree/model.ts';
import { Context } from './check/context.ts';
import { declareNames } from './check/declare.ts';
import { checkExpression } from './check/expression.ts';
import { checkFormula } from './check/formula.ts';
import { numberOf } from './check/literals.ts';
import { type Found, SORT_WORDS } from './check/sorts.ts';
import { excerpt, type Outcome, refusal } from './diagnostics/diagnostic.ts';
import { suggest } from './diagnostics/nearest.ts';
import { Report } from './diagnostics/report.ts';
import { Source } from './diagnostics/source.ts';
import { LIMITS } from './limits.ts';
import type { Cursor } from './syntax/cursor.ts';
import { parseExpression } from './syntax/expression.ts';
import { parseFormula } from './syntax/formula.ts';
import { parseWhole } from './syntax/fragment.ts';
import { declarationsOf } from './tree/model.ts';

/** A formula about a model, as `--property` gives it. */
export function compileFormula(text: string, model: Model): Outcome<Formula> {
  return compileFragment(text, contextOf(model), parseFormula, (context, formula) => {
    checkFormula(context, formula);
    return formula;
  });
}

/** A guard over a model's declared names, such as a breakpoint's. */
export function compileCondition(text: string, model: Model): Outcome<Expression> {
  const parse = (cursor: Cursor): Expression => parseExpression(cursor, 'condition');
  return compileFragment(text, contextOf(model), parse, (context, condition) => {
    checkExpression(context, condition, 'truth', 'guard');
    return condition;
  });
}

/** `n=8`, `chord={C4, E4}`: a new value for one of a model's constants, of the same sort as the old. */
export function parseSetting(text: string, model: Model): Outcome<{ name: string; value: PlainValue }> {
  const equals = text.indexOf('=');
  if (equals < 0) return refusal('write a name, `=` and a value, as in `n=8`');
  const name = text.slice(0, equals).trim().normalize();
  const context = contextOf(model);
  const constant = context.names.globals.get(name);
  if (constant?.thing.kind !== 'const') {
    const known = model.constants.map((other) => other.name);
    const { ending } = suggest(
      name,
      known,
      known.length > 0 ? `it has ${excerpt(known.join(', '), 200)}` : 'it has none',
    );
    return refusal(`the model has no constant \`${excerpt(name)}\`${ending}`);
  }
  const parse = (cursor: Cursor): Expression => parseExpression(cursor, 'value');
  // Blanking the name keeps the columns of the whole setting.
  return compileFragment(' '.repeat(equals + 1) + text.slice(equals + 1), context, parse, (_, expression) => {
    const found = checkExpression(context, expression, 'any');
    if (!replaces(found, constant.sort)) {
      context.error(`\`${name}\` is ${SORT_WORDS[constant.sort]}, and this is ${SORT_WORDS[found]}`, expression);
    }
    const value = context.report.failed ? 0 : plainValueOf(context, expression);
    return { name, value: found === 'range' && constant.sort === 'set' ? { set: value as number[] } : value };
  });
}

function replaces(found: Found, old: Found): boolean {
  const isCollection = (sort: Found): boolean => sort === 'list' || sort === 'set' || sort === 'range';
  if (found === 'range' || old === 'range') return old === 'any' || (isCollection(found) && isCollection(old));
  return found === old || found === 'any' || old === 'any';
}

function plainValueOf(context: Context, expression: Expression): PlainValue {
  const number = (part: Expression): number => {
    const value = numberOf(context, part);
    if (value === undefined) context.error('write a number, note, `true`, `false`, range, set or list', part);
    return value ?? 0;
  };
  if (expression.kind === 'truth') return expression.value;
  if (expression.kind === 'list') return expression.items.map((item) => plainValueOf(context, item));
  if (expression.kind === 'set') return { set: [...new Set(expression.members.map(number))].sort((a, b) => a - b) };
  if (expression.kind !== 'range') return number(expression);
  const from = number(expression.from);
  const length = number(expression.to) - from + 1;
  if (length <= LIMITS.tokens) return Array.from({ length }, (_, offset) => from + offset);
  context.error('this range is too long to set', expression);
  return [];
}

function contextOf(model: Model): Context {
  const context = new Context(new Report());
  declareNames(context, declarationsOf(model));
  return context;
}

function compileFragment<Part, Value>(
  text: string,
  context: Context,
  parse: (cursor: Cursor) => Part,
  check: (context: Context, part: Part) => Value,
): Outcome<Value> {
  const { report } = context;
  const source = new Source(text);
  const part = parseWhole(source, report, parse);
  context.at = source.originAt(0, text);
  const value = part === undefined ? undefined : check(context, part);
  return { ...(!report.failed && { value }), diagnostics: report.diagnostics };
}
