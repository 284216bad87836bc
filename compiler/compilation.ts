import type { Model } from '../runtime/tree/model.ts';
import type { Origin } from '../runtime/tree/origin.ts';
import type { BoxFacts } from './catalogue/entry.ts';
import type { Diagnostic, Span } from './diagnostics/diagnostic.ts';

/**
 * Fetches the file that `use "path"` names in the file `from`, which is absent for a model without a file.
 * The `file` that it returns must be the same for every path to one file.
 */
export type Loader = (path: string, from: string | undefined) => { file: string; text: string } | { problem: string };

export interface CompileOptions {
  /** The model's own file, which is handed to `load`. */
  file?: string;
  load?: Loader;
  /** With the text of a patch: the patch's score, which that text leaves out. */
  score?: unknown;
}

/** A stretch of a box's text, or of the whole text when there is no box. */
export interface Place extends Span {
  box?: string;
}

/** Something that has a name, with every place where the model's own file says that name. */
export interface NamedThing {
  name: string;
  kind: 'const' | 'var' | 'cell' | 'input' | 'port' | 'def' | 'property' | 'parameter' | 'local' | 'value';
  /** The form that declares it; `at.text` is its signature. */
  at: Origin;
  /** Where it is declared comes first, unless it is built in or comes from another file. */
  places: Place[];
}

/** `button go`, `toggle pedal`, `slider level in 0..100 = 80`, `keyboard` or `keyboard key`. */
export interface Control {
  kind: 'button' | 'toggle' | 'slider' | 'keyboard';
  /** The member name that it gives: `level`, `fader[2]`. For a keyboard that plays into a port, the port's name. */
  input: string;
  gives: 'bool' | 'int' | 'real' | 'set' | 'port';
  /** The ends of a slider or keyboard; 0 and 1 otherwise. */
  min: number;
  max: number;
  /** Where a slider or toggle stands at first. */
  start?: number | boolean;
  at: Origin;
}

export interface Compilation {
  /** There unless one of the diagnostics is an error. */
  model?: Model;
  diagnostics: Diagnostic[];
  /** These are filled even when there are errors, as far as the model could be read. */
  names: NamedThing[];
  controls: Control[];
  title?: string;
  description?: string;
}

export interface PatchCompilation extends Compilation {
  /** By box id, for every box. */
  boxes: ReadonlyMap<string, BoxFacts>;
  /** By wire id, for every wire. */
  wires: ReadonlyMap<string, 'process' | 'value'>;
}

/** A patch as text. */
export interface PatchText {
  text: string;
  /** Where each box stands in the text. A shared box may stand in several places; a loose one in none. */
  ranges: (Span & { box: string })[];
}
