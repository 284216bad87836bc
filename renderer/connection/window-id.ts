const KEY = 'talea-window';

export function renewWindowId(): string {
  const id = crypto.randomUUID();
  sessionStorage.setItem(KEY, id);
  return id;
}

/** The host knows a reloaded page by this, and gives it back its patch and its engine. */
export function windowId(): string {
  return sessionStorage.getItem(KEY) ?? renewWindowId();
}
