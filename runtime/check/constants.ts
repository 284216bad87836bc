import type { MachineOptions } from '../machine/contract.ts';
import { Core } from '../machine/core.ts';
import { ModelError } from '../machine/errors.ts';
import type { Value } from '../machine/frame.ts';
import { Fault } from '../store/faults.ts';
import type { Expression } from '../tree/expression.ts';
import type { Model } from '../tree/model.ts';
import { Logic } from './logic/temporal.ts';

/** The value of an expression that names only constants: one number, or the members of a collection. */
export type Constants = (expression: Expression) => number[] | undefined;

const MOST_LISTED = 10_000;

export function constantsOf(model: Model, set: MachineOptions['set']): Constants {
  const { globals } = new Core(model, { set }, undefined);
  return (expression) => numbersOf(attempt(() => globals.evaluate(expression)));
}

export function logicOf(constants: Constants): Logic {
  return new Logic((expression) => {
    const [end] = constants(expression) ?? [];
    if (end === undefined) throw new ModelError('the window of a formula must be made of numbers and constants');
    return end;
  });
}

function attempt(evaluate: () => Value): Value | undefined {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function numbersOf(value: Value | undefined): number[] | undefined {
  if (typeof value === 'number') return [value];
  if (typeof value !== 'object') return undefined;
  if (!('size' in value)) return value.every((item) => typeof item === 'number') ? [...value] : undefined;
  return value.size > MOST_LISTED ? undefined : Array.from({ length: value.size }, (_, place) => value.at(place));
}
