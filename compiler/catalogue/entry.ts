/** `head` is `main` or `def …`. A `broken` box could not be read; it keeps its text and its wires. */
export type BoxRole = 'head' | 'process' | 'value' | 'declaration' | 'control' | 'comment' | 'broken';

/** The palette's sections, in order. */
export const CATEGORIES = [
  'Sound',
  'Time',
  'Conditions',
  'Choice',
  'Store',
  'Structure',
  'Declarations',
  'Controls',
  'Values',
  'Rules',
] as const;

export type Category = (typeof CATEGORIES)[number];

export interface BoxPort {
  /** Only a broken box has ports of kind `any`. */
  kind: 'process' | 'value' | 'any';
  /** `runs when`, `condition`, `pitch`; on an outlet of `prob`, its weight. */
  label: string;
}

/** What the palette, completion and the manual know of a kind of box. */
export interface CatalogueEntry {
  /** `when`, `!`, `+`, `distinct`. */
  name: string;
  /** Unique, and safe in a file name: its help patch is `patches/help/<slug>.talea`. */
  slug: string;
  role: Exclude<BoxRole, 'broken'>;
  category: Category;
  /** The text of a new box from the palette. Each `?` in a box is a value inlet. */
  template: string;
  /** The ways to write it. */
  usage: readonly string[];
  /** One line. */
  summary: string;
  /** A line for each paragraph. */
  details?: string;
  /** Other words that a search should find it by. */
  keywords?: readonly string[];
}

/** What the editor knows of one box. Boxes that are alike may share it. */
export interface BoxFacts {
  role: BoxRole;
  /** The slug of its catalogue entry; a broken box has one if its first word gives it away. */
  slug?: string;
  inlets: readonly BoxPort[];
  /** Outlet k of a `prob` is its branch k. The branches of a `sum` are its wired outlets, in order. */
  outlets: readonly BoxPort[];
  /** The definition that a head box declares (`main` too), or that a call box calls. */
  definition?: string;
  /** No wire leads to it from a head box (or from it to a box that runs), so it does nothing. */
  loose?: boolean;
}
