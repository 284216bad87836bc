declare module './core.ts' {
  interface Requests {
    /** What the editor remembers between sittings (theme, panel sizes), by key. */
    'preferences/read': { params: Nothing; result: Record<string, unknown> };
    'preferences/write': { params: { key: string; value: unknown }; result: null };
  }
}

export {};
