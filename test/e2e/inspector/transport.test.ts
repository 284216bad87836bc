import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { textToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { writePatch } from '../../../compiler/patch/file.ts';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { cell, playPast, position, press, row, setNumber, stepTo, store, why } from './reading.ts';

const COUNTING = 'cell n: int = 0 var x: int main = !(n := n + 1 || tell x = 0 - n || when n mod 4 = 2 do play(60))';
const RANDOM = 'var x: 0..9999 main = !sum v in 0..9999 { tell x = v }';

const box = (page: Page, text: string) =>
  page.locator('.canvas-box').filter({ has: page.getByText(text, { exact: true }) });

async function retype(page: Page, text: string, into: string): Promise<void> {
  await box(page, text).dblclick();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(into);
  await page.keyboard.press('Enter');
}

async function pause(page: Page): Promise<void> {
  await press(page, 'Pause');
  await page.getByRole('button', { name: 'Play', exact: true }).waitFor();
}

function withControls(model: string, controls: string[]): Record<string, string> {
  const patch = textToPatch(model).value;
  patch.tabs[0].boxes.push(...controls.map((text, place) => ({ id: `control${place}`, text, x: -400, y: 90 * place })));
  return { 'piece.talea': writePatch(patch) };
}

describe.skipIf(lacksChromium())('running a patch in the editor', () => {
  it('plays, pauses, steps and stops, and lights the boxes of the selected unit', async () => {
    const { page } = await openEditor({ model: COUNTING });
    await page.keyboard.press('Space');
    await playPast(page, 3);
    await pause(page);
    const paused = Number((await position(page)).replace('unit ', ''));
    await press(page, 'Step');
    await eventually(() => position(page)).toBe(`unit ${paused + 1}`);

    const activities = () =>
      Promise.all(['when n mod 4 = 2', 'play(60)'].map((text) => box(page, text).getAttribute('data-activity')));
    await page.getByRole('slider', { name: 'Unit' }).fill('2');
    expect(await activities()).toEqual(['fired', 'fired']);
    await page.keyboard.press(',');
    expect(await activities()).toEqual(['blocked', null]);
    await box(page, 'when n mod 4 = 2').click();
    expect(await why(page).innerText()).toMatch(/it is false.\s+n = 1/);

    await press(page, 'Stop');
    await eventually(() => position(page)).toBe('stopped');
    expect(await activities()).toEqual([null, null]);
    await stepTo(page, 1);
    expect(await row(page, 'n')).toEqual(['0', '1']);
  });

  it('repeats a run with its seed, and goes on from a past unit with the same seed or a new one', async () => {
    const { page, command } = await openEditor({ model: RANDOM });
    const restart = async (seed: number) => {
      await press(page, 'Stop');
      await eventually(() => position(page)).toBe('stopped');
      await setNumber(page, 'Seed', seed);
      await stepTo(page, 5);
      return row(page, 'x');
    };
    const first = await restart(5);
    expect(await restart(6)).not.toEqual(first);
    expect(await restart(5)).toEqual(first);

    await press(page, 'Unit 3');
    await command('Go back to before this unit');
    await eventually(() => row(page, 'x')).toEqual(first.slice(0, 3));
    await stepTo(page, 5);
    expect(await row(page, 'x')).toEqual(first);

    await press(page, 'Unit 3');
    await press(page, 'Go on from this unit with a new seed');
    await playPast(page, 5);
    await pause(page);
    await page.getByRole('slider', { name: 'Unit' }).fill('0');
    const second = await row(page, 'x');
    expect(second.slice(0, 3)).toEqual(first.slice(0, 3));
    expect(second.slice(3, 6)).not.toEqual(first.slice(3, 6));
    await press(page, 'Unit 3');
    expect(await why(page).innerText()).toMatch(/went on from here with seed \d+/);
  });

  it('pauses at a breakpoint on a box or a condition, and explains a condition that it cannot read', async () => {
    const { page } = await openEditor({ model: COUNTING });
    await box(page, 'play(60)').click();
    await page.keyboard.press('F9');
    await page.keyboard.press('Space');
    await why(page).getByText('A box with a breakpoint ran.').waitFor();
    expect(await position(page)).toBe('unit 2');

    await press(page, 'Breakpoints 1');
    await press(page, 'Remove the breakpoint on play(60)');
    const field = page.getByRole('textbox', { name: 'Pause when' });
    await field.fill('m > 8');
    await field.press('Enter');
    expect(await page.getByRole('region', { name: 'Breakpoints' }).getByRole('alert').innerText()).toMatch(/\bm\b/);
    await field.fill('n > 8');
    await field.press('Enter');
    await press(page, 'Play');
    await why(page).getByText('“n > 8” became true').waitFor();
    expect(await position(page)).toBe('unit 9');
  });

  it('takes an edit at the next bar, and plays on through one that does not compile', async () => {
    const { page } = await openEditor({ model: COUNTING });
    await setNumber(page, 'Tempo', 400);
    await press(page, 'Play');
    await playPast(page, 1);
    await retype(page, 'tell x = 0 - n', 'tell x = 1 +');
    await page.getByText('The last version without mistakes plays on').waitFor();
    await playPast(page, Number((await position(page)).replace('unit ', '')) + 16);
    expect((await row(page, 'x')).at(-1)).toMatch(/^-\d+$/);

    await setNumber(page, 'Tempo', 420);
    await eventually(() => page.getByText(/^Tempo now/).count()).toBe(0);
    await retype(page, 'tell x = 1 +', 'tell x = n');
    await eventually(async () => (await row(page, 'x')).at(-1)).toMatch(/^\d+$/);
    await pause(page);
    const slider = page.getByRole('slider', { name: 'Unit' });
    let bar = 16 * Math.floor(Number(await slider.inputValue()) / 16);
    for (
      await slider.fill(String(bar));
      (await store(page).locator('[data-mark="change"], [data-mark="warning"][title*="edit"]').count()) === 0;
    ) {
      bar -= 16;
      await slider.fill(String(bar));
    }
    expect(await cell(page, 'x', bar).textContent()).toBe(String(bar));
    await slider.fill(String(bar - 1));
    expect(await cell(page, 'x', bar - 1).textContent()).toBe(String(1 - bar));
  });

  it('takes inputs from the controls, and finds the run, its history and its sliders after a reload', async () => {
    const files = withControls('input level: 0..100 input go, pedal: bool main = !let p = midi.pitch do play(p + 7)', [
      'slider level = 80',
      'button go',
      'toggle pedal',
      'keyboard',
    ]);
    const { page } = await openEditor({ files, open: 'piece.talea' });
    await stepTo(page, 0);
    await page.getByRole('slider', { name: 'level' }).fill('30');
    await press(page, 'go');
    await press(page, 'C4');
    await stepTo(page, 2);
    expect(await row(page, 'notes')).toEqual(['', 'G4', '']);
    expect(await row(page, 'go')).toEqual(['·', 'true', '·']);
    expect(await row(page, 'pedal')).toEqual(['false', 'false', 'false']);
    await page.getByRole('img', { name: 'Piano roll: 1 note played, 1 heard' }).waitFor();

    await press(page, 'Play');
    await playPast(page, 2);
    await page.reload();
    await pause(page);
    await page.getByRole('slider', { name: 'Unit' }).fill('0');
    expect((await row(page, 'level')).slice(0, 4)).toEqual(['80', '30', '30', '30']);
    expect(await page.getByRole('slider', { name: 'level' }).inputValue()).toBe('30');
    expect(await store(page).locator('[data-mark="change"]').count()).toBe(0);
  });

  it('names the box that stopped the run, and forgets the run when another patch is opened', async () => {
    const { page, command } = await openEditor({ model: 'main = play(60) || next par i in 0..2000000000 { skip }' });
    await press(page, 'Play');
    await page.getByText(/^The run stopped/).waitFor();
    await press(page, 'Show the box');
    expect(await page.locator('.canvas-box[data-selected]').innerText()).toMatch(/^par i/);
    expect(await row(page, 'notes')).toEqual(['C4']);
    await command('New patch');
    await eventually(() => row(page, 'notes')).toEqual([]);
  });
});
