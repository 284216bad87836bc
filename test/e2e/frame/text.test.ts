import { describe, expect, it } from 'vitest';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { box, expectTitle, openSaved, retype, savedBoxes } from './user.ts';

const MODEL = 'var pitch: 0..127\nmain = !(tell pitch = 60 || when pitch > 50 do play(pitch))';

async function shownText(page) {
  return (await page.locator('.view-lines').innerText()).replaceAll('\u00a0', ' ');
}

async function typeAtEnd(page, text) {
  await page.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(text);
}

describe.skipIf(lacksChromium())('the text view', () => {
  it('loads Monaco only when it is asked for, and after the canvas', async () => {
    const editor = await openEditor({ model: MODEL });
    const { page } = editor;
    await retype(page, 'tell pitch = 60', 'tell pitch = 61');
    expect(await page.evaluate(() => 'MonacoEnvironment' in self)).toBe(false);
    const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(fetched.filter((name) => /TextPanel|editor\.worker/.test(name))).toEqual([]);
    await editor.panel('Text');
    await eventually(() => shownText(page)).toContain('tell pitch = 61');

    // The panel is open at the next start; the canvas must work though Monaco never comes.
    await page.route(/TextPanel.*\.js/, () => undefined);
    page.on('dialog', (dialog) => dialog.accept());
    await page.reload({ waitUntil: 'commit' });
    await page.getByRole('tabpanel', { name: 'Text' }).getByText('Loading…').waitFor();
    await retype(page, 'tell pitch = 61', 'tell pitch = 62');
  });

  it('marks mistakes, completes and explains, and applying keeps the places of the other boxes', async () => {
    const editor = await openSaved(MODEL);
    const { page } = editor;
    await box(page, 'play(pitch)').click();
    await page.keyboard.press('Shift+ArrowRight');
    await page.keyboard.press('ControlOrMeta+S');
    await expectTitle(page, 'piece.talea');
    const before = savedBoxes(editor);

    await editor.panel('Text');
    await page.locator('.view-line').getByText('when').hover();
    await page
      .locator('.monaco-hover')
      .getByText(/as soon as/)
      .waitFor();
    const colourOf = (word) =>
      page
        .locator('.view-line')
        .getByText(word)
        .first()
        .evaluate((span) => getComputedStyle(span).color);
    expect(await colourOf('when')).not.toBe(await colourOf('play'));

    await typeAtEnd(page, '|| next play(pit');
    await page.locator('.squiggly-error').first().waitFor();
    await page.locator('.text-mistake', { hasText: 'pitch' }).waitFor();
    await page.locator('.suggest-widget').getByText('pitch', { exact: true }).first().waitFor();
    await page.keyboard.press('Tab');
    await page.keyboard.type(' + 12');
    await page.locator('.text-mistake').waitFor({ state: 'hidden' });
    expect(await page.locator('.transport-position').getAttribute('data-state')).toBe('stopped');

    await page.keyboard.press('ControlOrMeta+Enter');
    await box(page, 'play(pitch + 12)').waitFor();
    await page.keyboard.press('ControlOrMeta+S');
    await expectTitle(page, 'piece.talea');
    expect(savedBoxes(editor)).toEqual(expect.arrayContaining(before));

    await editor.command('Undo apply text');
    await eventually(() => shownText(page)).not.toContain('+ 12');
  });

  it('leaves the patch alone while the text cannot be read, and keeps that text', async () => {
    const editor = await openSaved(MODEL);
    const { page } = editor;
    await editor.panel('Text');
    await typeAtEnd(page, '|| || oops ');
    await page.getByRole('button', { name: 'Apply' }).click();
    await page.getByText('the patch is unchanged').waitFor();
    page.on('dialog', (dialog) => dialog.accept());
    await page.reload();
    await eventually(() => shownText(page)).toContain('oops');
    await page.getByRole('button', { name: 'Revert' }).click();
    await eventually(() => shownText(page)).not.toContain('oops');
    await expectTitle(page, 'piece.talea');

    // Forgotten text never replaces newer work on the canvas.
    await typeAtEnd(page, '|| skip ');
    await retype(page, 'tell pitch = 60', 'tell pitch = 61');
    await page.getByText('Applying replaces').waitFor();
    await page.keyboard.press('ControlOrMeta+S');
    await eventually(() => savedBoxes(editor).map(({ text }) => text)).toContain('tell pitch = 61');
  });

  it('selects in the canvas, the text and the tree alike', async () => {
    const editor = await openEditor({ model: `${MODEL} || Bass\ndef Bass = next[3] play(36)` });
    const { page } = editor;
    const selected = () => page.locator('.canvas-box[data-selected]').allTextContents();
    await editor.panel('Text');
    await page.locator('.view-line').getByText('36').click();
    await eventually(selected).toEqual(['play(36)']);

    await box(page, 'next[3]').click();
    const word = await page.locator('.view-line').getByText('next').boundingBox();
    await eventually(async () =>
      Math.abs((await page.locator('.text-selected-box').boundingBox()).x - word.x),
    ).toBeLessThan(9);

    await editor.panel('Tree');
    await eventually(() => page.getByRole('treeitem', { selected: true }).allTextContents()).toEqual(['next[3]']);
    await page.getByRole('treeitem', { name: 'when pitch > 50' }).click();
    await eventually(selected).toEqual(['when pitch > 50']);
    await page.keyboard.press('ArrowLeft');
    await page.getByRole('treeitem', { name: 'play(pitch)' }).waitFor({ state: 'hidden' });
    await page.getByRole('button', { name: 'JSON' }).click();
    expect(JSON.parse(await page.locator('.tree-json').textContent()).format).toBe('talea-tree');
  });
});
