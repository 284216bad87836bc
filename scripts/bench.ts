import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import setUpScratch from '../test/peers/scratch-setup.ts';
import { expandGlobs } from './build/glob-plugin.ts';
import { NODE_BUNDLE } from './build/host.ts';
import { buildParts } from './build/parts.ts';
import { runNode } from './run-node.ts';

const FOLDER = 'test/bench';
const ENDING = '.bench.ts';

/** A benchmark is bundled as the product is, but each of its files still finds what lies beside its source. */
const keepPlaces: Plugin = {
  name: 'keep-places',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = expandGlobs(readFileSync(path, 'utf8'), path);
      return { contents: source.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))), loader: 'ts' };
    });
  },
};

/** `npm run bench [-- TOPIC [OPERAND…]]`. */
export default async function bench([topic, ...operands]: string[]): Promise<number> {
  const files = readdirSync(FOLDER).filter((name) => name.endsWith(ENDING));
  const topics = files.map((name) => name.slice(0, -ENDING.length));
  if (topic && !topics.includes(topic)) throw new Error(`The topics are: ${topics.join(', ')}.`);
  let worst = 0;
  for (const name of topic ? [topic] : topics) {
    console.log(`\n# ${name}\n`);
    worst = Math.max(worst, await runTopic(name, operands));
  }
  return worst;
}

async function runTopic(topic: string, operands: string[]): Promise<number> {
  const outfile = `node_modules/.cache/talea/${topic}-${process.pid}.bench.mjs`;
  const { metafile } = await build({
    ...NODE_BUNDLE,
    entryPoints: [`${FOLDER}/${topic}${ENDING}`],
    outfile,
    packages: 'external',
    plugins: [keepPlaces],
    metafile: true,
  });
  const usesBrowser = metafile.outputs[outfile].imports.some(({ path }) => path === 'playwright-core');
  await buildParts(usesBrowser ? ['host', 'renderer'] : ['host']);
  const removeScratch = setUpScratch();
  try {
    return await runNode(['--expose-gc', outfile, ...operands]);
  } finally {
    removeScratch();
    rmSync(outfile);
  }
}
