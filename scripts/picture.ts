import { resolve } from 'node:path';
import { launchBrowser, startPage } from '../test/e2e/editor.ts';
import setUpScratch from '../test/peers/scratch-setup.ts';
import { buildParts } from './build/parts.ts';

const PICTURE = 'docs/images/editor.png';
const UNITS = 45;

/** `npm run picture`: takes the README's picture of the editor, with the first example part way through. */
export default async function picture(): Promise<number> {
  await buildParts(['host', 'renderer']);
  const removeScratch = setUpScratch();
  const browser = await launchBrowser();
  try {
    const program = resolve('dist/talea.js');
    const { page, close } = await startPage(browser, { program, size: [1280, 810], scale: 1.5, theme: 'dark' });
    try {
      for (let unit = 0; unit < UNITS; unit++) {
        await page.keyboard.press('F10');
        await page.locator(`td[data-unit="${unit}"][data-state]`).first().waitFor();
      }
      await page.mouse.move(0, 0);
      await page.screenshot({ path: PICTURE, animations: 'disabled' });
    } finally {
      await close();
    }
  } finally {
    await browser.close();
    removeScratch();
  }
  console.log(PICTURE);
  return 0;
}
