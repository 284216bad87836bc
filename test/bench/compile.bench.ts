// How compiling grows with a patch, in Chromium: ten times the boxes should take at most twelve times as long.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { launchBrowser } from '../e2e/editor.ts';
import { SHAPES } from './compile/shapes.ts';

const [job = 'compile', ...shapes] = process.argv.slice(2);
const BOXES_A_TURN = 40_000;
const WARMING_TURNS = 3;
const TURNS = job === 'apply text' ? 3 : 12;

// The editor keeps its compiler private, so this is built beside it, with the same settings.
const { output } = await build({
  logLevel: 'error',
  build: {
    write: false,
    license: false,
    rolldownOptions: { input: fileURLToPath(new URL('compile/in-page.ts', import.meta.url)) },
  },
});

/** A page for each size: a heap that has met the large patch is slower with the small one, which flatters the ratio. */
async function prepare(shape: string, boxes: number) {
  const page = await browser.newPage();
  await page.addScriptTag({ type: 'module', content: output[0].code });
  await page.waitForFunction(() => 'timer' in globalThis);
  const timer = await page.evaluateHandle((given) => globalThis.timer(...given), [job, shape, boxes]);
  return { page, time: () => timer.evaluate((time, runs) => time(runs), BOXES_A_TURN / boxes) };
}

const browser = await launchBrowser();
console.log(`| ${job} | 1,000 boxes | 10,000 boxes | Ratio |\n|---|---|---|---|`);
for (const shape of shapes.length > 0 ? shapes : SHAPES) {
  const sizes = [await prepare(shape, 1000), await prepare(shape, 10_000)];
  const means = [0, 0];
  for (let turn = -WARMING_TURNS; turn < TURNS; turn++) {
    for (const [size, { time }] of sizes.entries()) {
      const taken = await time();
      if (turn >= 0) means[size] += taken / TURNS;
    }
  }
  const [few, many] = means;
  console.log(`| ${shape} | ${few.toFixed(1)} ms | ${many.toFixed(0)} ms | ${(many / few).toFixed(1)} |`);
  for (const { page } of sizes) await page.close();
}
await browser.close();
