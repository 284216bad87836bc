import type { Model } from '../tree/model.ts';
import type { CheckOptions } from './answers.ts';
import { type Constants, constantsOf, logicOf } from './constants.ts';
import { type InputSpace, inputSpace } from './inputs/input-space.ts';
import type { Logic } from './logic/temporal.ts';

/** A model, and what is asked of it. */
export class Subject {
  readonly constants: Constants;
  readonly logic: Logic;
  private space: InputSpace | undefined;

  constructor(
    readonly model: Model,
    readonly options: CheckOptions,
  ) {
    this.constants = constantsOf(model, options.set);
    this.logic = logicOf(this.constants);
  }

  /** Read every formula with `logic` first, since the inputs that matter depend on the atoms. */
  get inputs(): InputSpace {
    this.space ??= inputSpace(this.model, this.logic.atoms, this.constants, this.options);
    return this.space;
  }
}
