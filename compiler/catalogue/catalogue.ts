import { CHOICE_BOXES } from './choice.ts';
import { CONDITION_BOXES } from './conditions.ts';
import { CONTROL_BOXES } from './controls.ts';
import type { DeclarationBox } from './declaration-box.ts';
import { DECLARATION_BOXES } from './declarations.ts';
import { CATEGORIES, type CatalogueEntry } from './entry.ts';
import type { ProcessBox } from './process-box.ts';
import { SETTING_BOXES } from './settings.ts';
import { SOUND_BOXES } from './sound.ts';
import { STORE_BOXES } from './store.ts';
import { STRUCTURE_BOXES } from './structure.ts';
import { TIME_BOXES } from './time.ts';
import { VALUE_BOXES } from './values.ts';

const PROCESSES = [
  ...SOUND_BOXES,
  ...TIME_BOXES,
  ...CONDITION_BOXES,
  ...CHOICE_BOXES,
  ...STORE_BOXES,
  ...STRUCTURE_BOXES,
];

const COMMENT: CatalogueEntry = {
  name: '//',
  slug: 'comment',
  role: 'comment',
  category: 'Structure',
  template: '// ',
  usage: ['// Any words'],
  summary: 'A note to the reader.',
  keywords: ['comment', 'text'],
};

const SETTINGS: CatalogueEntry = {
  name: 'division',
  slug: 'settings',
  role: 'declaration',
  category: 'Declarations',
  template: 'division 4',
  usage: SETTING_BOXES.map((setting) => setting.template),
  summary: 'Sets the units a beat; likewise the first tempo, the seed, the title and the description.',
  details: 'A patch also keeps these outside its boxes. A box overrides that.',
  keywords: SETTING_BOXES.map((setting) => setting.name),
};

/** Every kind of box, in the palette's order. */
export const CATALOGUE: readonly CatalogueEntry[] = [
  ...PROCESSES,
  ...DECLARATION_BOXES,
  SETTINGS,
  COMMENT,
  ...CONTROL_BOXES,
  ...VALUE_BOXES,
].sort((first, second) => CATEGORIES.indexOf(first.category) - CATEGORIES.indexOf(second.category));

const BY_SLUG = new Map(CATALOGUE.map((entry) => [entry.slug, entry]));

export function entryBySlug(slug: string): CatalogueEntry | undefined {
  return BY_SLUG.get(slug);
}

/** Whether an entry has every word of a search, in any case. */
export function answersSearch(entry: Pick<CatalogueEntry, 'name' | 'summary' | 'keywords'>, search: string): boolean {
  const known = [entry.name, entry.summary, ...(entry.keywords ?? [])].join(' ').toLowerCase();
  const words = search.toLowerCase().split(/\s+/);
  return words.every((word) => known.includes(word));
}

/** By the word or sign that marks the form. A call has none. */
export const PROCESS_BOXES: ReadonlyMap<string, ProcessBox> = new Map(
  PROCESSES.filter((entry) => entry.slug !== 'call').map((entry) => [entry.name, entry]),
);

/** By first word. */
export const DECLARING_BOXES: ReadonlyMap<string, DeclarationBox> = new Map(
  [...DECLARATION_BOXES, ...SETTING_BOXES, ...CONTROL_BOXES].map((entry) => [entry.name, entry]),
);
