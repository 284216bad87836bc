import { compileTree } from '../../compiler/compile.ts';
import type { Model } from '../../runtime/tree/model.ts';
import { valueOrRefuse } from './outcomes.ts';

/** A tree from the page is checked as strictly as a compiled file. */
export function checkedModel(sent: Model): Model {
  const { model: value, diagnostics } = compileTree(sent);
  return valueOrRefuse({ value, diagnostics }, 'the patch');
}
