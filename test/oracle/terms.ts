import type { Expression, VariableType } from '../../runtime/tree/expression.ts';
import { equals, type NaiveStore, type Scalar, type Term, type Unknown } from './store.ts';

export type Value = Scalar | Value[];

/** A variable, a family, or one member of a family. */
export interface Variable {
  name: string;
  kind: VariableType['kind'];
  /** The values of an integer, or the possible members of a set. */
  range: number[];
  dimensions: number;
  cell: boolean;
  initial?: Scalar;
}

export type Scope = Record<string, { value: Value } | { variable: Variable }>;

/** Thrown by whatever needs a value that the store does not give yet. */
export const NOT_YET = Symbol('not yet');

export interface World {
  store: NaiveStore;
  reals: Map<string, number>;
  /** Called before a variable is read, so that a cell can enter the store. */
  meet(variable: Variable): void;
  /** Called when a single value, rather than an entailment, is read from the store. */
  peek(): void;
}

// biome-ignore lint/suspicious/noExplicitAny: the compiler has checked the sorts
type Operation = (...values: any[]) => Value;

const OPERATORS: Record<string, Operation> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b + 0,
  '/': (a, b) => a / b,
  div: (a, b) => Math.floor(a / b) + 0,
  mod: (a, b) => a - b * Math.floor(a / b),
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  implies: (a, b) => !a || b,
  in: (a, b) => b.includes(a),
};

const FUNCTIONS: Record<string, Operation> = {
  abs: Math.abs,
  round: Math.round,
  min: (...values) => Math.min(...values.flat()),
  max: (...values) => Math.max(...values.flat()),
  size: (list) => list.length,
  total: (list: number[]) => list.reduce((sum, item) => sum + item, 0),
  count: (list: Value[], value) => list.filter((item) => item === value).length,
  distinct: (list) => new Set(list).size === list.length,
};

export function between(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset);
}

export function unknownOf({ name, kind, range }: Variable): Unknown {
  return { name, domain: kind === 'bool' ? [false, true] : range };
}

export function membership(set: Variable, member: number): Unknown {
  return { name: `${member} in ${set.name}`, domain: [false, true] };
}

export function memberOf(family: Variable, indexes: Value[]): Variable {
  return { ...family, name: `${family.name}[${indexes.join(',')}]`, dimensions: 0 };
}

function constant(value: Value): Term<Value> {
  return { reads: [], at: () => value };
}

function combine(parts: Term<Value>[], operation: Operation): Term<Value> {
  return { reads: parts.flatMap((part) => part.reads), at: (row) => operation(...parts.map((part) => part.at(row))) };
}

/** Gives expressions their meaning in one scope. */
export class Reader {
  constructor(
    private readonly world: World,
    private readonly scope: Scope,
  ) {}

  value(expression: Expression): Value {
    const term = this.term(expression);
    if (term.reads.length > 0) this.world.peek();
    const value = this.world.store.valueOf(term);
    if (value === undefined) throw NOT_YET;
    return value;
  }

  number(expression: Expression): number {
    return this.value(expression) as number;
  }

  constraint(expression: Expression): Term {
    return this.term(expression) as Term;
  }

  variable(expression: Expression): Variable | undefined {
    if (expression.kind === 'name') {
      const binding = this.scope[expression.name];
      return 'variable' in binding ? binding.variable : undefined;
    }
    if (expression.kind !== 'index') return undefined;
    const family = this.variable(expression.target);
    const indexes = family && expression.indexes.map((index) => this.value(index));
    return indexes && memberOf(family, indexes);
  }

  /** The members of a collection; of a set variable, those that are known so far. */
  members(expression: Expression): number[] {
    const set = this.variable(expression);
    if (!set) return this.value(expression) as number[];
    this.world.peek();
    return set.range.filter((member) => this.world.store.entails(equals(membership(set, member), true)));
  }

  typed(name: string, type: VariableType): Pick<Variable, 'name' | 'kind' | 'range'> {
    const bounds = 'bounds' in type ? type.bounds : undefined;
    if (!bounds && (type.kind === 'int' || type.kind === 'set')) throw new Error(`${name} needs bounds to be listed`);
    return { name, kind: type.kind, range: bounds ? between(this.number(bounds.from), this.number(bounds.to)) : [] };
  }

  term(expression: Expression): Term<Value> {
    const variable = this.variable(expression);
    if (variable) return this.read(variable);
    const apply = (parts: Expression[], operation: Operation) =>
      combine(
        parts.map((part) => this.term(part)),
        operation,
      );
    switch (expression.kind) {
      case 'number':
      case 'truth':
        return constant(expression.value);
      case 'text':
        throw new Error('text has no value');
      case 'name':
        return constant((this.scope[expression.name] as { value: Value }).value);
      case 'index': {
        const index = this.number(expression.indexes[0]);
        return apply([expression.target], (list) => list[index]);
      }
      case 'unary':
        return apply([expression.operand], (value) => (expression.operator === 'not' ? !value : 0 - value));
      case 'binary':
        return apply([expression.left, expression.right], OPERATORS[expression.operator]);
      case 'chain':
        return apply(expression.operands, (...values) =>
          expression.operators.every((operator, at) => OPERATORS[operator](values[at], values[at + 1])),
        );
      case 'range':
        return apply([expression.from, expression.to], between);
      case 'set':
        return apply(expression.members, (...members) => [...new Set(members)]);
      case 'list':
        return apply(expression.items, (...items) => items);
      case 'comprehension': {
        const items = this.members(expression.over)
          .map((value) => new Reader(this.world, { ...this.scope, [expression.name]: { value } }))
          .filter((inner) => !expression.condition || inner.value(expression.condition))
          .map((inner) => inner.term(expression.item));
        return combine(items, (...values) => values);
      }
      case 'apply':
        if (expression.name === 'known') return this.known(expression.arguments[0]);
        return apply(expression.arguments, FUNCTIONS[expression.name]);
    }
  }

  private known(expression: Expression): Term {
    const variable = this.variable(expression);
    if (variable?.kind === 'real') {
      this.world.meet(variable);
      return constant(this.world.reals.has(variable.name)) as Term;
    }
    const term = this.term(expression);
    const isKnown = this.world.store.valueOf(term) !== undefined;
    return { reads: [], at: () => isKnown };
  }

  private read(variable: Variable): Term<Value> {
    this.world.meet(variable);
    if (variable.kind === 'real') {
      this.world.peek();
      const value = this.world.reals.get(variable.name);
      if (value === undefined) throw NOT_YET;
      return constant(value);
    }
    if (variable.kind !== 'set') return { reads: [unknownOf(variable)], at: (row) => row[variable.name] };
    const reads = variable.range.map((member) => membership(variable, member));
    return { reads, at: (row) => variable.range.filter((_, at) => row[reads[at].name]) };
  }
}

/** Whether the expression names a variable. */
export function readsStore(expression: unknown, scope: Scope): boolean {
  if (typeof expression !== 'object' || expression === null) return false;
  const { kind, name } = expression as { kind?: string; name: string };
  if (kind === 'name') return name in scope && 'variable' in scope[name];
  return Object.values(expression).some((part) => readsStore(part, scope));
}

/** The result, or nothing when the store does not give it yet. */
export function attempt<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error === NOT_YET) return undefined;
    throw error;
  }
}
