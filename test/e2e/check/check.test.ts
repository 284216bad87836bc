import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { position, press, row, stepTo } from '../inspector/reading.ts';

const VOICES = `cell step: 0..3 = 0
var high, low: bool
main = !(step := (step + 1) mod 4
  || when step = 2 do (tell low || play(C3))
  || when step >= 1 do prob { 1: (tell high || play(G5)), 3: skip })`;

const subject = (page: Page, name: string) => page.locator('.check-list .row', { hasText: name });
const badges = (page: Page, name: string) => subject(page, name).locator('.badge').allTextContents();
const detail = (page: Page) => page.locator('.check-detail').innerText();

describe.skipIf(lacksChromium())('checking a patch in the editor', () => {
  it('makes a property from a template, finds the run that breaks it, and plays that run', async () => {
    const { page, panel } = await openEditor({ model: VOICES });
    await panel('Check');
    await press(page, 'New property');
    await page.getByLabel('This', { exact: true }).fill('hihg');
    await page.getByLabel('is never in the same unit as').fill('low');
    await eventually(() => page.getByRole('dialog').getByRole('alert').innerText()).toContain('high');
    await page.getByLabel('This', { exact: true }).fill('high');
    await page.keyboard.press('Enter');
    await page.locator('.canvas-box', { hasText: 'property apart = always not (high and low)' }).waitFor();

    await press(page, 'Check all');
    await eventually(() => badges(page, 'apart')).toEqual(['violated']);
    expect(await badges(page, 'No conflict')).toEqual(['holds']);
    expect(await detail(page)).toContain('A run breaks it in unit 2.');

    await press(page, 'Inspect it');
    await eventually(() => row(page, 'step')).toEqual(['0', '1', '2']);
    await panel('Check');
    // The run is over in a moment, so the page itself notes that it was playing.
    await page.evaluate(() => {
      const note = () =>
        document.querySelector('[aria-label="Pause"]') && document.body.setAttribute('data-played', '');
      new MutationObserver(note).observe(document.body, {
        subtree: true,
        childList: true,
        attributeFilter: ['aria-label'],
      });
    });
    await press(page, 'Hear it');
    await page.locator('body[data-played]').getByText('A run that breaks apart').waitFor();
  });

  it('measures and estimates a probability, draws the states, and marks what an edit outdates', async () => {
    const { page, panel } = await openEditor({ model: `${VOICES}\nproperty early = eventually[0..2] high` });
    await panel('Check');
    await subject(page, 'early').click();
    await press(page, 'How likely?');
    await eventually(() => detail(page)).toContain('Its probability is 43.75%.');
    await press(page, 'Estimate');
    await eventually(() => detail(page)).toMatch(/It held in 4\d(\.\d+)?% of 2,000 runs/);

    await press(page, 'State graph');
    const graph = page.getByRole('dialog', { name: 'State graph' });
    await eventually(() => graph.locator('rect').count()).toBe(7);
    await graph.getByRole('button', { name: 'Close' }).click();

    await page.getByRole('textbox', { name: 'Pitches' }).fill('H9');
    await eventually(() => detail(page)).toContain('Out of date');
    await press(page, 'Check all');
    await eventually(() => detail(page)).toContain('"H9" is not a number, a note or a range');
  });

  it('shows progress while the music goes on, and can be cancelled', async () => {
    const endless =
      'input key: 0..127\ncell n: int = 0\nvar x: int\nmain = !(n := n + 1 || tell x = key + 1 || play(60))';
    const { page, panel } = await openEditor({ model: endless });
    await panel('Check');
    await press(page, 'Check all');
    await eventually(() => page.locator('.check [role=status]').innerText()).toMatch(/[\d,]+ states, \d+ units deep/);
    await press(page, 'Play');
    await eventually(async () => Number((await position(page)).replace('unit ', ''))).toBeGreaterThan(3);
    await press(page, 'Cancel');
    await page.getByRole('button', { name: 'Check all' }).waitFor();
    expect(await badges(page, 'No conflict')).toEqual([]);
  });

  it('lets a property watch the live run', async () => {
    const properties = 'property quiet = always not low\nproperty returns = always eventually low';
    const { page, panel } = await openEditor({ model: `${VOICES}\n${properties}` });
    await panel('Check');
    await subject(page, 'returns').click();
    expect(await page.getByRole('button', { name: 'Watch live' }).isDisabled()).toBe(true);
    await subject(page, 'quiet').click();
    await press(page, 'Watch live');
    await stepTo(page, 3);
    await eventually(() => detail(page)).toContain('The live run broke it in unit 2.');
  });
});
