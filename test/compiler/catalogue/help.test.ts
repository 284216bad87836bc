import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../../../compiler/catalogue/catalogue.ts';
import { compilePatch } from '../../../compiler/compile.ts';
import { describeBox } from '../../../compiler/patch/facts.ts';
import { readPatch } from '../../../compiler/patch/file.ts';
import { play } from '../playing.ts';
import { boxReference } from './box-reference.ts';

const HELP = new URL('../../../patches/help/', import.meta.url);
const read = (file: string) => readFileSync(new URL(file, HELP), 'utf8');

it('has a help patch for each box, and no other', () => {
  expect(readdirSync(HELP).sort()).toEqual(CATALOGUE.map(({ slug }) => `${slug}.talea`).sort());
});

it.each(CATALOGUE.map((entry) => [entry.slug, entry]))('shows `%s` in a help patch that plays', (slug, entry) => {
  const patch = readPatch(read(`${slug}.talea`)).value;
  const { model, diagnostics, boxes } = compilePatch(patch, { load: (file) => ({ file, text: read(file) }) });
  expect(diagnostics).toEqual([]);
  expect(patch.description).toMatch(/\.$/);
  expect([...boxes.values()].filter(({ loose }) => loose)).toEqual([]);
  expect([...boxes.values()].map((facts) => facts.slug)).toContain(slug);
  const { pitches, problems } = play(model, 24);
  expect(problems).toEqual([]);
  expect(pitches).not.toEqual([]);

  const definitions = new Set(['Name', 'Answer']);
  expect(describeBox(entry.template, definitions)).toMatchObject({ role: entry.role, slug });
  for (const usage of entry.usage) expect([usage, describeBox(usage, definitions).slug]).toEqual([usage, slug]);
});

it('keeps the box reference current; `npx vitest run test/compiler/catalogue -u` rewrites it', async () => {
  await expect(boxReference()).toMatchFileSnapshot('../../../docs/boxes.md');
});
