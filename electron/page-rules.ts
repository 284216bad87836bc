import type { WebPreferences } from 'electron';

/** The page is an ordinary web page: no Node, no preload script, and the host only through its protocol. */
export const PAGE_PREFERENCES: WebPreferences = {
  contextIsolation: true,
  nodeIntegration: false,
  sandbox: true,
  webviewTag: false,
  spellcheck: false,
  // The built-in synth must sound in a hidden window, and without a first click.
  backgroundThrottling: false,
  autoplayPolicy: 'no-user-gesture-required',
};

export function isEditorPage(url: string, editorUrl: string): boolean {
  return url.split(/[?#]/)[0] === editorUrl;
}

export function mayUse(permission: string): boolean {
  return ['clipboard-read', 'clipboard-sanitized-write', 'fullscreen'].includes(permission);
}
