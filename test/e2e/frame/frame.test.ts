import { describe, expect, it } from 'vitest';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { addUnder, box, expectTitle, openSaved, patchFile, retype, storeRow } from './user.ts';

const MODEL = 'main = !next play(60)';

describe.skipIf(lacksChromium())('the frame', () => {
  it('lists the tabs when they do not all fit', async () => {
    const voices = Array.from({ length: 16 }, (_, voice) => `def Voice${voice} = play(${60 + voice})`);
    const { page } = await openSaved(`${voices.join('\n')}\n${MODEL}`);
    const allTabs = page.getByRole('button', { name: 'All tabs' });
    await allTabs.click();
    await page.getByRole('menuitem', { name: 'Voice15' }).click();
    await box(page, 'play(75)').waitFor();
    await page.setViewportSize({ width: 2560, height: 720 });
    await allTabs.waitFor({ state: 'detached' });
  });

  it('lists the commands with their keys, and remembers the theme and the panels', async () => {
    const editor = await openSaved(MODEL);
    const { page, host, folder } = editor;
    await page.keyboard.press('ControlOrMeta+K');
    await page.keyboard.type('save as');
    await eventually(() => page.getByRole('option').first().textContent()).toMatch(/^Save as….*S$/);
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type('dark');
    await page.keyboard.press('Enter');
    await page.locator('html[data-theme=dark]').waitFor();
    await page.keyboard.press('Alt+2');
    await page.getByRole('tree').waitFor();
    // A save is answered after the preferences that were sent before it.
    await retype(page, 'play(60)', 'play(61)');
    await page.keyboard.press('ControlOrMeta+S');
    await expectTitle(page, 'piece.talea');
    await page.goto('about:blank');
    await host.stop();

    const again = await openEditor({ folder, home: host.home, open: 'piece.talea' });
    await again.page.locator('html[data-theme=dark]').waitFor();
    await again.page.getByRole('tree').waitFor();
  });

  it('keeps keys out of fields, and reads them on a Russian keyboard', async () => {
    const editor = await openEditor({ model: MODEL });
    const { page } = editor;
    await box(page, 'play(60)').click();
    await editor.panel('Help');
    await editor.command('Help for all boxes');
    await page.getByRole('searchbox', { name: 'Search the help' }).pressSequentially('n c ');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Delete');
    expect(await page.locator('.canvas-box').count()).toBe(4);
    expect(await page.getByRole('textbox', { name: 'Box text' }).count()).toBe(0);
    expect(await page.locator('.transport-position').getAttribute('data-state')).toBe('stopped');

    await page.locator('body').dispatchEvent('keydown', { key: 'т', code: 'KeyN', bubbles: true });
    await page.getByRole('textbox', { name: 'Box text' }).waitFor();
  });

  it('changes a number only if it was typed, even one beyond the field’s range', async () => {
    const { page } = await openSaved(`tempo 0.5\nseed 20261221094500\n${MODEL}`);
    const [tempo, seed] = ['Tempo', 'Seed'].map((name) => page.getByRole('textbox', { name, exact: true }));
    await tempo.focus();
    await seed.focus();
    await seed.blur();
    expect([await tempo.inputValue(), await seed.inputValue()]).toEqual(['0.5', '20261221094500']);
    await expectTitle(page, 'piece.talea');

    await tempo.fill('90,5');
    await tempo.blur();
    await expectTitle(page, '• piece.talea');
    expect(await tempo.inputValue()).toBe('90.5');
  });

  it('adds, renames and deletes definitions, and lists and fixes their problems', async () => {
    const editor = await openEditor({ model: MODEL });
    const { page } = editor;
    const tabs = page.getByRole('tablist', { name: 'Definitions' }).getByRole('tab');
    await page.getByRole('button', { name: 'New definition…' }).click();
    await page.keyboard.type('Echo(p)');
    await page.keyboard.press('Enter');
    await addUnder(page, 'def Echo(p)', 'play(p + shift)');
    await tabs.first().click();
    await addUnder(page, 'main', 'Echo(60)');

    await page.getByRole('button', { name: '1 mistake' }).click();
    const problem = page.locator('.problem', { hasText: 'in Echo' });
    await problem.getByRole('button').first().click();
    await page.locator('.canvas-box[data-selected]', { hasText: 'play(p + shift)' }).waitFor();
    await problem
      .getByRole('button', { name: /^Declare/ })
      .first()
      .click();
    await problem.waitFor({ state: 'hidden' });

    await tabs.last().dblclick();
    await page.keyboard.type('Answer');
    await page.keyboard.press('Enter');
    await eventually(() => tabs.allTextContents()).toEqual(['main', 'Answer']);
    await tabs.last().click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await box(page, 'Answer(60)').waitFor();
    expect(await tabs.count()).toBe(1);
    await page.keyboard.press('ControlOrMeta+Z');
    await box(page, 'def Answer(p)').waitFor();
  });

  it('opens a box’s help on F1, plays its patch, and gives the work back with its undo steps', async () => {
    const { page } = await openSaved(MODEL);
    await retype(page, 'play(60)', 'play(61)');
    await box(page, 'next').click();
    await page.keyboard.press('F1');
    await page.getByRole('heading', { name: 'next' }).waitFor();
    await page.getByRole('button', { name: 'Listen' }).click();
    await page.getByRole('button', { name: 'Try it on the canvas' }).click();
    await expectTitle(page, 'next.talea');
    await page.keyboard.press('Space');
    await storeRow(page, 'notes').filter({ hasText: /\d/ }).first().waitFor();

    await page.getByRole('button', { name: 'Back to piece.talea' }).click();
    await box(page, 'play(61)').waitFor();
    await expectTitle(page, '• piece.talea');
    await page.keyboard.press('ControlOrMeta+Z');
    await box(page, 'play(60)').waitFor();
  });

  it('shows markup in names and comments as text', async () => {
    const markup = '</script><img src=x id=made onerror="document.title=1"> `a` [b](c) $& ;';
    const patch = JSON.parse(patchFile(`// ${markup}\nmain = send("/a", ${JSON.stringify(markup)})`));
    patch.title = patch.description = markup;
    patch.tabs.push({ id: markup, boxes: [{ id: `${markup}1`, text: `def ${markup}`, x: 0, y: 0 }], wires: [] });
    const name = "a&amp;b '$x` ;.talea";
    const editor = await openEditor({ files: { [name]: JSON.stringify(patch) }, open: name });
    const { page } = editor;
    const expectText = async (place) => {
      await place
        .filter({ hasText: /<\/script><img/ })
        .first()
        .waitFor();
      expect(await page.locator('#made').count()).toBe(0);
    };
    await expectText(page.locator('.canvas-box'));
    await editor.panel('Problems');
    await expectText(page.locator('.problem'));
    await editor.panel('Text');
    await expectText(page.locator('.view-line'));
    await page.getByRole('tablist', { name: 'Definitions' }).getByRole('tab').last().click();
    await editor.command('Delete this definition');
    await editor.panel('Tree');
    await expectText(page.getByRole('treeitem'));
    await editor.command('Examples and recent files');
    await expectText(page.getByRole('dialog', { name: 'Welcome' }));
    await page.getByRole('button', { name }).waitFor();
    await expectTitle(page, `• ${name}`);
  });
});
