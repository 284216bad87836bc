import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import { compileFormula } from '../../compiler/fragments.ts';
import type { Formula } from '../../runtime/tree/formula.ts';
import type { Model } from '../../runtime/tree/model.ts';
import { valueOrRefuse } from '../models/outcomes.ts';

export interface Question {
  /** A property's name, or the formula as it was typed. */
  name: string;
  formula: Formula;
}

/** Reads a flag's value: the name of one of the model's properties, or else a formula. */
export function questionOf(text: string, model: Model, flag: string): Question {
  const name = text.trim().normalize();
  const property = model.properties.find((each) => each.name === name);
  return property ?? { name: excerpt(name, 200), formula: valueOrRefuse(compileFormula(text, model), flag) };
}
