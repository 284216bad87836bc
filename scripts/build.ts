import { buildParts, PARTS } from './build/parts.ts';

/** `npm run build [-- PART…]`. */
export default async function build(names: string[]): Promise<number> {
  const unknown = names.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  await buildParts(names.length > 0 ? names : undefined);
  return 0;
}
