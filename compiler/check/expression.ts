import type { Expression } from '../../runtime/tree/expression.ts';
import { FUNCTIONS, type FunctionSignature } from '../../runtime/tree/functions.ts';
import { suggest } from '../diagnostics/nearest.ts';
import { NONE } from '../grouping.ts';
import { functionNamed } from '../syntax/expression.ts';
import { BINARY_LEVELS, LEVEL } from '../syntax/operators.ts';
import { type Context, counted, shown } from './context.ts';
import { type Meaning, plainValue } from './names.ts';
import { conversionAdvice, type Found, fits, SORT_WORDS, sortOfResult, type Wanted } from './sorts.ts';
import { memberExample, resolveName, type Use } from './variables.ts';

/** `known` may stand in a guard, but only where learning more can never make the guard false again. */
export type Stance = 'guard' | 'negated' | 'value';

type Of<Kind extends Expression['kind']> = Expression & { kind: Kind };

/** Checks an expression and that it suits its place. Gives its sort, or `any` after a mistake. */
export function checkExpression(context: Context, node: Expression, wanted: Wanted, stance: Stance = 'value'): Found {
  const found = sortOf(context, node, wanted, stance);
  if (fits(found, wanted)) return found;
  if (!context.report.full) {
    const written = shown(node);
    const mismatch = `\`${written}\` is ${SORT_WORDS[found]}, but ${SORT_WORDS[wanted]} is needed here`;
    context.error(mismatch + conversionAdvice(found, wanted, written), node);
  }
  return 'any';
}

function checkAll(context: Context, nodes: readonly Expression[], wanted: Wanted): void {
  for (const node of nodes) checkExpression(context, node, wanted);
}

function sortOf(context: Context, node: Expression, wanted: Wanted, stance: Stance): Found {
  switch (node.kind) {
    case 'number':
    case 'truth':
    case 'text':
      return node.kind;
    case 'name':
    case 'index':
      return checkReference(context, node, { wanted, dimensions: 0 }).sort;
    case 'unary':
      if (node.operator === '-') checkExpression(context, node.operand, 'number');
      else checkExpression(context, node.operand, 'truth', negate(stance));
      return node.operator === '-' ? 'number' : 'truth';
    case 'binary':
      return checkBinary(context, node, stance);
    case 'chain':
      checkComparison(context, node.operands, node.operators);
      return 'truth';
    case 'range':
      checkAll(context, [node.from, node.to], 'number');
      return 'range';
    case 'set':
      checkAll(context, node.members, 'number');
      return 'set';
    case 'list':
      checkAll(context, node.items, 'any');
      if (node.items.length === 1 && node.items[0].kind === 'range') {
        context.warn('this list has one item, a range; for the numbers themselves, leave out the brackets', node);
      }
      return 'list';
    case 'comprehension':
      return checkComprehension(context, node);
    case 'apply':
      return checkApplication(context, node, stance);
  }
}

function negate(stance: Stance): Stance {
  return stance === 'value' ? stance : 'negated';
}

export interface Reference {
  sort: Found;
  /** Set when the expression is a name or a member of a family. */
  meaning?: Meaning;
  /** Its mistake has been reported, so nothing more should be said of it. */
  faulty?: boolean;
}

/** Checks a name, a member or an item. `use.dimensions` above 0 asks for a whole family. */
export function checkReference(context: Context, node: Of<'name' | 'index'>, use: Use): Reference {
  const target = node.kind === 'index' ? node.target : node;
  const indexes = node.kind === 'index' ? node.indexes : NONE;
  checkAll(context, indexes, 'number');
  if (target.kind !== 'name') return checkItem(context, node, sortOf(context, target, 'list', 'value'));
  const meaning = resolveName(context, target, indexes.length > 0 ? { ...use, dimensions: indexes.length } : use);
  if (!meaning) return { sort: 'any', faulty: true };
  const whole = node.kind === 'name' && use.dimensions > 0;
  if (whole || meaning.dimensions === indexes.length) return { sort: meaning.sort, meaning };
  if (!meaning.variable) return checkItem(context, node, meaning.sort);
  const { name, kind } = meaning.thing;
  const declared = `${kind === 'parameter' ? 'var ' : ''}${name}[${','.repeat(Math.max(0, indexes.length - 1))}]`;
  context.error(
    meaning.dimensions > 0
      ? `\`${name}\` is a family with ${counted(meaning.dimensions, 'index', 'indexes')}; write \`${memberExample(meaning)}\``
      : `\`${name}\` is a single variable; declare it as \`${declared}\` to give it members`,
    node,
  );
  return { sort: 'any', faulty: true };
}

function checkItem(context: Context, node: Of<'name' | 'index'>, sort: Found): Reference {
  if (node.kind === 'name') return { sort };
  if (!fits(sort, 'list')) {
    context.error(`\`${shown(node.target)}\` is ${SORT_WORDS[sort]}, and only a list or a family takes an index`, node);
  } else if (node.indexes.length > 1) {
    context.error(`a list takes one index at a time; write \`${shown(node.target)}[i][j]\``, node);
  } else {
    return { sort: 'any' };
  }
  return { sort: 'any', faulty: true };
}

function checkBinary(context: Context, { operator, left, right }: Of<'binary'>, stance: Stance): Found {
  const level = BINARY_LEVELS[operator];
  if (level > LEVEL.comparison) {
    checkExpression(context, left, 'number');
    checkExpression(context, right, 'number');
    return 'number';
  }
  if (operator === 'in') {
    checkExpression(context, left, 'number');
    checkExpression(context, right, 'collection');
  } else if (level === LEVEL.comparison) {
    checkComparison(context, [left, right], [operator]);
  } else {
    checkExpression(context, left, 'truth', operator === 'implies' ? negate(stance) : stance);
    checkExpression(context, right, 'truth', stance);
  }
  return 'truth';
}

function checkComparison(context: Context, operands: Expression[], operators: readonly string[]): void {
  if (operators.some((operator) => operator !== '=' && operator !== '!=')) {
    checkAll(context, operands, 'number');
    return;
  }
  let before: Found = 'any';
  // A literal goes first, so that an undeclared name beside it is offered the right type.
  for (const operand of operands.at(-1)?.kind === 'truth' ? [...operands].reverse() : operands) {
    const wanted: Wanted = before === 'range' ? 'set' : before === 'text' ? 'any' : before;
    const found = sortOf(context, operand, wanted, 'value');
    if (fits(found, wanted)) {
      if (found !== 'any') before = found;
      continue;
    }
    const advice = before === 'number' && fits(found, 'collection') ? '; use `in` for "is one of"' : '';
    context.error(`${SORT_WORDS[before]} cannot be compared with ${SORT_WORDS[found]}${advice}`, operand);
  }
}

function checkComprehension(context: Context, node: Of<'comprehension'>): Found {
  const over = checkExpression(context, node.over, 'collection');
  const counter = plainValue(context.names.create('value', node, context.at), memberSort(over));
  context.names.enter(counter);
  checkExpression(context, node.item, 'any');
  if (node.condition) checkExpression(context, node.condition, 'truth');
  context.names.leave(counter);
  return 'list';
}

export function memberSort(collection: Found): Found {
  return collection === 'set' || collection === 'range' ? 'number' : 'any';
}

function checkApplication(context: Context, node: Of<'apply'>, stance: Stance): Found {
  const signature = functionNamed(node.name);
  if (!signature) {
    reportUnknownFunction(context, node);
    checkAll(context, node.arguments, 'any');
    return 'any';
  }
  if (node.name === 'known' && stance === 'negated') {
    context.error('`known` cannot stand under `not` or left of `implies`; write `unless known(…) next …`', node);
  } else if (node.name === 'known' && stance === 'value') {
    context.error('`known` is only a condition for `when`, `unless`, `wait`, `until` or `absent`', node);
  }
  checkArguments(context, node, signature);
  return sortOfResult(signature.result);
}

function checkArguments(context: Context, node: Of<'apply'>, signature: FunctionSignature): void {
  const { parameters, required = parameters.length, variadic } = signature;
  const given = node.arguments;
  if (variadic && given.length > 0) {
    if (given.length > 1) checkAll(context, given, 'number');
    else if (checkExpression(context, given[0], 'any') === 'truth') checkAll(context, given, 'number');
    return;
  }
  if (given.length < required || given.length > parameters.length) {
    const usage = `${node.name}(${parameters.map(([name]) => name).join(', ')})`;
    const listed = parameters.length === 1 && parameters[0][1] === 'list' ? '; put the values in `[ ]`' : '';
    context.error(`\`${usage}\` is given ${counted(given.length, 'value')}${listed}`, node);
    checkAll(context, given, 'any');
    return;
  }
  for (const [position, argument] of given.entries()) checkExpression(context, argument, parameters[position][1]);
}

function reportUnknownFunction(context: Context, node: Of<'apply'>): void {
  const { name } = node;
  if (!context.report.misses(name)) return;
  if (context.names.definitions.has(name)) {
    context.nameError(`\`${name}\` is a definition, which runs as a process and has no value`, node);
  } else if (context.names.find(name)) {
    context.nameError(`\`${name}\` is not a function; an index goes in square brackets, as in \`${name}[i]\``, node);
  } else if (name === 'entails') {
    context.nameError('`entails` belongs in a property, around a whole condition', node);
  } else {
    const { ending, fixes } =
      name === 'sum'
        ? { ending: '; `total` adds up a list', fixes: [] }
        : suggest(name, Object.keys(FUNCTIONS), 'see the box reference');
    context.nameError(`there is no function \`${name}\`${ending}`, node, fixes);
  }
}
