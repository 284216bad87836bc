import type { Compilation } from '../../compiler/compilation.ts';
import { compileText } from '../../compiler/compile.ts';
import { compileOptions } from '../document/compile.ts';
import { useDocument } from '../document/store.ts';

let last: { text: string; of: Compilation; compilation: Compilation } | undefined;

/** Marks, completion and hover all ask about the same text, which is compiled once. */
export function compileShown(text: string): Compilation {
  const { patch, compilation: of } = useDocument.getState();
  if (last?.text !== text || last.of !== of) {
    last = { text, of, compilation: compileText(text, { ...compileOptions(), score: patch.score }) };
  }
  return last.compilation;
}
