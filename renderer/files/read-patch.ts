import { formatDiagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { readPatch } from '../../compiler/patch/file.ts';
import type { Patch } from '../../compiler/patch/patch.ts';

/** Throws the place and the cause, if the text is no patch. */
export function patchFrom({ name, text }: { name: string; text: string }): Patch {
  const { value, diagnostics } = readPatch(text);
  if (value) return value;
  throw new Error(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, name))[0]);
}
