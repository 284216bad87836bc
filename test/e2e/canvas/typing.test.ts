import { describe, expect, it } from 'vitest';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { box, boxAt, callout, chain, cornerOf, enter, middleOf, texts, wires } from './patching.ts';

describe.skipIf(lacksChromium())('making boxes', () => {
  it('chains boxes from the keyboard, with completion, and undoes each in one step', async () => {
    const { page } = await openEditor({ model: 'input level: 0..127\nmain = skip' });
    await page.keyboard.press('Alt+ArrowDown');
    await page.keyboard.press('n');
    await page.keyboard.type('wh');
    await eventually(() => page.getByRole('option').first().innerText()).toMatch(/when\s+Starts what is below/);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await chain(page, '> 3');
    await page.keyboard.press('n');
    await page.keyboard.type('lev');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    await eventually(() => wires(page)).toEqual(['main → when', '> 3 → when', 'level → > 3']);
    expect(await page.locator('.canvas-wire[data-kind=value]').count()).toBe(2);
    expect((await cornerOf(box(page, 'level'))).y).toBeLessThan((await cornerOf(box(page, '> 3'))).y);

    await page.keyboard.press('n');
    await page.keyboard.type('n t c');
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+Z');
    await eventually(async () => (await texts(page)).slice(2)).toEqual(['when', '> 3']);
    await page.keyboard.press('ControlOrMeta+Shift+Z');
    await eventually(() => wires(page)).toContain('level → > 3');
  });

  it('takes boxes from a double-click and from the palette, and keeps markup as text', async () => {
    const { page } = await openEditor({ model: 'main = skip' });
    const palette = page.locator('.canvas-palette');
    await box(page, 'main').click();
    const below = await middleOf(box(page, 'main'), 0, 70);
    await page.mouse.dblclick(below.x, below.y);
    await enter(page, '!');
    await palette.getByRole('button', { name: 'play', exact: true }).click();
    await page.keyboard.press('Enter');
    await eventually(() => wires(page)).toEqual(['main → !', '! → play(C4)']);

    const onWire = await middleOf(page.locator('.canvas-wire-line').first());
    await palette
      .getByRole('button', { name: 'next', exact: true })
      .dragTo(page.locator('body'), { targetPosition: onWire });
    await enter(page, 'next[2]');
    await eventually(() => wires(page)).toEqual(['main → next[2]', '! → play(C4)', 'next[2] → !']);

    await page.getByRole('textbox', { name: 'Search boxes' }).fill('unl');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('textbox', { name: 'Box text' }).inputValue()).toBe('unless');
    await page.keyboard.press('Escape');
    await boxAt(page, { x: 900, y: 130 }, '// <b>soft</b>');
    expect(await box(page, '<b>soft</b>').getAttribute('data-look')).toBe('comment');
    await box(page, 'play(C4)').dblclick();
    await page.getByRole('textbox', { name: 'Box text' }).fill('play(E4)');
    await page.mouse.click(1000, 300);
    await box(page, 'play(E4)').waitFor();
  });

  it('shows a mistake while it is typed and afterwards, and fixes it in one click', async () => {
    const { page } = await openEditor({ model: 'var pitch: 0..127\nmain = skip' });
    await box(page, 'main').click();
    await page.keyboard.press('n');
    await page.keyboard.type('tell pich = 60');
    await eventually(() => page.locator('.canvas-editor .canvas-error').allInnerTexts()).toEqual(['pich']);
    await page.getByRole('button', { name: 'Change to pitch' }).click();
    await box(page, 'tell pitch = 60').waitFor();

    await box(page, 'main').click();
    await chain(page, 'tell loud = 90');
    expect(await box(page, 'tell loud = 90').getAttribute('data-severity')).toBe('error');
    expect(await callout(page).innerText()).toContain('loud is not declared');
    await callout(page).getByRole('button', { name: 'Declare loud' }).click();
    await page.getByText('No problems').waitFor();
    expect((await texts(page)).at(-1)).toMatch(/^var loud/);

    await boxAt(page, { x: 1000, y: 330 }, 'frobnicate 3 )');
    expect(await box(page, 'frobnicate 3 )').getAttribute('data-look')).toBe('broken');
  });

  it('encapsulates, opens the definition, and renames names with their uses', async () => {
    const { page } = await openEditor({ model: 'const root = 60\nmain = let p = root do next play(p)' });
    await box(page, 'next').click();
    await page.keyboard.press('ControlOrMeta+G');
    await page.getByRole('textbox', { name: 'Name' }).fill('Echo');
    await page.keyboard.press('Enter');
    await eventually(() => wires(page)).toContain('let p = root → Echo(p)');

    await box(page, 'let p = root').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Rename root…' }).click();
    await page.getByRole('textbox', { name: 'Name' }).fill('tonique');
    await page.keyboard.press('Enter');
    await eventually(async () => (await texts(page)).sort()).toEqual([
      'Echo(p)',
      'const tonique = 60',
      'let p = tonique',
      'main',
    ]);

    await box(page, 'Echo(p)').getByText('Echo', { exact: true }).dblclick();
    await eventually(() => wires(page)).toEqual(['def Echo(p) → next', 'next → play(p)']);
    await box(page, 'def Echo(p)').dblclick();
    await enter(page, 'def Reply(p)');
    await page.keyboard.press('PageUp');
    await box(page, 'Reply(p)').waitFor();
    await page.getByText('No problems').waitFor();
  });
});
