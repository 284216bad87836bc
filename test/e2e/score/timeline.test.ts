import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { talea } from '../../peers/talea.ts';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { FIGURE, timelineOf } from './timeline.ts';

const figure = () => openEditor({ files: { 'figure.talea': readFileSync(FIGURE, 'utf8') }, open: 'figure.talea' });

describe.skipIf(lacksChromium())('the timeline', () => {
  test('a score is composed, performed with the pad, saved and run', async () => {
    const { page, command, chooseFile, folder } = await openEditor({ model: 'main = skip' });
    const timeline = timelineOf(page);
    await command('Interactive score');
    await page.getByText('An empty score').waitFor();

    await page.keyboard.press('i');
    await timeline.drag(await timeline.at(0, 0), await timeline.at(8, 0));
    await eventually(() => timeline.dates('I1')).toBe('units 0 to 8');
    await page.keyboard.press('e');
    await page.mouse.click(...(await timeline.at(8, 0)));
    await eventually(() => timeline.dates('E1')).toBe('at unit 8');
    await page.mouse.dblclick(...(await timeline.at(12, 1)));
    await timeline.details.getByLabel('Pitch').fill('67');
    await page.keyboard.press('Enter');
    await timeline.relate('I1', 'meets', 'E1');
    await timeline.relate('E1', 'meets', 'T1');
    await eventually(async () => [await timeline.dates('E1'), await timeline.dates('T1')]).toEqual([
      'at unit 8',
      'units 8 to 12',
    ]);

    await timeline.stepTo(1);
    await page.getByRole('button', { name: 'Give pedal' }).click();
    await timeline.stepTo(5);
    await page.getByRole('img', { name: 'Window of E1, units 4 to 16, open' }).waitFor();
    await page.getByRole('button', { name: 'Give pedal' }).click();
    await timeline.stepTo(6);
    expect([await timeline.dates('I1'), await timeline.dates('T1')]).toEqual(['units 0 to 6', 'units 6 to 10']);
    expect(await page.getByRole('img', { name: /^Window/ }).count()).toBe(0);

    await page.keyboard.press('ControlOrMeta+Shift+S');
    await chooseFile('made.talea');
    await eventually(() => talea(['run', join(folder, 'made.talea'), '--json']).stdout).toMatch(
      /"unit":16,.*"pitch":67/,
    );
  });

  test('a drag takes the related objects along, stops at their limits, and undoes as one step', async () => {
    const { page } = await figure();
    const timeline = timelineOf(page);
    await timeline.shape('T2').click();
    await timeline.details.getByText('May lie from unit 6 to 22.').waitFor();

    await timeline.move('T5', 8);
    await eventually(() => timeline.dates('T2')).toBe('units 12 to 22');
    await timeline.details.getByLabel('Name').waitFor();
    await eventually(() => timeline.details.getByLabel('Start').inputValue()).toBe('12');
    expect([await timeline.dates('T4'), await timeline.dates('T1')]).toEqual(['at unit 12', 'units 4 to 16']);
    await page.keyboard.press('ControlOrMeta+Z');
    await eventually(() => timeline.dates('T2')).toBe('units 9 to 22');

    await timeline.move('T5', -2, false);
    await eventually(() => timeline.dates('T3')).toBe('units 4 to 7');
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await eventually(() => timeline.dates('T3')).toBe('units 4 to 9');

    await timeline.drag(await timeline.at(15.9, 1), await timeline.at(17.9, 1));
    await eventually(() => timeline.details.getByLabel('Duration').inputValue()).toBe('14');
    await page.keyboard.press('Shift+ArrowLeft');
    await eventually(() => timeline.dates('T1')).toBe('units 4 to 17');
  });

  test('an impossible relation is refused, and the ones in its way are marked', async () => {
    const { page } = await figure();
    await timelineOf(page).relate('T1', 'before', 'T2');
    await eventually(() => page.getByRole('alert').filter({ hasText: 'cannot hold' }).textContent()).toContain(
      '“T1 before T2” cannot hold',
    );
    const marked = await page.locator('[data-state=clash] title').allTextContents();
    expect(marked).toEqual(['T4 meets T2']);
    expect(await page.locator('.score-relation').count()).toBe(9);
  });

  test('objects nest, and a mistake in one is shown on it', async () => {
    const { page, panel } = await figure();
    const timeline = timelineOf(page);
    await page.mouse.dblclick(...(await timeline.at(17, 1)));
    await eventually(() => timeline.details.getByLabel('Inside').locator('option:checked').textContent()).toBe('T7');
    await page.keyboard.press('p');
    await page.mouse.click(...(await timeline.at(18, 1)));
    await eventually(() => timeline.dates('P1')).toBe('at unit 18');

    await timeline.shape('T8').click();
    await timeline.details.getByRole('button', { name: 'Process' }).click();
    await timeline.details.getByLabel('Runs').fill('Nowhere');
    await page.keyboard.press('Enter');
    await page.getByRole('tab', { name: 'main' }).click();
    await panel('Problems');
    await page
      .getByRole('button', { name: /Nowhere/ })
      .first()
      .click();
    await eventually(() => timeline.shape('T8').getAttribute('aria-pressed')).toBe('true');
    await page.keyboard.press('Delete');
    await eventually(() => timeline.shape('P1').count()).toBe(0);
  });
});
