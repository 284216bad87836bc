import type { Model } from '../tree/model.ts';
import type { Machine, MachineOptions } from './contract.ts';
import { Interpreter } from './interpreter.ts';

/** Throws a `ModelError` for a model that has no meaning, such as one with an empty range. */
export function createMachine(model: Model, options: MachineOptions = {}): Machine {
  return new Interpreter(model, options);
}
