import type { BrowserWindow, MenuItemConstructorOptions as Entry } from 'electron';
import type { Menu, MenuItem } from '../host/protocol/desktop.ts';

const SEPARATOR: Entry = { type: 'separator' };
const CLIPBOARD_ROLES: Readonly<Record<string, Entry['role']>> = { Cut: 'cut', Copy: 'copy', Paste: 'paste' };
/** On macOS a text field gets these keys only through the menu. */
const TEXT_KEYS: Readonly<Record<string, 'selectAll' | 'undo' | 'redo'>> = {
  'CmdOrCtrl+A': 'selectAll',
  'CmdOrCtrl+Z': 'undo',
  'CmdOrCtrl+Shift+Z': 'redo',
};

/** The page's menus, with what each system expects around them. */
export function menuTemplate(menus: Menu[], choose: (action: string) => void, platform: string): Entry[] {
  const mac = platform === 'darwin';
  const extras: Record<string, Entry[]> = {
    File: [{ role: mac ? 'close' : 'quit' }],
    View: [{ role: 'togglefullscreen' }, { role: 'reload' }, { role: 'toggleDevTools' }],
  };
  const entry = (item: MenuItem | 'separator'): Entry => {
    if (item === 'separator') return SEPARATOR;
    // Only the system's own items may use the clipboard, and on macOS its keys work through them alone.
    if (Object.hasOwn(CLIPBOARD_ROLES, item.label)) return { role: CLIPBOARD_ROLES[item.label] };
    return {
      label: item.label.replaceAll('&', '&&'),
      type: item.checked === undefined ? 'normal' : 'checkbox',
      checked: item.checked,
      enabled: item.enabled ?? true,
      // macOS takes every key that a menu shows, so a plain key would fire while the user types.
      accelerator: !mac || /(Cmd|Ctrl|Command|Control)\w*\+/.test(item.key ?? '') ? item.key : undefined,
      registerAccelerator: false,
      click: (_item, window, { triggeredByAccelerator }) => {
        if (!triggeredByAccelerator) return choose(item.action);
        // The page has seen the key and let it pass, as it does while the user types.
        const command = TEXT_KEYS[item.key ?? ''];
        if (command) (window as BrowserWindow | undefined)?.webContents[command]();
      },
    };
  };
  const own = menus.map(({ label, items }): Entry => {
    const extra = Object.hasOwn(extras, label) ? [SEPARATOR, ...extras[label]] : [];
    return { label, role: label === 'Help' ? 'help' : undefined, submenu: [...items.map(entry), ...extra] };
  });
  const bar: Entry[] = own.length > 0 ? own : [{ role: 'fileMenu' }, { role: 'editMenu' }];
  if (!mac) return bar;
  const help = bar.filter(({ role }) => role === 'help');
  return [{ role: 'appMenu' }, ...bar.filter(({ role }) => role !== 'help'), { role: 'windowMenu' }, ...help];
}
