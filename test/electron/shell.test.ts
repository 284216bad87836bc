import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { menuTemplate } from '../../electron/menu-template.ts';
import { runShell } from '../../electron/shell.ts';
import { connect, type Page } from '../peers/page.ts';
import { scratchFolder } from '../peers/talea.ts';
import { app, dialog, Menu, session, windows } from './fake-electron.ts';

vi.mock('../../host/cli/terminal.ts');

const folder = scratchFolder({ 'one.ntcc': 'main = skip', 'two.ntcc': 'main = skip', 'old.talea': 'old' });
const parameter = (window: number, name: string) => new URL(windows[window].url).searchParams.get(name) ?? '';
let page: Page;

function isPrevented(name: string, details = {}): boolean {
  const event = { ...details, preventDefault: vi.fn() };
  windows[0].webContents.emit(name, event);
  return event.preventDefault.mock.calls.length > 0;
}

beforeAll(async () => {
  await runShell(['desktop.js', '--switch=x.json', join(folder, 'one.ntcc')]);
  page = await connect(windows[0].url, parameter(0, 'window'));
});

test('a window opens on the named file, isolated and without Node', async () => {
  expect(windows).toHaveLength(1);
  expect(windows[0].options.webPreferences).toMatchObject({
    contextIsolation: true,
    nodeIntegration: false,
    sandbox: true,
  });
  expect((await page.request('host/about', {})).desktop).toBe(true);
  expect((await page.request('files/open', { path: parameter(0, 'open') })).name).toBe('one.ntcc');
});

test('a file handed to the running app gets a window of its own', () => {
  app.emit('second-instance', {}, ['Talea', 'two.ntcc'], folder);
  expect(parameter(1, 'open')).toBe(join(folder, 'two.ntcc'));
});

test('files are chosen in native dialogs alone', async () => {
  const question = { purpose: 'save' as const, endings: ['.talea'] };
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, 'new') });
  const path = (await page.request('files/dialog', question))?.path ?? '';
  await page.request('files/save', { path, text: 'saved' });
  expect(readFileSync(join(folder, 'new.talea'), 'utf8')).toBe('saved');

  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, 'old') });
  await expect(page.request('files/dialog', question)).rejects.toThrow('old.talea exists');
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] });
  expect(await page.request('files/dialog', { ...question, purpose: 'open' })).toBeNull();
  await expect(page.request('files/choose', { ...question, folder, name: 'x' })).rejects.toThrow("system's dialog");
});

test("the page's menus become native ones, whose clicks come back", async () => {
  await page.request('desktop/menus', { menus: [{ label: 'File', items: [{ action: 'save', label: 'Save' }] }] });
  const file = Menu.setApplicationMenu.mock.lastCall?.[0].find(({ label }: { label: string }) => label === 'File');
  file.submenu[0].click({}, windows[0], {});
  expect(await page.event('desktop/action')).toEqual({ action: 'save' });
});

test('on macOS the menus have their usual places, and claim no plain key', () => {
  const items = [
    { action: 'copy', label: 'Copy', key: 'CmdOrCtrl+C' },
    { action: 'box', label: 'New box', key: 'N' },
    { action: 'undo', label: 'Undo', key: 'CmdOrCtrl+Z' },
  ];
  const menus = ['Edit', 'Help'].map((label) => ({ label, items }));
  const bar = menuTemplate(menus, () => {}, 'darwin');
  expect(bar.map(({ label, role }) => label ?? role)).toEqual(['appMenu', 'Edit', 'windowMenu', 'Help']);
  expect(bar[1].submenu).toMatchObject([{ role: 'copy' }, { accelerator: undefined }, { accelerator: 'CmdOrCtrl+Z' }]);
});

test('the page may reload, but go nowhere else, open no window and use no camera', () => {
  expect(isPrevented('will-navigate', { url: windows[0].url })).toBe(false);
  expect(isPrevented('will-navigate', { url: 'file:///dropped.talea' })).toBe(true);
  expect(windows[0].webContents.setWindowOpenHandler.mock.lastCall?.[0]()).toEqual({ action: 'deny' });
  const answer = vi.fn();
  session.defaultSession.setPermissionRequestHandler.mock.lastCall?.[0]({}, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
});

test('unsaved work closes only if the user says so', () => {
  dialog.showMessageBoxSync.mockReturnValueOnce(0).mockReturnValueOnce(1);
  expect([isPrevented('will-prevent-unload'), isPrevented('will-prevent-unload')]).toEqual([false, true]);
});

test('quitting stops the host first', async () => {
  app.emit('will-quit', { preventDefault() {} });
  expect(app.exit).not.toHaveBeenCalled();
  await page.closed;
  await vi.waitFor(() => expect(app.exit).toHaveBeenCalled(), 20_000);
});
