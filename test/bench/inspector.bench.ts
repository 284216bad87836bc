// Whether an hour's run leaves the editor as quick as at the start. The hour's units are played fast, not waited for.
import type { CDPSession, Page } from 'playwright-core';
import { launchBrowser, startPage } from '../e2e/editor.ts';
import { oracleModel } from '../e2e/inspector/oracle-model.ts';

/** An hour of semiquavers at 120 beats a minute. */
const HOUR = Number(process.argv[2] ?? 28_800);
const MEASURED_UNITS = 100;
const SCRUBS = 100;
const VIEWS = ['Notes', 'Arcs'];

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const newestUnit = async (page: Page) => Number(await page.getByRole('slider', { name: 'Unit' }).getAttribute('max'));

async function metric(session: CDPSession, name: string): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find((entry) => entry.name === name)?.value ?? Number.NaN;
}

/** Milliseconds of the processor that the page's main thread takes. */
async function cost(session: CDPSession, action: () => Promise<unknown>): Promise<number> {
  const before = await metric(session, 'ThreadTime');
  await action();
  return 1000 * ((await metric(session, 'ThreadTime')) - before);
}

async function playTo(page: Page, unit: number, tempo: number): Promise<void> {
  await page.getByRole('textbox', { name: 'Tempo' }).fill(String(tempo));
  await page.keyboard.press('Enter');
  await press(page, 'Play');
  const reached = (last: number) => Number(document.querySelector<HTMLInputElement>('[aria-label=Unit]')?.max) >= last;
  await page.waitForFunction(reached, unit, { polling: 100, timeout: 600_000 });
  await press(page, 'Pause');
  await page.getByRole('button', { name: 'Play', exact: true }).waitFor();
}

/** Selects one unit after another, a frame each. */
function scrub(page: Page): Promise<void> {
  return page.evaluate(async (count) => {
    for (let step = 0; step < count; step++) {
      window.dispatchEvent(new KeyboardEvent('keydown', { key: ',' }));
      await new Promise(requestAnimationFrame);
    }
  }, SCRUBS);
}

async function measure(page: Page, session: CDPSession): Promise<Record<string, number>> {
  const figures: Record<string, number> = {};
  const from = await newestUnit(page);
  await press(page, 'Notes');
  const playing = await cost(session, () => playTo(page, from + MEASURED_UNITS, 360));
  figures['playing, ms a unit'] = playing / ((await newestUnit(page)) - from);
  for (const view of VIEWS) {
    await press(page, view);
    figures[`scrubbing with ${view}, ms a step`] = (await cost(session, () => scrub(page))) / SCRUBS;
  }
  await press(page, 'Notes');
  await session.send('HeapProfiler.collectGarbage');
  figures['heap, MB'] = (await metric(session, 'JSHeapUsedSize')) / 1e6;
  return Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, Number(figure.toFixed(1))]));
}

const browser = await launchBrowser();
const editor = await startPage(browser, { model: oracleModel('sum s in 60..67 { Add(i, s) }') });
try {
  const { page } = editor;
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  await playTo(page, 400, 1500);
  const start = await measure(page, session);
  await playTo(page, HOUR, 20_000);
  const end = await measure(page, session);
  console.log(`A Factor Oracle that learns a note in each unit, to unit ${await newestUnit(page)}:`);
  console.table({ 'at the start': start, 'after an hour': end });
} finally {
  await editor.close();
  await browser.close();
}
