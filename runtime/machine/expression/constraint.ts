import { isCollection } from '../../store/collection.ts';
import { IntVariable } from '../../store/int-variable.ts';
import { post } from '../../store/post.ts';
import { postDifference } from '../../store/propagators/difference.ts';
import { RealVariable } from '../../store/real-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { Variable } from '../../store/variable.ts';
import type { Expression } from '../../tree/expression.ts';
import type { Core } from '../core.ts';
import type { Frame, Value } from '../frame.ts';
import { compileValue, type Evaluate } from './evaluate.ts';
import { compileLocate, isReference, type Locate, readsStore } from './locate.ts';
import { conjuncts, type Names } from './names.ts';
import { asMembers, asNumber, asOperand, misfit } from './partial.ts';

/** Adds a constraint to the store. False if it clashes; nothing if it must wait for an index or a real. */
export type Post = (frame: Frame) => boolean | undefined;

/** A constraint that gives a variable a value, or a set a member. */
export interface Plain {
  locate: Locate;
  value: Evaluate;
  member: boolean;
  /** It says the same whatever the store holds. */
  steady: boolean;
}

/** The sides of a `Plain`. */
export function plainPartsOf(
  core: Core,
  expression: Expression,
  names: Names | undefined,
): { reference: Expression; value: Expression; member: boolean } | undefined {
  const parts = (reference: Expression, value: Expression, member = false): ReturnType<typeof plainPartsOf> =>
    isReference(core, reference, names) ? { reference, value, member } : undefined;
  if (expression.kind === 'unary' && expression.operator === 'not') {
    return parts(expression.operand, { kind: 'truth', value: false });
  }
  if (expression.kind !== 'binary') return parts(expression, { kind: 'truth', value: true });
  const { operator, left, right } = expression;
  if (operator === 'in') return parts(right, left, true);
  return operator === '=' ? (parts(left, right) ?? parts(right, left)) : undefined;
}

export function plainOf(core: Core, expression: Expression, names: Names | undefined): Plain | undefined {
  const parts = plainPartsOf(core, expression, names);
  if (!parts) return undefined;
  const { reference, value, member } = parts;
  const reads = reference.kind === 'index' ? [...reference.indexes, value] : [value];
  return {
    locate: compileLocate(core, reference, names),
    value: compileValue(core, value, names),
    member,
    steady: !reads.some((part) => readsStore(core, part, names)),
  };
}

/** `lower + gap <= upper`. */
export interface Order {
  lower: Expression;
  gap: number;
  upper: Expression;
}

function inequalityOf(expression: Expression): Order | undefined {
  if (expression.kind !== 'binary' || !['<', '<=', '>', '>='].includes(expression.operator)) return undefined;
  const { operator, left, right } = expression;
  const [lower, upper] = operator[0] === '<' ? [left, right] : [right, left];
  return { lower, gap: operator.length === 1 ? 1 : 0, upper };
}

/** An order between two variables, to each of which a whole number may be added. */
export function orderOf(core: Core, expression: Expression, names: Names | undefined): Order | undefined {
  const written = inequalityOf(expression);
  if (!written) return undefined;
  let { gap } = written;
  const [lower, upper] = [written.lower, written.upper].map((side, isUpper) => {
    const shifted = side.kind === 'binary' && (side.operator === '+' || side.operator === '-');
    if (!shifted || side.right.kind !== 'number' || (side.right.value | 0) !== side.right.value) return side;
    gap += (side.operator === '+') === !isUpper ? side.right.value : -side.right.value;
    return side.left;
  });
  return isReference(core, lower, names) && isReference(core, upper, names) ? { lower, gap, upper } : undefined;
}

/** Changes nothing if it returns false, unless it gives a whole set. */
export function applyPlain(variable: Variable, value: Value, member: boolean): boolean {
  if (variable instanceof IntVariable && !member)
    return Number.isInteger(asNumber(value)) && variable.fix(value as number);
  if (variable instanceof RealVariable && !member) return variable.fix(asNumber(value));
  if (!(variable instanceof SetVariable)) throw misfit('a set', 0);
  return member ? variable.include(asNumber(value)) : variable.fix(asMembers(value).values);
}

export function compilePost(core: Core, expression: Expression, names: Names | undefined): Post {
  const { store } = core;
  const parts = conjuncts(expression).map((part) => compilePart(core, part, names));
  if (parts.length === 1) return parts[0];
  return (frame) => {
    // One part may give the index that another waits for, in whichever order they are written.
    for (let waiting = parts; ; ) {
      const blocked: Post[] = [];
      for (const part of waiting) {
        const outcome = part(frame);
        if (outcome === false || !store.propagate()) return false;
        if (outcome === undefined) blocked.push(part);
      }
      if (blocked.length === 0) return true;
      if (blocked.length === waiting.length) return undefined;
      waiting = blocked;
    }
  };
}

function compilePart(core: Core, expression: Expression, names: Names | undefined): Post {
  const general = compileGeneral(core, expression, names);
  if (expression.kind !== 'binary') return general;
  const { operator, left, right } = expression;
  if (operator === '=') {
    const mirrored = compilePlain(plainOf(core, { ...expression, left: right, right: left }, names), general);
    return compilePlain(plainOf(core, expression, names), mirrored);
  }
  const inequality = inequalityOf(expression);
  if (inequality) return compileOrder(core, inequality, names, general);
  if (operator === 'in' && right.kind === 'range') return compileRange(core, left, right, names, general);
  return compilePlain(plainOf(core, expression, names), general);
}

function compilePlain(plain: Plain | undefined, otherwise: Post): Post {
  if (!plain) return otherwise;
  const { locate, value: evaluate, member } = plain;
  return (frame) => {
    const variable = locate(frame);
    const value = variable && evaluate(frame);
    return variable === undefined || value === undefined ? otherwise(frame) : applyPlain(variable, value, member);
  };
}

/** For when each side is a variable or known. */
function compileOrder(core: Core, { lower, gap, upper }: Order, names: Names | undefined, general: Post): Post {
  const { store } = core;
  const [below, above] = [lower, upper].map((side) =>
    isReference(core, side, names) ? compileLocate(core, side, names) : compileValue(core, side, names),
  );
  return (frame) => {
    const a = below(frame);
    const b = above(frame);
    if (a instanceof IntVariable) {
      if (b instanceof IntVariable) return postDifference(store, a, gap, b);
      if (Number.isInteger(b)) return a.narrow(-Infinity, (b as number) - gap);
    } else if (b instanceof IntVariable && Number.isInteger(a)) return b.narrow((a as number) + gap, Infinity);
    return general(frame);
  };
}

/** `x in 60..72`. */
function compileRange(core: Core, item: Expression, set: Expression, names: Names | undefined, general: Post): Post {
  if (!isReference(core, item, names)) return general;
  const locate = compileLocate(core, item, names);
  const evaluate = compileValue(core, set, names);
  return (frame) => {
    const variable = locate(frame);
    const range = evaluate(frame);
    if (!(variable instanceof IntVariable) || !isCollection(range)) return general(frame);
    return range.size > 0 && variable.narrow(range.min, range.max);
  };
}

function compileGeneral(core: Core, expression: Expression, names: Names | undefined): Post {
  const { store } = core;
  const residual = core.residuals.compile(expression, names);
  return (frame) => {
    const constraint = residual(frame);
    return constraint === undefined ? undefined : post(store, asOperand(constraint));
  };
}
