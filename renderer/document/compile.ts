import type { CompileOptions, Loader, PatchCompilation } from '../../compiler/compilation.ts';
import { compilePatch } from '../../compiler/compile.ts';
import type { Patch } from '../../compiler/patch/patch.ts';
import { type DocumentFile, useDocument } from './store.ts';

let load: Loader | undefined;

/** For compiling a draft of the open patch, or its text, with the files that it uses. */
export function compileOptions(file: DocumentFile = useDocument.getState().file): CompileOptions {
  return { file: file.path ?? undefined, load };
}

export function compileDocument(patch: Patch, file?: DocumentFile): PatchCompilation {
  return compilePatch(patch, compileOptions(file));
}

/** Compiles again, now that the used files are at hand or have changed. */
export function recompileWith(loader: Loader): void {
  load = loader;
  useDocument.setState(({ patch }) => ({ compilation: compileDocument(patch) }));
}
