import type { LoadedModel } from '../models/loaded-model.ts';

export interface ExportOptions {
  /** The path being written. */
  target: string;
  units?: number;
  seed?: number;
  tempo?: number;
  /** For formats that hold the explored states. */
  maxStates?: number;
  pitches?: string;
  values?: string[];
  /** A formula, for formats that can carry one. */
  property?: string;
  /** Tells the user something about the result, such as how to run it. */
  notice(message: string): void;
}

/** The default export of each `host/export/ENDING.format.ts`. Throw a `Refusal` for a model that it cannot express. */
export interface ExportFormat {
  /** `Pure Data abstraction`. */
  label: string;
  write(loaded: LoadedModel, options: ExportOptions): string | Uint8Array | Promise<string | Uint8Array>;
}
