import { describe, expect, it } from 'vitest';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { press, row, stepTo } from '../inspector/reading.ts';
import { box, callout, chain, enter, middleOf, selected } from './patching.ts';

describe.skipIf(lacksChromium())('a running patch', () => {
  it('lights what fired, dims what was blocked, marks a clash and a breakpoint, and shows live shares', async () => {
    const { page } = await openEditor({
      model: `cell n: 0..9 = 1\nvar x: 0..9
        main = !(n := n + 1 || when n = 1 do play(C4) || prob { n: play(C2), 1: play(G2) })
          || next[2] (tell x = 1 || tell x = 2)`,
    });
    const activity = (text: string) => box(page, text).getAttribute('data-activity');
    const shares = () => page.locator('.canvas-share b').allTextContents();
    await stepTo(page, 0);
    await eventually(() => activity('play(C4)')).toBe('fired');
    await eventually(shares).toEqual(['50%', '50%']);
    await stepTo(page, 2);
    await eventually(() => activity('when n = 1')).toBe('blocked');
    expect(await Promise.all(['play(C4)', 'tell x = 1', 'tell x = 2'].map(activity))).toEqual([null, 'clash', 'clash']);
    expect(await shares()).toEqual(['75%', '25%']);

    await box(page, 'play(C4)').click();
    await page.keyboard.press('F9');
    await box(page, 'play(C4)').getByRole('img', { name: 'Breakpoint' }).waitFor();
  });

  it('marks the boxes at which the run goes wrong, until they are mended', async () => {
    const { page } = await openEditor({
      model: 'cell n: 0..9 = 1\nmain = !(n := 0 || play(60 div n)) || next[3] par i in 0..2000000000 { skip }',
    });
    await stepTo(page, 2);
    await eventually(() => box(page, 'play(60 div n)').getAttribute('data-severity')).toBe('warning');
    await box(page, 'play(60 div n)').hover();
    await eventually(() => callout(page).innerText()).toMatch(/^In unit 1, .*zero/);
    await page.keyboard.press('F10');
    await page.getByRole('button', { name: '1 mistake, 1 warning' }).waitFor();
    await page.keyboard.press('F8');
    await eventually(() => callout(page).innerText()).toMatch(/^The run stopped/);
    expect(await selected(page)).toEqual(['par i in 0..2000000000']);
    await page.keyboard.press('Delete');
    await page.getByRole('button', { name: 'No problems' }).waitFor();
  });

  it('takes an edit at the next unit, if asked to', async () => {
    // A bar lasts over three minutes.
    const { page, command } = await openEditor({ model: 'tempo 1.2 division 96 main = !play(C4)' });
    await command('Edits take effect at the next unit');
    await page.keyboard.press('Space');
    await eventually(() => row(page, 'notes')).toContain('C4');
    await box(page, 'play(C4)').dblclick();
    await enter(page, 'play(D4)');
    await eventually(() => row(page, 'notes')).toContain('D4');
  });

  it('sounds the keys by themselves, until that is turned off', async () => {
    const { page } = await openEditor({ model: 'keyboard\nmain = skip' });
    await page.evaluate(() => {
      const { postMessage } = MessagePort.prototype;
      window.struck = [];
      MessagePort.prototype.postMessage = function (order, ...rest) {
        if (order?.kind === 'play' && order.sounds.length > 0) window.struck.push(order.sounds[0].message.pitch);
        postMessage.call(this, order, ...rest);
      };
    });
    const struck = () => page.evaluate(() => window.struck);
    await press(page, 'F#3');
    await eventually(struck).toEqual([54]);
    for (const name of ['Hear the keys', 'Ab3', 'Hear the keys', 'Bb3']) await press(page, name);
    await eventually(struck).toEqual([54, 58]);
  });

  it('gives inputs from a button, a toggle, a slider and the keys', async () => {
    const { page } = await openEditor({
      model: 'input go, pedal: bool\ninput level: 0..100\nmain = !play(midi.pitch)',
      size: [1280, 900],
    });
    await page.mouse.move(950, 120);
    await chain(page, 'button go', 'toggle pedal', 'slider level = 20', 'keyboard');
    await stepTo(page, 0);
    await page.getByRole('button', { name: 'go', exact: true }).first().click();
    await page.getByRole('switch', { name: 'pedal' }).click();
    await page.getByRole('slider', { name: 'level' }).fill('75');
    const key = await middleOf(box(page, 'keyboard').getByRole('button', { name: 'E4' }), 0, 18);
    await page.mouse.click(key.x, key.y);
    await stepTo(page, 2);
    expect(await row(page, 'go')).toEqual(['·', 'true', '·']);
    expect((await row(page, 'pedal')).slice(1)).toEqual(['true', 'true']);
    expect(await row(page, 'level')).toEqual(['20', '75', '75']);
    expect((await row(page, 'notes'))[1]).toBe('E4');
  });
});
