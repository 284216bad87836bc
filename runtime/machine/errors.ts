import { Fault, StoreFull } from '../store/faults.ts';
import type { Origin } from '../tree/origin.ts';

/** The model asks for something that has no meaning, such as a division by zero. */
export class ModelError extends Error {
  constructor(
    message: string,
    readonly at?: Origin,
  ) {
    super(message);
    this.name = 'ModelError';
  }
}

/** The run took more steps or memory than a unit may. */
export class LimitError extends Error {
  constructor(
    message: string,
    readonly at?: Origin,
  ) {
    super(message);
    this.name = 'LimitError';
  }
}

/** An input that the model does not declare, or a value outside its type. */
export class InputError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'InputError';
  }
}

/** Gives an error of the store the place at which it arose. Any other error passes unchanged. */
export function place(error: unknown, at: Origin | undefined, prefix = ''): unknown {
  const where = at ? `, at \`${at.text}\`` : '';
  if (error instanceof Fault) return new ModelError(`${prefix}${error.message}${where}`, at);
  if (error instanceof StoreFull) return new LimitError(`${prefix}${error.message}${where}`, at);
  const overflowed = error instanceof RangeError && error.message.includes('call stack');
  return overflowed ? new LimitError(`${prefix}this is nested too deeply`, at) : error;
}

export function placed<Result>(at: Origin | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw place(error, at);
  }
}
