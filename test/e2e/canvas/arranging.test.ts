import { describe, expect, it } from 'vitest';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { box, cornerOf, drag, middleOf, selected, texts, wires } from './patching.ts';

const MODEL = 'def Low = play(C2)\nmain = next (play(C4) || Low)';

describe.skipIf(lacksChromium())('arranging', () => {
  it('selects, drags, nudges, aligns and tidies, each as one step', async () => {
    const { page } = await openEditor({ model: MODEL });
    const [play, low] = [box(page, 'play(C4)'), box(page, 'Low')];
    const [start, lowStart] = [await cornerOf(play), await cornerOf(low)];
    await drag(page, await middleOf(low, 80, 50), await middleOf(play));
    await eventually(() => selected(page)).toEqual(['play(C4)', 'Low']);

    await drag(page, play, await middleOf(play, 100, 60));
    const moved = await cornerOf(play);
    expect(moved.x - start.x).toBeGreaterThan(80);
    expect((await cornerOf(low)).x - lowStart.x).toBe(moved.x - start.x);
    await page.keyboard.press('ControlOrMeta+Z');
    await eventually(() => cornerOf(play)).toEqual(start);

    await low.click();
    await eventually(() => selected(page)).toEqual(['Low']);
    await page.keyboard.press('Shift+ArrowDown');
    await page.keyboard.press('ArrowRight');
    await eventually(() => cornerOf(low)).toEqual({ x: lowStart.x + 8, y: lowStart.y + 40 });
    await play.click({ modifiers: ['Shift'] });
    await low.click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Align left edges' }).click();
    await eventually(async () => (await cornerOf(low)).x).toBe(start.x);
    await page.keyboard.press('Escape');
    await page.keyboard.press('t');
    await eventually(() => cornerOf(low)).toEqual(lowStart);

    await box(page, 'next').click();
    await page.keyboard.press('b');
    await page.keyboard.press('ControlOrMeta+D');
    await eventually(async () => (await wires(page)).filter((label) => label === 'main → next').length).toBe(2);
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.press('Delete');
    await eventually(() => texts(page)).toEqual(['main']);
  });

  it('cuts boxes in one window and pastes them, with their definition, in another', async () => {
    const { page } = await openEditor({ model: MODEL });
    const other = await openEditor({ model: 'main = skip' });
    await page.bringToFront();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.press('ControlOrMeta+X');
    await eventually(() => texts(page)).toEqual(['main']);
    await other.page.bringToFront();
    await other.page.mouse.click(700, 200);
    await other.page.keyboard.press('ControlOrMeta+V');
    await eventually(() => wires(other.page)).toEqual(['main → next', 'next → play(C4)', 'next → Low']);
    await other.page.getByText('No problems').waitFor();
    await box(other.page, 'play(C4)').click();
    await other.page.keyboard.press('ControlOrMeta+C');
    await other.page.keyboard.press('ControlOrMeta+V');
    await eventually(() => box(other.page, 'play(C4)').count()).toBe(2);
  });

  it('finds a box on any tab, and gets about a large one', async () => {
    const voices = Array.from({ length: 120 }, (_, n) => `next[${n}] play(${n})`).join(' || ');
    const { page } = await openEditor({ model: `def Fin = play(C2, velocity: 7)\nmain = ${voices}` });
    const minimap = page.getByRole('img', { name: 'Minimap' });
    await page.keyboard.press('f');
    await page.locator('.canvas-sketch').first().waitFor();
    await drag(page, { x: 205, y: 80 }, { x: 1270, y: 395 });
    await page.keyboard.press('Delete');
    await page.locator('.canvas-sketch').first().waitFor({ state: 'detached' });
    await page.keyboard.press('ControlOrMeta+Z');
    await page.keyboard.press('Escape');
    await page.locator('.canvas-sketch').first().waitFor();
    expect(await minimap.count()).toBe(0);
    await page.keyboard.press('ControlOrMeta+F');
    await page.keyboard.type('next[64]');
    await page.keyboard.press('Escape');
    const painted = await middleOf(box(page, 'next[64]'));
    await page.keyboard.press('Escape');
    await eventually(() => texts(page)).not.toContain('next[64]');
    await page.mouse.move(painted.x, painted.y);
    await box(page, 'next[64]').click();
    await eventually(() => selected(page)).toEqual(['next[64]']);
    await page.keyboard.press('0');
    await minimap.waitFor();
    const before = await texts(page);
    await minimap.click({ position: { x: 30, y: 10 } });
    await eventually(() => texts(page)).not.toEqual(before);
    await page.keyboard.press('m');
    await minimap.waitFor({ state: 'detached' });

    await page.keyboard.press('ControlOrMeta+F');
    await page.keyboard.type('PLAY(119');
    await eventually(() => selected(page)).toEqual(['play(119)']);
    await page.getByRole('textbox', { name: 'Find a box' }).fill('7)');
    await eventually(() => page.locator('.canvas-find output').innerText()).toBe('1 of 13');
    await page.keyboard.press('Shift+Enter');
    await eventually(() => selected(page)).toEqual(['play(C2, velocity: 7)']);
  });
});
