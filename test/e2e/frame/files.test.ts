import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { eventually, lacksChromium, openEditor } from '../harness.ts';
import { box, expectTitle, openSaved, patchFile, retype, savedBoxes } from './user.ts';

const MODEL = 'main = !play(60)';
const textsIn = (editor, name?) => savedBoxes(editor, name).map(({ text }) => text);

describe.skipIf(lacksChromium())('files', () => {
  it('asks before unsaved work is left, replaced or closed', async () => {
    const editor = await openSaved(MODEL, { 'other.talea': patchFile('main = play(72)') });
    const { page } = editor;
    await retype(page, 'play(60)', 'play(61)');
    await expectTitle(page, '• piece.talea');
    await page.keyboard.press('ControlOrMeta+Z');
    await expectTitle(page, 'piece.talea');
    await page.keyboard.press('ControlOrMeta+Shift+Z');

    await editor.command('New patch');
    await page.getByRole('button', { name: 'Cancel' }).click();
    await box(page, 'play(61)').waitFor();

    await page.keyboard.press('ControlOrMeta+Shift+S');
    await editor.chooseFile('other');
    await page.getByRole('dialog', { name: 'Replace “other.talea”?' }).getByRole('button', { name: 'Cancel' }).click();
    await page.keyboard.press('Escape');
    expect(textsIn(editor, 'other.talea')).toContain('play(72)');

    const warning = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    expect((await warning).type()).toBe('beforeunload');
    await (await warning).dismiss();

    await page.keyboard.press('ControlOrMeta+O');
    await editor.chooseFile('other.talea');
    await page
      .getByRole('dialog', { name: /first\?$/ })
      .getByRole('button', { name: 'Save', exact: true })
      .click();
    await box(page, 'play(72)').waitFor();
    expect(textsIn(editor)).toContain('play(61)');

    await page.getByRole('button', { name: 'File', exact: true }).click();
    await page.getByRole('menuitem', { name: 'piece.talea' }).click();
    await box(page, 'play(61)').waitFor();
  });

  it('saves a box that is still being typed', async () => {
    const editor = await openSaved(MODEL);
    await box(editor.page, 'play(60)').dblclick();
    await editor.page.getByRole('textbox', { name: 'Box text' }).fill('play(62)');
    await editor.page.keyboard.press('ControlOrMeta+S');
    await eventually(() => textsIn(editor)).toContain('play(62)');
  });

  it('says why a file cannot be opened, and keeps both it and the open patch', async () => {
    const broken = '{"format": "talea-patch",\n "version": 1, "tabs": [';
    const newer = '{"format": "talea-patch", "version": 99, "tabs": []}';
    const editor = await openSaved(MODEL, { 'broken.talea': broken, 'newer.talea': newer });
    const { page, folder } = editor;
    for (const [name, cause] of [
      ['broken.talea', /broken\.talea:2:/],
      ['newer.talea', /newer\.talea.*version/],
      ['absent.talea', /absent\.talea/],
    ]) {
      await page.keyboard.press('ControlOrMeta+O');
      await editor.chooseFile(name);
      await page.getByRole('alert').filter({ hasText: cause }).waitFor();
    }
    await page.keyboard.press('Escape');
    await retype(page, 'play(60)', 'play(61)');
    await page.keyboard.press('ControlOrMeta+S');
    await eventually(() => textsIn(editor)).toContain('play(61)');
    expect(readFileSync(join(folder, 'broken.talea'), 'utf8')).toBe(broken);
  });

  it('notices a file that changes on disk or goes away', async () => {
    const editor = await openSaved(MODEL);
    const { page } = editor;
    const path = join(editor.folder, 'piece.talea');
    await retype(page, 'play(60)', 'play(61)');
    writeFileSync(path, patchFile('main = !play(70)'));
    await page.getByText('was changed by another program').waitFor();
    await page.keyboard.press('ControlOrMeta+S');
    await page
      .getByRole('dialog', { name: /has changed on disk/ })
      .getByRole('button', { name: 'Cancel' })
      .click();
    expect(textsIn(editor)).toContain('play(70)');

    await page.getByRole('button', { name: 'Load it' }).click();
    await box(page, 'play(70)').waitFor();
    await expectTitle(page, 'piece.talea');
    await page.keyboard.press('ControlOrMeta+Z');
    await box(page, 'play(61)').waitFor();

    rmSync(path);
    await page.getByText('is no longer on the disk').waitFor();
    await page.keyboard.press('ControlOrMeta+S');
    await expectTitle(page, 'piece.talea');
    expect(textsIn(editor)).toContain('play(61)');
  });

  it('follows the files that a patch uses', async () => {
    const voices = patchFile('def Low = play(40)\nmain = skip');
    const { page, folder } = await openSaved('use "voices.talea"\nmain = !Low', { 'voices.talea': voices });
    await page.getByRole('button', { name: 'No problems' }).waitFor();
    writeFileSync(join(folder, 'voices.talea'), patchFile('def High = play(80)\nmain = skip'));
    await page.getByRole('button', { name: '1 mistake' }).waitFor();
    await retype(page, 'Low', 'High');
    await page.getByRole('button', { name: 'No problems' }).waitFor();
  });

  it('finds its patch and its undo steps after a reload, and offers it back after a crash', async () => {
    const editor = await openSaved(MODEL);
    const { page, folder, host } = editor;
    page.on('dialog', (dialog) => dialog.accept());
    await retype(page, 'play(60)', 'play(61)');
    await page.reload();
    await box(page, 'play(61)').waitFor();
    await expectTitle(page, '• piece.talea');
    await page.keyboard.press('ControlOrMeta+Z');
    await expectTitle(page, 'piece.talea');

    await retype(page, 'play(60)', 'play(62)');
    const drafts = join(host.home, 'drafts');
    const kept = () =>
      readdirSync(drafts)
        .filter((name) => name.endsWith('.json'))
        .map((name) => readFileSync(join(drafts, name), 'utf8'));
    await eventually(() => kept().join()).toContain('play(62)');
    await host.stop('SIGKILL');
    await page.getByText('Talea is not answering').waitFor();
    await retype(page, 'play(62)', 'play(63)');
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download a copy' }).click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain('play(63)');
    await page.goto('about:blank');
    expect(editor.errors.splice(0).filter((error) => !error.includes('WebSocket'))).toEqual([]);

    const again = await openEditor({ folder, home: host.home });
    await again.page.getByRole('button', { name: 'Recover' }).click();
    await box(again.page, 'play(62)').waitFor();
    await again.page.keyboard.press('ControlOrMeta+S');
    await eventually(() => textsIn(editor)).toContain('play(62)');
  });

  it('uses the desktop’s menus and dialogs where it has them', async () => {
    const editor = await openSaved(MODEL, { 'other.talea': patchFile('main = play(72)') });
    const { page, folder } = editor;
    let menus = [];
    let choose: (label: string) => void;
    // Stands in for the desktop shell, between the page and the real host.
    await page.routeWebSocket(/socket/, (socket) => {
      const server = socket.connectToServer();
      socket.onMessage((text) => {
        const { id, name, params } = JSON.parse(String(text));
        const answer = (result) => socket.send(JSON.stringify({ type: 'result', id, result }));
        if (name === 'host/about') return answer({ version: '0', platform: 'linux', desktop: true });
        if (name === 'files/dialog') {
          return server.send(
            JSON.stringify({
              type: 'request',
              id,
              name: 'files/choose',
              params: { ...params, folder, name: 'other.talea' },
            }),
          );
        }
        if (name !== 'desktop/menus') return server.send(text);
        menus = params.menus;
        choose = (label) => {
          const { action } = menus.flatMap(({ items }) => items).find((item) => item.label === label);
          socket.send(JSON.stringify({ type: 'event', name: 'desktop/action', data: { action } }));
        };
        return answer(null);
      });
    });
    await page.reload();
    await eventually(() => menus[0]?.items).toContainEqual({ action: 'file.save', label: 'Save', key: 'CmdOrCtrl+S' });
    await box(page, 'play(60)').waitFor();
    expect(await page.getByRole('navigation', { name: 'Menus' }).count()).toBe(0);
    choose('Open…');
    await box(page, 'play(72)').waitFor();
    await eventually(() => menus[0].items.map(({ label }) => label)).toContain('other.talea');
  });

  it('connects again when its connection breaks', async () => {
    const editor = await openSaved(MODEL);
    const { page } = editor;
    const sockets = [];
    await page.routeWebSocket(/socket/, (socket) => sockets.push(socket, socket.connectToServer()));
    await page.reload();
    await retype(page, 'play(60)', 'play(61)');
    for (const socket of sockets.splice(0)) await socket.close();
    await eventually(() => sockets.length).toBeGreaterThan(0);
    await page.getByText('Talea is not answering').waitFor({ state: 'hidden' });
    await page.keyboard.press('ControlOrMeta+S');
    await eventually(() => textsIn(editor)).toContain('play(61)');
  });
});
