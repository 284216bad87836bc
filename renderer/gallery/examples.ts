import { readPatch } from '../../compiler/patch/file.ts';
import type { Patch } from '../../compiler/patch/patch.ts';
import { request } from '../connection/connection.ts';
import { openDocument } from '../document/opening.ts';
import { readFile } from '../files/open.ts';

export interface Example {
  name: string;
  path: string;
  patch: Patch;
}

export interface Shelf {
  title: string;
  examples: Example[];
}

/** The piece that a newcomer hears first. */
const FIRST_EXAMPLE = 'first-light';

/** An example that is named nowhere here stands on the first shelf. */
const SHELVES: readonly { title: string; names: readonly string[] }[] = [
  { title: 'One idea each', names: [FIRST_EXAMPLE] },
  { title: 'Improvisers', names: ['ccfomi', 'improviser', 'ensemble', 'controlled-improvisation'] },
  { title: 'Rules and search', names: ['all-interval', 'jarrell', 'k-nets', 'four-voices'] },
  { title: 'Scores', names: ['interactive-score'] },
  { title: 'Models from the papers', names: ['rhythm-patterns', 'philosophers', 'signal-router', 'graph-paths'] },
];

function shelfOf({ name, patch }: Example): string {
  const named = SHELVES.find(({ names }) => names.includes(name));
  return named?.title ?? (patch.score === undefined ? SHELVES[0].title : 'Scores');
}

export async function loadShelves(): Promise<Shelf[]> {
  const examples = (await request('files/examples', {})).flatMap(({ name, path, text }) => {
    const patch = readPatch(text).value;
    return patch ? [{ name, path, patch }] : [];
  });
  return SHELVES.map(({ title, names }) => {
    const rank = ({ name }: Example): number => (names.includes(name) ? names.indexOf(name) : names.length);
    const shelved = examples.filter((example) => shelfOf(example) === title);
    return { title, examples: shelved.sort((first, second) => rank(first) - rank(second)) };
  }).filter((shelf) => shelf.examples.length > 0);
}

export async function openFirstExample(): Promise<void> {
  const first = (await loadShelves()).at(0)?.examples[0];
  if (first) openDocument(await readFile(first.path));
}
