// How compiling grows with a patch, in Chromium: ten times the boxes should take at most twelve times as long.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { writePatch } from '../../compiler/patch/file.ts';
import { launchBrowser, startPage } from '../e2e/editor.ts';
import { patchOf, SHAPES } from './compile/shapes.ts';

interface Trial {
  /** Gives the time of compiling in ms, and of the whole edit if there is one. */
  turn(): Promise<number[]>;
  close(): Promise<void>;
}

const [only, ...shapes] = process.argv.slice(2);
const browser = await launchBrowser();

/** Undoes or redoes a new box in the built editor, which times its own compiling. */
async function inEditor(shape: string, boxes: number): Promise<Trial> {
  const files = { 'piece.talea': writePatch(patchOf(shape, boxes)) };
  const { page, close } = await startPage(browser, { files, open: 'piece.talea' });
  for (const key of ['Alt+ArrowDown', 'n']) await page.keyboard.press(key);
  await page.getByRole('textbox', { name: 'Box text' }).fill('skip');
  await page.keyboard.press('Enter');
  await page.locator('.document-name', { hasText: 'edited' }).waitFor();
  let undone = false;
  async function turn(): Promise<number[]> {
    await page.evaluate(() => performance.clearMeasures());
    await page.keyboard.press(undone ? 'ControlOrMeta+Shift+Z' : 'ControlOrMeta+Z');
    undone = !undone;
    return page.evaluate(
      async (rest) => {
        await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
        const [{ startTime, duration }] = performance.getEntriesByName('compile');
        const whole = performance.now() - startTime;
        await new Promise((rested) => setTimeout(rested, rest));
        return [duration, whole];
        // The engine and the autosave take the edit meanwhile, and would else share the cores with the next.
      },
      350 + boxes / 20,
    );
  }
  return { turn, close };
}

/** The compiler alone, built as the editor is, on 40,000 boxes in a row: a small patch then never leaves the cache. */
async function inLoop(shape: string, boxes: number): Promise<Trial> {
  const input = fileURLToPath(new URL('compile/in-page.ts', import.meta.url));
  const { output } = await build({
    logLevel: 'error',
    build: { write: false, license: false, rolldownOptions: { input } },
  });
  const page = await browser.newPage();
  await page.addScriptTag({ type: 'module', content: output[0].code });
  await page.waitForFunction(() => 'timer' in globalThis);
  const timer = await page.evaluateHandle((given) => globalThis.timer(...given), [shape, boxes]);
  return { turn: () => timer.evaluate((time, runs) => [time(runs)], 40_000 / boxes), close: () => page.close() };
}

const WARMING_TURNS = 4;
const TURNS = 16;

for (const [method, prepare] of Object.entries({ editor: inEditor, loop: inLoop })) {
  if (only && only !== method) continue;
  console.log(`| ${method} | 1,000 boxes | 10,000 boxes | Ratio |\n|---|---|---|---|`);
  for (const shape of shapes.length > 0 ? shapes : SHAPES) {
    // A page for each size: a heap that has met the large patch is slower with the small one.
    const trials = [await prepare(shape, 1000), await prepare(shape, 10_000)];
    const means: number[][] = [];
    for (let turn = -WARMING_TURNS; turn < TURNS; turn++) {
      for (const [size, trial] of trials.entries()) {
        for (const [figure, time] of (await trial.turn()).entries()) {
          means[figure] ??= [0, 0];
          if (turn >= 0) means[figure][size] += time / TURNS;
        }
      }
    }
    for (const [figure, [few, many]] of means.entries()) {
      const name = figure === 0 ? shape : `${shape}, the whole edit`;
      console.log(`| ${name} | ${few.toFixed(1)} ms | ${many.toFixed(0)} ms | ${(many / few).toFixed(1)} |`);
    }
    for (const trial of trials) await trial.close();
  }
}
await browser.close();
