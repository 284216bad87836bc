export interface MenuItem {
  /** Comes back in `desktop/action`. */
  action: string;
  label: string;
  /** Shown only, as in `CmdOrCtrl+Shift+S`: the page handles its own keys. */
  key?: string;
  enabled?: boolean;
  checked?: boolean;
}

export interface Menu {
  label: string;
  items: (MenuItem | 'separator')[];
}

declare module './core.ts' {
  interface Requests {
    'desktop/menus': { params: { menus: Menu[] }; result: null };
    /** Opens another window, on a chosen file or on nothing. */
    'desktop/window': { params: { path?: string }; result: null };
  }
  interface Events {
    'desktop/action': { action: string };
  }
}
