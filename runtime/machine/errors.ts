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
