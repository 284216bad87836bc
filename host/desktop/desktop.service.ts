import * as z from 'zod';
import { PATH } from '../documents/schemas.ts';
import { Refusal } from '../refusal.ts';
import type { Host } from '../server/service.ts';

const ITEM = z.object({
  action: z.string(),
  label: z.string(),
  key: z.string().optional(),
  enabled: z.boolean().optional(),
  checked: z.boolean().optional(),
});
const MENU = z.object({ label: z.string(), items: z.array(z.union([ITEM, z.literal('separator')])) });

export default function serve(host: Host): void {
  host.handle('desktop/menus', z.object({ menus: z.array(MENU) }), ({ menus }, { window }) => {
    host.desktop?.setMenus(window.id, menus, (action) => window.emit('desktop/action', { action }));
    return null;
  });

  host.handle('desktop/window', z.object({ path: PATH.optional() }), ({ path }) => {
    if (!host.desktop) throw new Refusal('In a browser, open another tab.');
    if (path !== undefined) host.files.checkReadable(path);
    host.desktop.openWindow(path);
    return null;
  });
}
