import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { readMidiFile } from '../../../runtime/midi-file/read.ts';
import { ROOT } from '../../peers/talea.ts';
import { eventually, lacksChromium, openEditor } from '../harness.ts';

const PAIRS = 'var x, y: 60..63\nmain = tell x + 1 < y || choose(x, y, order: "given", values: "up")';
const PIGEONS = `var v[]: 0..19
const all = 0..20
main = choose([v[i] for i in all], minimize: total([total([holds(v[i] = v[j]) for j in all if j > i]) for i in all]))`;

const press = (page: Page, name: string) => page.locator('.solve').getByRole('button', { name, exact: true }).click();
const status = (page: Page) => page.locator('.solve .panel-bar [role=status]').innerText();
const listed = (page: Page) => page.locator('.solve-list .code').allInnerTexts();

async function openSolve(options) {
  const editor = await openEditor(options);
  await editor.panel('Solve');
  return editor;
}

describe.skipIf(lacksChromium())('solving in the editor', () => {
  it('finds one, the next and all, and a solution can be heard, saved and kept', async () => {
    const { page, folder, chooseFile } = await openSolve({ model: PAIRS });
    await press(page, 'Domains');
    await eventually(() => page.locator('.solve-domains li').allTextContents()).toEqual(['x60..61', 'y62..63']);
    await press(page, 'Count');
    await eventually(() => status(page)).toBe('3 solutions in all');
    await press(page, 'Solve');
    await eventually(() => listed(page)).toEqual(['60 62']);
    await press(page, 'Next');
    await eventually(() => listed(page)).toEqual(['60 62', '60 63']);
    await press(page, 'All');
    await eventually(() => listed(page)).toEqual(['60 62', '60 63', '61 63']);

    await page.getByRole('listbox', { name: 'Solutions' }).press('End');
    await page.getByRole('img', { name: 'Piano roll: 2 notes' }).waitFor();
    await press(page, 'Hear it');
    await press(page, 'Save as MIDI…');
    await chooseFile('third.mid');
    await eventually(() => existsSync(join(folder, 'third.mid'))).toBe(true);
    const { events } = readMidiFile(readFileSync(join(folder, 'third.mid')));
    expect(events.flatMap(({ message }) => (message.kind === 'on' ? [message.pitch] : []))).toEqual([61, 63]);
    await press(page, 'Add to the patch as a list');
    await page.locator('.canvas-box', { hasText: 'const solution = [61, 63]' }).waitFor();
    await page.locator('.solve').getByText('out of date').waitFor();
  });

  it('marks the rules that clash, until the patch changes', async () => {
    const model =
      'var x, y, z, w: 0..1\nmain = tell x != y || tell w = 1 || tell y != z || tell z != x || choose(x, y, z)';
    const { page } = await openSolve({ model });
    const marked = () => page.locator('.canvas-box[data-activity=clash]').allInnerTexts();
    await press(page, 'Solve');
    await eventually(async () => (await marked()).sort()).toEqual(['tell x != y', 'tell y != z', 'tell z != x']);
    await page.locator('.solve-clash .row').first().click();
    await page.locator('.canvas-box', { hasText: 'tell x != y' }).click();
    await page.keyboard.press('Delete');
    await eventually(marked).toEqual([]);
    await press(page, 'Count');
    await eventually(() => status(page)).toBe('2 solutions in all');
  });

  it('keeps the best so far when it is cancelled or out of time', async () => {
    const { page } = await openSolve({ model: PIGEONS });
    await press(page, 'Best');
    await eventually(() => status(page)).toMatch(/^Searching: the best so far is 1, [\d,]+ dead ends/);
    await press(page, 'Cancel');
    await eventually(() => status(page)).toBe('Cancelled: the best so far is 1');
    await page.getByRole('img', { name: 'Piano roll: 21 notes' }).waitFor();
    await page.getByRole('textbox', { name: 'Seconds' }).fill('0.5');
    await press(page, 'Best');
    await eventually(() => status(page)).toMatch(/^Out of time/);
  });

  it('draws a network', async () => {
    const { page } = await openSolve({ open: join(ROOT, 'patches/k-nets.talea') });
    await press(page, 'Solve');
    const network = page.getByRole('img', { name: /^Network: 4 nodes/ });
    await eventually(() => network.locator('circle + text').allTextContents()).toEqual(['D4', 'F#4', 'A4', 'B4']);
  });
});
