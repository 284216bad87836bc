export const PATCH_FORMAT = 'talea-patch';
export const PATCH_VERSION = 1;

/** What a box is follows from its text, as in Pd: `when go`, `+ 12`, `var x: 0..9`, `slider level`, `// a comment`. */
export interface Box {
  /** Unique in the whole patch. */
  id: string;
  text: string;
  x: number;
  y: number;
  /** Set once the box has been resized by hand. */
  width?: number;
  /** On a comment: the box that it explains, and stands above in the text. */
  about?: string;
  /** On a comment: in the text it ends its box's line, or the whole text if it has no box. */
  trailing?: boolean;
}

/** Ports count from 0. Inlet 0 of a process box is "runs when", and its value inlets follow. */
export interface Wire {
  /** Unique in the whole patch. */
  id: string;
  from: string;
  outlet: number;
  to: string;
  inlet: number;
}

/** One canvas. Its head, a box that reads `main` or `def Name(a, var v)`, names it and starts what is wired below. */
export interface Tab {
  id: string;
  boxes: Box[];
  /** Processes wired from one outlet start in this order. */
  wires: Wire[];
}

/** Any of these objects may carry fields that this version does not know. Spread them, so that those survive. */
export interface Patch {
  format: typeof PATCH_FORMAT;
  version: typeof PATCH_VERSION;
  title?: string;
  description?: string;
  /** Beats a minute. */
  tempo: number;
  /** Units a beat. */
  division: number;
  seed: number;
  /** The first holds `main`. */
  tabs: Tab[];
  /** An interactive score as it was saved; `compiler/score/` reads it. */
  score?: unknown;
}

export const DEFAULT_SETTINGS = { tempo: 120, division: 4, seed: 1 } as const;

export type Setting = keyof typeof DEFAULT_SETTINGS;
