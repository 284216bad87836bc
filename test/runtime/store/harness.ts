import fc from 'fast-check';
import { expect } from 'vitest';
import { compileCondition } from '../../../compiler/fragments.ts';
import { ModelError } from '../../../runtime/machine/errors.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { Solver } from '../../../runtime/solve/solver.ts';
import { modelOf } from '../machine/play.ts';

const RUNS = Number(process.env.CONSTRAINT_RUNS ?? 12);

/** Each variable with all the values that it could take: numbers, or for a set, arrays of numbers. */
export type Space = Record<string, { type: string; values: unknown[] }>;

export function integers(names: string, min: number, max: number): Space {
  const values = Array.from({ length: max - min + 1 }, (_, i) => min + i);
  return Object.fromEntries(names.split(' ').map((name) => [name, { type: `${min}..${max}`, values }]));
}

/** The same values in a type so wide that a domain cannot show all its holes. */
export function wide(names: string, values: number[]): Space {
  return Object.fromEntries(names.split(' ').map((name) => [name, { type: 'int', values }]));
}

export function sets(names: string, size: number): Space {
  const members = Array.from({ length: size }, (_, i) => i);
  const values = Array.from({ length: 2 ** size }, (_, bits) => members.filter((member) => bits & (1 << member)));
  return Object.fromEntries(names.split(' ').map((name) => [name, { type: `set of 0..${size - 1}`, values }]));
}

export function solutionsOf(model): unknown[] {
  const solver = new Solver(model);
  const found = [];
  for (let progress = solver.next(); progress !== 'exhausted'; progress = solver.next()) {
    if (progress === 'solution') found.push(Object.values(solver.solution()).map((value) => value.has ?? value));
  }
  return found;
}

const sorted = (rows: unknown[]) => rows.map((row) => JSON.stringify(row)).sort();

function restriction(name: string, values: unknown[]): string {
  if (!Array.isArray(values[0])) return `tell ${name} in {${values}}`;
  return `tell ${values.map((members) => `${name} = {${members}}`).join(' or ')}`;
}

/**
 * Checks a constraint against a plain predicate, on domains that are cut down at random, before it is told or
 * after. Telling it, or its opposite, must leave exactly the right solutions; asking it must give the right answer.
 */
export function checkConstraint(constraint: string, space: Space, holds: (values) => boolean): void {
  const names = Object.keys(space);
  const declarations = names.map((name) => `var ${name}: ${space[name].type}`).join('\n');
  const cuts = fc.tuple(...names.map((name) => fc.subarray(space[name].values, { minLength: 1 })));
  const check = (domains: unknown[][], place: number) => {
    const rows = domains.reduce((so, values) => so.flatMap((row) => values.map((value) => [...row, value])), [[]]);
    const isSolution = (row) => holds(Object.fromEntries(names.map((name, i) => [name, row[i]])));
    const restrictions = names.map((name, i) => restriction(name, domains[i]));
    const modelWith = (...tells: string[]) =>
      modelOf(`${declarations}\nmain = ${restrictions.toSpliced(place, 0, ...tells).join(' || ')}`);

    for (const [told, wanted] of [
      [constraint, rows.filter(isSolution)],
      [`not (${constraint})`, rows.filter((row) => !isSolution(row))],
    ] as const) {
      expect(sorted(solutionsOf(modelWith(`tell ${told}`, `choose(${names})`))), told).toEqual(sorted(wanted));

      const machine = createMachine(modelWith(`tell ${told}`));
      const { conflicts, warnings } = machine.step();
      expect([conflicts.length > 0, warnings], told).toEqual([wanted.length === 0, []]);
      const store = machine.store();
      for (const [i, name] of names.entries()) {
        if (wanted.length === 0 || typeof wanted[0][i] !== 'number' || store[name] === undefined) continue;
        const [min, max] = [Math.min, Math.max].map((pick) => pick(...wanted.map((row) => row[i])));
        expect(store[name], `${name} after ${told}`).toEqual(min === max ? min : { min, max });
      }

      const model = modelWith();
      const asked = createMachine(model);
      asked.step();
      expect(asked.entails(compileCondition(told, model).value), `asking ${told}`).toBe(wanted.length === rows.length);
    }
  };
  check(
    names.map((name) => space[name].values),
    names.length,
  );
  const checkWhereDefined = (domains: unknown[][], place: number) => {
    try {
      check(domains, place);
    } catch (error) {
      // A cut that leaves only a divisor of 0, or the like, is a fault of the model and not a question for the store.
      fc.pre(!(error instanceof ModelError && /division by zero|no square root|no item/.test(error.message)));
      throw error;
    }
  };
  fc.assert(fc.property(cuts, fc.nat(names.length), checkWhereDefined), { seed: 7, numRuns: RUNS });
}
