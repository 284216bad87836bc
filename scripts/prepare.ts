import { buildParts } from './build/parts.ts';

/** npm runs this before it packs, and when Talea is installed from git. */
export default async function prepare(): Promise<number> {
  // `npm start` and `npm test` install first and then build what they need.
  if (!process.env.TALEA_BUILD_LATER) await buildParts();
  return 0;
}
