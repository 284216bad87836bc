import type { Menu } from '../protocol/desktop.ts';
import type { FileQuestion } from '../protocol/files.ts';

/** What the desktop shell lends to the host. */
export interface Desktop {
  /** Shows a native dialog, and gives the chosen path or nothing. */
  askForFile(windowId: string, question: FileQuestion): Promise<string | undefined>;
  /** Shows these menus whenever the window has the focus. */
  setMenus(windowId: string, menus: Menu[], choose: (action: string) => void): void;
  openWindow(path?: string): void;
}
