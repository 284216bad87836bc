import { randomUUID } from 'node:crypto';
import { BrowserWindow, dialog, Menu } from 'electron';
import type { Desktop } from '../host/desktop/desktop.ts';
import { installedPath } from '../host/installation.ts';
import type { Menu as PageMenu } from '../host/protocol/desktop.ts';
import type { FileQuestion } from '../host/protocol/files.ts';
import type { EditorServer } from '../host/server/server.ts';
import { askForFile } from './file-dialog.ts';
import { menuTemplate } from './menu-template.ts';
import { isEditorPage, PAGE_PREFERENCES } from './page-rules.ts';

/** The desktop's windows, each showing the host's page. */
export class Windows implements Desktop {
  private readonly open = new Map<string, { window: BrowserWindow; menu: Menu }>();

  constructor(private readonly server: () => Pick<EditorServer, 'urlFor' | 'closeWindow'>) {}

  get count(): number {
    return this.open.size;
  }

  openWindow(path?: string, settings?: string[]): void {
    const id = randomUUID();
    const size = { width: 1440, height: 900, minWidth: 900, minHeight: 600 };
    const look = { title: 'Talea', icon: installedPath('electron/icon.png') };
    const window = new BrowserWindow({ ...size, ...look, show: false, webPreferences: PAGE_PREFERENCES });
    this.open.set(id, { window, menu: buildMenu([], () => {}) });
    window.once('ready-to-show', () => window.show());
    window.on('focus', () => this.showMenu(id));
    window.on('closed', () => {
      this.open.delete(id);
      void this.server().closeWindow(id);
    });
    this.guard(window);
    const url = new URL(this.server().urlFor(path, settings));
    url.searchParams.set('window', id);
    // It fails only if the window closes or reloads meanwhile.
    window.loadURL(url.href).catch(() => {});
  }

  async askForFile(windowId: string, question: FileQuestion): Promise<string | undefined> {
    const window = this.open.get(windowId)?.window ?? BrowserWindow.getFocusedWindow();
    return window ? askForFile(dialog, window, question) : undefined;
  }

  setMenus(windowId: string, menus: PageMenu[], choose: (action: string) => void): void {
    const entry = this.open.get(windowId);
    if (!entry) return;
    entry.menu = buildMenu(menus, choose);
    if (entry.window.isFocused()) this.showMenu(windowId);
  }

  private showMenu(id: string): void {
    Menu.setApplicationMenu(this.open.get(id)?.menu ?? null);
  }

  private guard(window: BrowserWindow): void {
    const page = window.webContents;
    const isOurs = (url: string): boolean => isEditorPage(url, this.server().urlFor());
    page.on('will-navigate', (event) => {
      if (!isOurs(event.url)) event.preventDefault();
    });
    page.setWindowOpenHandler(() => ({ action: 'deny' }));
    page.on('will-prevent-unload', (event) => {
      if (confirmsLeaving(window)) event.preventDefault();
    });
    // The music has gone on in the host, and the page finds its patch again.
    page.on('render-process-gone', (_event, { reason }) => {
      if (reason === 'crashed' || reason === 'oom') page.reload();
    });
  }
}

function buildMenu(menus: PageMenu[], choose: (action: string) => void): Menu {
  return Menu.buildFromTemplate(menuTemplate(menus, choose, process.platform));
}

function confirmsLeaving(window: BrowserWindow): boolean {
  const answer = dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: 'This patch has changes that are not saved.',
    detail: 'If you leave, Talea keeps them as a draft and offers it when it next starts.',
    buttons: ['Stay', 'Leave'],
    defaultId: 0,
    cancelId: 0,
  });
  return answer === 1;
}
