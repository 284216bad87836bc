import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser, startPage } from '../test/e2e/editor.ts';
import setUpScratch from '../test/peers/scratch-setup.ts';
import { buildParts } from './build/parts.ts';

const SCREENSHOT = 'docs/images/editor.png';
const UNITS = 45;
const ICON = 'electron/icon.png';
const ICON_PIXELS = 1024;
/** What macOS leaves around the icons in its Dock. */
const ICON_MARGIN = 100;

/** `npm run picture`: remakes the README's screenshot and the desktop app's icon. */
export default async function picture(): Promise<number> {
  await buildParts(['host', 'renderer']);
  const removeScratch = setUpScratch();
  const browser = await launchBrowser();
  try {
    await takeScreenshot(browser);
    await drawIcon(browser);
  } finally {
    await browser.close();
    removeScratch();
  }
  console.log(`${SCREENSHOT}\n${ICON}`);
  return 0;
}

/** The first example, part way through. */
async function takeScreenshot(browser: Browser): Promise<void> {
  const program = resolve('dist/talea.js');
  const { page, close } = await startPage(browser, { program, size: [1280, 810], scale: 1.5, theme: 'dark' });
  try {
    for (let unit = 0; unit < UNITS; unit++) {
      await page.keyboard.press('F10');
      await page.locator(`td[data-unit="${unit}"][data-state]`).first().waitFor();
    }
    await page.mouse.move(0, 0);
    await page.screenshot({ path: SCREENSHOT, animations: 'disabled' });
  } finally {
    await close();
  }
}

async function drawIcon(browser: Browser): Promise<void> {
  const page = await browser.newPage({ viewport: { width: ICON_PIXELS, height: ICON_PIXELS } });
  const mark = readFileSync('renderer/theme/mark.svg', 'utf8');
  await page.setContent(`<!doctype html><body style="margin: ${ICON_MARGIN}px; overflow: hidden">${mark}`);
  await page.screenshot({ path: ICON, omitBackground: true });
}
