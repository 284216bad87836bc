import { describe, expect, it } from 'vitest';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { row, stepTo } from '../inspector/reading.ts';
import { box, boxAt, callout, drag, enter, inlet, middleOf, outlet, pull, wire, wires } from './patching.ts';

describe.skipIf(lacksChromium())('wiring', () => {
  it('draws wires to ports, to boxes and to empty canvas, and refuses one with the reason', async () => {
    const { page } = await openEditor({ model: 'main = skip' });
    await drag(page, outlet(page, 'main'), await middleOf(outlet(page, 'main'), 0, 110));
    await enter(page, 'play(?)');
    await boxAt(page, { x: 800, y: 130 }, 'C4');
    await boxAt(page, { x: 800, y: 330 }, 'skip');

    await pull(page, outlet(page, 'C4'), inlet(page, 'skip'));
    await eventually(() => callout(page).innerText()).toContain('A value cannot start a process');
    await page.mouse.up();
    await drag(page, outlet(page, 'C4'), box(page, 'play(?)'));
    await drag(page, inlet(page, 'skip'), outlet(page, 'main'));
    await eventually(() => wires(page)).toEqual(['main → play(?)', 'C4 → play(?)', 'main → skip']);

    const end = await middleOf(inlet(page, 'skip'), 0, -12);
    await boxAt(page, { x: 1000, y: 250 }, 'play(E4)');
    const onWire = await middleOf(inlet(page, 'skip'), 0, -24);
    await page.mouse.click(onWire.x, onWire.y);
    await drag(page, end, inlet(page, 'play(E4)'));
    await eventually(() => wires(page)).toEqual(['main → play(?)', 'C4 → play(?)', 'main → play(E4)']);
  });

  it('puts a dropped box on a wire, takes it out again, and shows and changes the order of wires', async () => {
    const { page } = await openEditor({ model: 'main = play(C4) || play(E4)' });
    await boxAt(page, { x: 900, y: 300 }, 'next');
    await drag(page, box(page, 'next'), await middleOf(wire(page, 'main → play(C4)')));
    await eventually(() => wires(page)).toEqual(['main → next', 'main → play(E4)', 'next → play(C4)']);
    await page.keyboard.press('Shift+Delete');
    await eventually(() => wires(page)).toEqual(['main → play(C4)', 'main → play(E4)']);
    await page.keyboard.press('t');
    expect(await page.locator('.canvas-turn').count()).toBe(0);

    await box(page, 'play(E4)').click();
    await page.keyboard.press('e');
    await page.keyboard.press('Escape');
    await eventually(() => wires(page)).toEqual(['main → play(E4)', 'main → play(C4)']);
    expect(await wire(page, 'main → play(E4)').textContent()).toBe('1');

    const onWire = await middleOf(wire(page, 'main → play(E4)').locator('.canvas-wire-line'));
    await page.mouse.click(onWire.x, onWire.y);
    await page.keyboard.press('Delete');
    await eventually(() => wires(page)).toEqual(['main → play(C4)']);
    await box(page, 'main').click();
    await box(page, 'play(E4)').click({ modifiers: ['Shift'] });
    await page.keyboard.press('w');
    await eventually(() => wires(page)).toEqual(['main → play(C4)', 'main → play(E4)']);
  });

  it('marks a loop without a delay on its wires, repeats one with a delay, and shares a box', async () => {
    const { page } = await openEditor({ model: 'main = when true do (play(C4) || stretch 2 do skip) || next[3] skip' });
    await drag(page, outlet(page, 'stretch 2'), inlet(page, 'when true'));
    await eventually(() => page.locator('.canvas-wire[data-severity=error]').count()).toBe(2);
    await box(page, 'stretch 2').dblclick();
    await enter(page, 'next[2]');
    await drag(page, outlet(page, 'next[3]'), inlet(page, 'play(C4)'));
    await page.getByText('No problems').waitFor();
    await stepTo(page, 4);
    expect(await row(page, 'notes')).toEqual(['C4', '', 'C4', 'C4', 'C4']);
  });
});
