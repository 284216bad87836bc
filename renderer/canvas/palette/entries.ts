import { answersSearch, CATALOGUE } from '../../../compiler/catalogue/catalogue.ts';
import { CATEGORIES } from '../../../compiler/catalogue/entry.ts';
import type { PatchCompilation } from '../../../compiler/compilation.ts';
import { callOf } from '../../../compiler/edit/typed-box.ts';
import { CATEGORY_HUES } from '../../theme/hues.ts';
import { usableNames } from '../open-tab.ts';

/** The kind of data that carries a box's text from the palette to the canvas. */
export const DRAGGED_BOX = 'application/x-talea-box';

export interface PaletteEntry {
  name: string;
  template: string;
  summary: string;
  /** Its page of help. */
  slug?: string;
  keywords?: readonly string[];
}

export interface PaletteSection {
  title: string;
  hue: string;
  entries: PaletteEntry[];
}

/** The patch's own definitions, then the catalogue; only what has every one of the words. */
export function paletteSections(compilation: PatchCompilation, words: string): PaletteSection[] {
  const calls = usableNames(compilation)
    .filter(({ kind, name }) => kind === 'def' && name !== 'main')
    .map(({ name, at }) => ({ name, template: callOf(at.text, name), summary: `Runs ${at.text}.` }));
  const sections = [
    { title: 'Definitions', hue: CATEGORY_HUES.Structure, entries: calls },
    ...CATEGORIES.map((title) => ({
      title,
      hue: CATEGORY_HUES[title],
      // Every patch has its one `main`, and the definitions above stand for calls.
      entries: CATALOGUE.filter(({ category, slug }) => category === title && slug !== 'main' && slug !== 'call'),
    })),
  ];
  return sections
    .map((section) => ({ ...section, entries: section.entries.filter((entry) => answersSearch(entry, words)) }))
    .filter(({ entries }) => entries.length > 0);
}
