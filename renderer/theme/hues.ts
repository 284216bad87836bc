import type { Category } from '../../compiler/catalogue/entry.ts';

/** The colour token of each section of the catalogue. */
export const CATEGORY_HUES: Readonly<Record<Category, `--hue-${string}`>> = {
  Sound: '--hue-sound',
  Time: '--hue-time',
  Conditions: '--hue-guard',
  Choice: '--hue-choice',
  Store: '--hue-store',
  Structure: '--hue-structure',
  Declarations: '--hue-declaration',
  Controls: '--hue-declaration',
  Values: '--hue-value',
  Rules: '--hue-store',
};
