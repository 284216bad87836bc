import type { CompileOptions, PatchCompilation } from '../../compiler/compilation.ts';
import { compilePatch } from '../../compiler/compile.ts';
import type { Patch } from '../../compiler/patch/patch.ts';
import type { UsedFile } from '../../host/protocol/files.ts';
import { useDocument } from './store.ts';

const NOT_READ = { problem: 'it is read once this line is part of the patch' };

/** For compiling a draft of the open patch, or its text, with the files that it uses. */
export function compileOptions(used: readonly UsedFile[] = useDocument.getState().used): CompileOptions {
  return {
    load: (path, from) => used.find((file) => file.path === path && file.from === (from ?? null))?.answer ?? NOT_READ,
  };
}

/** Its time shows in the browser's profiler, and the benchmark reads it. */
export function compileDocument(patch: Patch, used?: readonly UsedFile[]): PatchCompilation {
  const start = performance.now();
  const compilation = compilePatch(patch, compileOptions(used));
  performance.clearMeasures('compile');
  performance.measure('compile', { start });
  return compilation;
}

export function replaceUsedFiles(used: readonly UsedFile[]): void {
  useDocument.setState(({ patch }) => ({ used, compilation: compileDocument(patch, used) }));
}
