const KEY = 'talea-window';

export function renewWindowId(): string {
  const id = crypto.randomUUID();
  sessionStorage.setItem(KEY, id);
  return id;
}

/** The host knows a reloaded page by this, and gives it back its patch and its engine. The desktop picks its own. */
export function windowId(): string {
  return sessionStorage.getItem(KEY) ?? new URLSearchParams(location.search).get('window') ?? renewWindowId();
}
