import { EventEmitter } from 'node:events';
import type { BrowserWindowConstructorOptions, MenuItemConstructorOptions } from 'electron';
import { vi } from 'vitest';

/** As much of Electron as the shell calls. The type checker holds the shell to the real interface. */
export const app = Object.assign(new EventEmitter(), {
  setName() {},
  requestSingleInstanceLock: () => true,
  whenReady: async () => {},
  quit: vi.fn(),
  exit: vi.fn(),
});

export const session = { defaultSession: { setPermissionRequestHandler: vi.fn() } };
export const dialog = { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBoxSync: vi.fn() };
export const Menu = {
  buildFromTemplate: (template: MenuItemConstructorOptions[]) => template,
  setApplicationMenu: vi.fn(),
};

export const windows: BrowserWindow[] = [];

export class BrowserWindow extends EventEmitter {
  url = '';
  webContents = Object.assign(new EventEmitter(), { setWindowOpenHandler: vi.fn(), reload: vi.fn() });

  constructor(readonly options: BrowserWindowConstructorOptions) {
    super();
    windows.push(this);
  }

  isFocused(): boolean {
    return true;
  }

  async loadURL(url: string): Promise<void> {
    this.url = url;
  }
}
