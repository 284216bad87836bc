import type { Menu, MenuItem } from '../../host/protocol/desktop.ts';
import { useDocks } from '../app/docks.ts';
import { onConnected, onEvent, request } from '../connection/connection.ts';
import { useRecentFiles } from '../files/recent.ts';
import { useTheme } from '../theme/theme.ts';
import { matchesKey, ON_MAC } from './keys.ts';
import { menuContents } from './menus.ts';
import { type Action, MENUS, runAction } from './registry.ts';

/** Items are never greyed, since that could go stale; an action that cannot run now does nothing. */
function nativeItem({ id, title, keys, checked }: Action): MenuItem {
  const key = keys?.[0].replace('Mod', 'CmdOrCtrl').replace('Arrow', '').replace(/\+\+$/, '+Plus');
  return { action: id, label: title, key, checked: checked?.() };
}

let lastSent = '';

function sendMenus(): void {
  const menus = MENUS.map(
    (label): Menu => ({
      label,
      items: menuContents(label).map((entry) => (entry === 'separator' ? entry : nativeItem(entry))),
    }),
  );
  if (JSON.stringify(menus) === lastSent) return;
  lastSent = JSON.stringify(menus);
  request('desktop/menus', { menus }).catch(() => (lastSent = ''));
}

const FIELD_COMMANDS = { 'Mod+Z': 'undo', 'Mod+Shift+Z': 'redo', 'Mod+A': 'selectAll' };

/** On macOS a text field gets these keys only through the system's own menu items, whose places ours have taken. */
function editField(event: KeyboardEvent): void {
  if (event.defaultPrevented || !(event.target as Element).matches('input, textarea')) return;
  const command = Object.entries(FIELD_COMMANDS).find(([key]) => matchesKey(event, key))?.[1];
  if (command && document.execCommand(command)) event.preventDefault();
}

/** Keeps the desktop's own menu bar in step with the actions. */
export function mirrorMenus(): void {
  onEvent('desktop/action', ({ action }) => {
    if (document.querySelector('dialog[open]') === null) void runAction(action).then(sendMenus);
  });
  if (ON_MAC) window.addEventListener('keydown', editField);
  onConnected(sendMenus);
  useRecentFiles.subscribe(sendMenus);
  useDocks.subscribe(sendMenus);
  useTheme.subscribe(sendMenus);
  window.addEventListener('click', sendMenus);
  window.addEventListener('keyup', sendMenus);
}
