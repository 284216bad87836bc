import type { Compilation, CompileOptions, PatchCompilation } from './compilation.ts';
import { type Outcome, refusal } from './diagnostics/diagnostic.ts';
import { Report } from './diagnostics/report.ts';
import { LIMITS } from './limits.ts';
import { link } from './link.ts';
import { readPatch } from './patch/file.ts';
import type { Patch } from './patch/patch.ts';
import { factsById } from './patch/read-boxes.ts';
import { readPatchParts, readTextParts } from './read.ts';
import { parseJson, refuseIfHuge } from './syntax/json.ts';
import { declarationsOf } from './tree/model.ts';
import { validateTree } from './tree/validate.ts';
import { endingOf } from './use/used-files.ts';

/** A process takes up to three levels of JSON, an expression two and a formula one. */
const DEEPEST_TREE = 3 * (LIMITS.processDepth + LIMITS.expressionDepth) + 10;

export function compileText(text: string, options: CompileOptions = {}): Compilation {
  const huge = refuseIfHuge(text);
  return huge ? refused(huge) : link(readTextParts(text, options)).compilation;
}

export function compilePatch(patch: Patch, options: CompileOptions = {}): PatchCompilation {
  const parts = readPatchParts(patch, options);
  const { nodes, wires } = parts.lowered.graph;
  return { ...link(parts).compilation, boxes: factsById(nodes), wires };
}

/** Checks a tree that comes from outside, as strictly as a text. */
export function compileTree(json: unknown): Compilation {
  const tree = validateTree(json);
  return tree.value ? link({ report: new Report(), own: declarationsOf(tree.value) }).compilation : refused(tree);
}

/** Compiles the content of a `.ntcc`, `.talea` or `.json` file. */
export function compileFile(text: string, options: CompileOptions & { file: string }): Compilation {
  switch (endingOf(options.file)) {
    case 'ntcc':
      return compileText(text, options);
    case 'talea': {
      const read = readPatch(text);
      if (!read.value) return refused(read);
      const compilation = compilePatch(read.value, options);
      return { ...compilation, diagnostics: [...compilation.diagnostics, ...read.diagnostics] };
    }
    case 'json': {
      const read = parseJson(text, DEEPEST_TREE);
      return read.value === undefined ? refused(read) : compileTree(read.value);
    }
    default:
      return refused(
        refusal('a model is a patch (.talea), a text (.ntcc) or a compiled tree (.json); rename the file'),
      );
  }
}

function refused({ diagnostics }: Outcome<unknown>): Compilation {
  return { diagnostics, names: [], controls: [] };
}
