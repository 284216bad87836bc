import { readdirSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

/** Talea's licence and those of the packages in a bundle, which ask to travel with every copy. */
export function licencesOf(metafiles: Metafile[]): string {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return ['.', ...[...folders].sort()].map(licenceIn).join('\n\n');
}

function licenceIn(folder: string): string {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').replaceAll('\r', '').trim() : license}`;
}
