import type { Expression, VariableType } from './expression.ts';
import type { Formula } from './formula.ts';
import type { Origin } from './origin.ts';
import type { Process } from './process.ts';

export const TREE_FORMAT = 'talea-tree';
export const TREE_VERSION = 1;

/** Kept as an expression, so that `--set` also works on a compiled tree. It may name other constants. */
export interface Constant {
  name: string;
  value: Expression;
  at: Origin;
}

export interface VariableDeclaration {
  name: string;
  role: 'var' | 'cell' | 'input';
  /** 0 for a single variable; else the number of indexes of the family. */
  dimensions: number;
  type: VariableType;
  /** A cell's starting value, or what a single input is in a unit that does not give it. */
  initial?: Expression;
  /** MIDI learn: the controller whose 0..127 is spread over an input's range. */
  binding?: { port: string; controller: number };
  at: Origin;
}

/** A logical MIDI port, which the user maps to a device. An input `keys` gives `keys.on`, `keys.pitch` and so on. */
export interface Port {
  name: string;
  direction: 'in' | 'out';
  /** The channels that an input hears, 1 to 16; all when absent. */
  channels?: number[];
  at: Origin;
}

export interface Parameter {
  name: string;
  /** `var v`; with dimensions, `var S[]` takes a whole family. */
  byReference?: boolean;
  dimensions?: number;
}

export interface Definition {
  name: string;
  parameters: Parameter[];
  body: Process;
  at: Origin;
}

export interface Property {
  name: string;
  formula: Formula;
  at: Origin;
}

/** A compiled model: plain JSON, and all that the runtime ever sees. */
export interface Model {
  format: typeof TREE_FORMAT;
  version: typeof TREE_VERSION;
  /** Beats a minute. */
  tempo: number;
  /** Units a beat. */
  division: number;
  /** The piece's own seed, used when a run is given none. */
  seed: number;
  constants: Constant[];
  /** Without the MIDI inputs, which `midiDeclarations` derives from the ports. */
  variables: VariableDeclaration[];
  ports: Port[];
  definitions: Definition[];
  properties: Property[];
  main: Process;
}
