// Dragging a box in the built editor, with 50 boxes and with 1,000; and laying out 1,000 boxes and 10,000.
import type { Page } from 'playwright-core';
import { textToPatch } from '../../compiler/convert/text-to-patch.ts';
import { layOut } from '../../compiler/layout/lay-out.ts';
import { writePatch } from '../../compiler/patch/file.ts';
import type { Patch } from '../../compiler/patch/patch.ts';
import { launchBrowser, startPage } from '../e2e/editor.ts';

const FRAMES = Number(process.argv[2] ?? 120);

/** Voices of five boxes on one tab. Every guard is tried in every unit, and one voice in four sounds. */
function piece(boxes: number): Patch {
  const voices = Array.from(
    { length: Math.round((boxes - 5) / 5) },
    (_, n) => `when step mod 4 = ${n % 4} do next prob { 3: play(${48 + (n % 24)}), 1: skip }`,
  );
  return textToPatch(`cell step: 0..15 = 0\nvar x: bool\nmain = !(step := (step + 1) mod 16 || ${voices.join(' || ')})`)
    .value as Patch;
}

/** Moves the mouse once a frame. Gives the time from frame to frame, and the page's own work in each, in ms. */
async function drag(page: Page): Promise<{ frame: number; work: number }> {
  // Finding a box selects it and brings it into sight.
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type('play(50');
  await page.keyboard.press('Escape');
  const box = await page.locator('.canvas-box[data-selected]').boundingBox();
  if (!box) throw new Error('No box is in sight.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const circle = async (frames: number) => {
    for (let n = 0; n < frames; n++) await page.mouse.move(640 + 120 * Math.cos(n / 3), 250 + 60 * Math.sin(n / 3));
  };
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const worked = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? 0;

  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 5, y);
  await circle(FRAMES / 4);
  if ((await page.locator('.react-flow__node.dragging').count()) !== 1)
    throw new Error('The box is not being dragged.');
  const [workBefore, start] = [await worked(), performance.now()];
  await circle(FRAMES);
  const figures = {
    frame: (performance.now() - start) / FRAMES,
    work: (1000 * ((await worked()) - workBefore)) / FRAMES,
  };
  await page.mouse.up();
  await page.keyboard.press('ControlOrMeta+Z');
  await session.detach();
  return figures;
}

async function dragging(boxes: number): Promise<Map<string, { frame: number; work: number }>> {
  const editor = await startPage(browser, { files: { 'piece.talea': writePatch(piece(boxes)) }, open: 'piece.talea' });
  const { page } = editor;
  const figures = new Map();
  for (const [view, key] of [
    ['at 100%', '0'],
    ['all in sight', 'f'],
  ]) {
    await page.keyboard.press(key);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    figures.set(`${view}, stopped`, await drag(page));
    await page.keyboard.press('Space');
    await page.locator('.transport-position', { hasText: /unit ([4-9]|\d\d)/ }).waitFor();
    figures.set(`${view}, playing`, await drag(page));
    await page.keyboard.press('Shift+Space');
  }
  await editor.close();
  return figures;
}

const browser = await launchBrowser();
const [small, large] = [await dragging(50), await dragging(1000)];
await browser.close();
console.log('| Dragging | Frame, 50 boxes | 1,000 | Ratio | Work in a frame, 50 boxes | 1,000 | Ratio |');
console.log('|---|---|---|---|---|---|---|');
for (const [name, few] of small) {
  const many = large.get(name) ?? few;
  const cells = (['frame', 'work'] as const).flatMap((figure) => [
    `${few[figure].toFixed(1)} ms`,
    `${many[figure].toFixed(1)} ms`,
    (many[figure] / few[figure]).toFixed(2),
  ]);
  console.log(`| ${[name, ...cells].join(' | ')} |`);
}

for (const boxes of [1000, 10_000]) {
  const patch = piece(boxes);
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    layOut(patch);
    return performance.now() - start;
  });
  console.log(`Laying out ${boxes} boxes: ${Math.min(...times).toFixed(0)} ms`);
}
