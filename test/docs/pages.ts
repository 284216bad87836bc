import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../peers/talea.ts';

const inDocs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));

/** As paths from the project's root. */
export const PAGES = ['README.md', ...inDocs.map((name) => `docs/${name}`)];

export function textOf(page: string): string {
  return readFileSync(join(ROOT, page), 'utf8');
}

/** A page's fenced examples in one language. */
export function blocks(page: string, language: string): string[] {
  return [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block);
}
