import type { CompileOptions } from '../../compiler/compilation.ts';
import type { PlainValue } from '../../runtime/tree/expression.ts';
import type { Model } from '../../runtime/tree/model.ts';

export interface LoadedModel {
  /** The file as the user named it, for messages. */
  file: string;
  model: Model;
  /** What `--set` replaces. Pass it to `createMachine`. */
  set: Record<string, PlainValue>;
  /** What the model was compiled from. An exported piece has only its tree. */
  source?: { text: string; options: CompileOptions & { file: string } };
  /** The paths of the files that it uses. */
  used?: string[];
}

/** The files that no output may replace. */
export function filesOf({ file, used = [] }: LoadedModel): string[] {
  return [file, ...used];
}
