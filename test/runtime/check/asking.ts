import { compileFormula } from '../../../compiler/fragments.ts';
import type { CheckOptions } from '../../../runtime/check/answers.ts';
import { measureProbability } from '../../../runtime/check/probability.ts';
import { checkFormulas } from '../../../runtime/check/verdicts.ts';
import { modelOf } from '../../oracle/compare.ts';

export function ask(text: string, formulaText: string) {
  const model = modelOf(text);
  const { value, diagnostics } = compileFormula(formulaText, model);
  if (!value) throw new Error(diagnostics[0].message);
  return { model, formula: value };
}

// biome-ignore lint/suspicious/noExplicitAny: a test reads whichever fields it expects
export function check(text: string, formulaText = 'true', options: CheckOptions = {}): any {
  const { model, formula } = ask(text, formulaText);
  return checkFormulas(model, [formula], options)[0];
}

// biome-ignore lint/suspicious/noExplicitAny: a test reads whichever fields it expects
export function measure(text: string, formulaText: string, options: CheckOptions = {}): any {
  const { model, formula } = ask(text, formulaText);
  return measureProbability(model, formula, options);
}
