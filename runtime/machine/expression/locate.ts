import { Family } from '../../store/family.ts';
import { Fault } from '../../store/faults.ts';
import type { Variable } from '../../store/variable.ts';
import type { Expression } from '../../tree/expression.ts';
import { freeNames } from '../../tree/subexpressions.ts';
import type { Core } from '../core.ts';
import type { Bound, Frame, Value } from '../frame.ts';
import { compileValue } from './evaluate.ts';
import { lookUp, type Names } from './names.ts';
import { asWhole } from './partial.ts';

/** Gives nothing while an index is unknown; the agenda's `blocker` then says which variable is missing. */
export type Locate = (frame: Frame) => Variable | undefined;

export function compileSlot(depth: number): (frame: Frame) => Bound {
  if (depth === 0) return (frame) => frame.value;
  if (depth === 1) return (frame) => (frame.parent as Frame).value;
  if (depth === 2) return (frame) => ((frame.parent as Frame).parent as Frame).value;
  return (frame) => frame.at(depth);
}

function roleOf(core: Core, name: string, names: Names | undefined): Names['role'] {
  const bound = lookUp(names, name);
  if (bound) return bound.role;
  const family = core.globals.family(name);
  if (!family) return 'value';
  return family.shape.dimensions === 0 ? 'variable' : 'family';
}

/** Whether the expression names a store variable. */
export function isReference(core: Core, expression: Expression, names: Names | undefined): boolean {
  if (expression.kind === 'name') return roleOf(core, expression.name, names) === 'variable';
  if (expression.kind !== 'index' || expression.target.kind !== 'name') return false;
  return roleOf(core, expression.target.name, names) === 'family';
}

export function readsStore(core: Core, expression: Expression, names: Names | undefined): boolean {
  return [...freeNames(expression)].some((name) => roleOf(core, name, names) !== 'value');
}

export function compileFamily(core: Core, expression: Expression, names: Names | undefined): (frame: Frame) => Family {
  if (expression.kind !== 'name' || roleOf(core, expression.name, names) !== 'family') {
    throw new Fault('a family of variables is needed here');
  }
  const bound = lookUp(names, expression.name);
  if (bound) return compileSlot(bound.depth) as (frame: Frame) => Family;
  const family = core.globals.family(expression.name) as Family;
  return () => family;
}

export function compileLocate(core: Core, expression: Expression, names: Names | undefined): Locate {
  if (!isReference(core, expression, names)) throw new Fault('a variable is needed here');
  if (expression.kind === 'index') return locateMember(core, expression.target, expression.indexes, names);
  const { name } = expression as { name: string };
  const bound = lookUp(names, name);
  if (!bound) {
    const variable = (core.globals.family(name) as Family).member(0, 0);
    return () => variable;
  }
  const slot = compileSlot(bound.depth);
  return (frame) => current(slot(frame) as Variable);
}

/** A member that was passed by reference may have been reclaimed since. */
export function current(variable: Variable): Variable {
  return variable.chain === variable ? (variable.family as Family).member(variable.first, variable.second) : variable;
}

function locateMember(core: Core, target: Expression, written: Expression[], names: Names | undefined): Locate {
  const familyOf = compileFamily(core, target, names);
  const indexes = written.map((index) => compileValue(core, index, names));
  const { name } = target as { name: string };
  const global = lookUp(names, name) ? undefined : core.globals.family(name);
  if (global instanceof Family) checkDimensions(global, indexes.length);
  const [first, second] = indexes;
  if (global && indexes.length === 1) {
    return (frame) => {
      const i = first(frame);
      if (i === undefined) return undefined;
      return global.member(typeof i === 'number' && (i | 0) === i ? i : asWhole(i, 'an index'), 0);
    };
  }
  if (global && indexes.length === 2) {
    return (frame) => {
      const i = first(frame);
      const j = i === undefined ? i : second(frame);
      if (typeof i === 'number' && typeof j === 'number' && (i | 0) === i && (j | 0) === j) return global.member(i, j);
      return j === undefined ? j : global.member(asWhole(i as Value, 'an index'), asWhole(j, 'an index'));
    };
  }
  return (frame) => {
    const family = familyOf(frame);
    checkDimensions(family, indexes.length);
    const values: number[] = [];
    for (const index of indexes) {
      const value = index(frame);
      if (value === undefined) return undefined;
      values.push(asWhole(value, 'an index'));
    }
    return family.memberAt(values);
  };
}

function checkDimensions({ shape }: Family, count: number): void {
  if (shape.dimensions === count) return;
  throw new Fault(`${shape.name} takes ${shape.dimensions === 1 ? 'one index' : `${shape.dimensions} indexes`}`);
}
