import { isCollection, Members } from '../../store/collection.ts';
import { Fault } from '../../store/faults.ts';
import { IntVariable } from '../../store/int-variable.ts';
import type { RealVariable } from '../../store/real-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import type { Variable } from '../../store/variable.ts';
import type { Expression } from '../../tree/expression.ts';
import { subexpressions } from '../../tree/subexpressions.ts';
import type { Agenda } from '../agenda.ts';
import type { Core } from '../core.ts';
import type { Frame, Value } from '../frame.ts';
import { checkCall, implementationOf } from './functions.ts';
import { compileLocate, compileSlot, isReference } from './locate.ts';
import { conjuncts, lookUp, type Names } from './names.ts';
import { compileConnective, compileOperator } from './operators.ts';
import { asList, asNumber, itemOf, misfit, type Partial, rangeOf } from './partial.ts';

/** Gives nothing while a variable that it needs is unknown; the agenda's `blocker` then says which. */
export interface Evaluate {
  (frame: Frame): Value | undefined;
  /** Its value, if that is the same in every frame and store. */
  constant?: Value;
}

/** What a new list costs besides its items, so that the limit on steps also bounds their memory. */
const LIST_STEPS = 8;

type Of<Kind extends Expression['kind']> = Expression & { kind: Kind };

export function constant(value: Value): Evaluate {
  return Object.assign(() => value, { constant: value });
}

export function knownValue(variable: Variable, agenda: Agenda): Value | undefined {
  if (variable instanceof IntVariable) {
    if (variable.min === variable.max) return variable.min;
  } else {
    const { value } = variable as RealVariable | SetVariable;
    if (value !== undefined) return value;
  }
  agenda.blocker = variable;
  return undefined;
}

/** Compiles an expression for when its variables are known. */
export function compileValue(core: Core, expression: Expression, names: Names | undefined): Evaluate {
  if (isReference(core, expression, names)) return compileRead(core, expression, names);
  switch (expression.kind) {
    case 'number':
    case 'text':
      return constant(expression.value);
    case 'truth':
      return constant(+expression.value);
    case 'name':
      return compileName(core, expression.name, names);
    case 'comprehension':
      return compileComprehension(core, expression, names, (inner) => compileValue(core, expression.item, inner));
    case 'chain': {
      const links = conjuncts(expression).map((link) => compileValue(core, link, names));
      return links.reduce((left, right) => compileConnective(core.agenda, 'and', left, right));
    }
    default:
      if (expression.kind === 'binary' && expression.operator === 'in' && isReference(core, expression.right, names)) {
        return compileMembership(core, expression, names);
      }
  }
  const parts = subexpressions(expression).map((part) => compileValue(core, part, names));
  return folded(combine(core, expression, parts), parts);
}

function combine(core: Core, expression: Expression, parts: Evaluate[]): Evaluate {
  const [first, second] = parts;
  switch (expression.kind) {
    case 'unary':
      return compileOperator(core.agenda, '-', constant(expression.operator === 'not' ? 1 : 0), first);
    case 'binary':
      return compileOperator(core.agenda, expression.operator, first, second);
    case 'index':
      return withAll(parts, (values) => values.reduce(itemOf));
    case 'range':
      return withAll(parts, ([from, to]) => rangeOf(from, to));
    case 'set':
      return withAll(parts, (members) => Members.of(members.map(asNumber)));
    case 'apply':
      return compileCall(expression.name, parts);
    default:
      return withAll(parts, (items) => {
        if (core.running) core.agenda.spend(LIST_STEPS + items.length);
        return items;
      });
  }
}

/** A fault is left for the moment when the form runs, which may never come. */
function folded(evaluate: Evaluate, parts: readonly Evaluate[]): Evaluate {
  if (parts.some((part) => part.constant === undefined)) return evaluate;
  try {
    return constant(evaluate(undefined as unknown as Frame) as Value);
  } catch (error) {
    if (error instanceof Fault) return evaluate;
    throw error;
  }
}

function withAll(parts: readonly Evaluate[], finish: (values: Partial[]) => Partial): Evaluate {
  return (frame) => {
    const values = evaluateAll(parts, frame);
    return values && (finish(values) as Value);
  };
}

export function evaluateAll<Result>(
  parts: readonly ((frame: Frame) => Result | undefined)[],
  frame: Frame,
): Result[] | undefined {
  const values = new Array<Result>(parts.length);
  for (let i = 0; i < parts.length; i++) {
    const value = parts[i](frame);
    if (value === undefined) return undefined;
    values[i] = value;
  }
  return values;
}

function compileRead(core: Core, reference: Expression, names: Names | undefined): Evaluate {
  const { agenda } = core;
  const locate = compileLocate(core, reference, names);
  return (frame) => {
    const variable = locate(frame);
    return variable === undefined ? undefined : knownValue(variable, agenda);
  };
}

function compileName(core: Core, name: string, names: Names | undefined): Evaluate {
  const bound = lookUp(names, name);
  if (bound?.role === 'value') return compileSlot(bound.depth) as Evaluate;
  if (bound || core.globals.family(name)) throw new Fault(`${name} is a family, so it needs an index: ${name}[0]`);
  return constant(core.globals.constant(name));
}

function compileCall(name: string, parts: Evaluate[]): Evaluate {
  checkCall(name, parts.length);
  const [first, second, third] = parts;
  if (name === 'known') return (frame) => (first(frame) === undefined ? undefined : 1);
  if (name === 'if') {
    return (frame) => {
      const condition = first(frame);
      return condition === undefined ? undefined : (condition === 0 ? third : second)(frame);
    };
  }
  const implementation = implementationOf(name);
  return withAll(parts, (values) => implementation(values, []));
}

/** A set that is still open may already know about one value. */
function compileMembership(core: Core, { left, right }: Of<'binary'>, names: Names | undefined): Evaluate {
  const { agenda } = core;
  const item = compileValue(core, left, names);
  const locate = compileLocate(core, right, names);
  return (frame) => {
    const value = item(frame);
    const set = value === undefined ? undefined : locate(frame);
    if (value === undefined || set === undefined) return undefined;
    if (!(set instanceof SetVariable)) throw misfit('a set', 0);
    if (set.has(asNumber(value))) return 1;
    if (set.lacks(value as number)) return 0;
    agenda.blocker = set;
    return undefined;
  };
}

/** Calls `visit` with a frame for each item that passes the condition. False if something was unknown. */
export function compileItems(
  core: Core,
  { name, over, condition }: Of<'comprehension'>,
  names: Names | undefined,
): { inner: Names; each(frame: Frame, visit: (frame: Frame) => boolean): boolean } {
  const inner: Names = { name, role: 'value', outer: names };
  const source = compileValue(core, over, names);
  const test = condition ? compileValue(core, condition, inner) : constant(1);
  const each = (frame: Frame, visit: (frame: Frame) => boolean): boolean => {
    const values = source(frame);
    if (values === undefined) return false;
    core.agenda.spend(isCollection(values) ? values.size : asList(values).length);
    return asList(values).every((value) => {
      const bound = frame.bind(value as Value);
      const passes = test(bound);
      return passes === 0 || (passes !== undefined && visit(bound));
    });
  };
  return { inner, each };
}

export function compileComprehension<Item>(
  core: Core,
  expression: Of<'comprehension'>,
  names: Names | undefined,
  compileItem: (inner: Names) => (frame: Frame) => Item | undefined,
): (frame: Frame) => Item[] | undefined {
  const { inner, each } = compileItems(core, expression, names);
  const item = compileItem(inner);
  return (frame) => {
    const items: Item[] = [];
    const complete = each(frame, (bound) => {
      const value = item(bound);
      return value !== undefined && items.push(value) > 0;
    });
    return complete ? items : undefined;
  };
}
