import { request } from './connection.ts';

let preferences: Record<string, unknown> = {};

export async function loadPreferences(): Promise<void> {
  preferences = await request('preferences/read', {});
}

/** What was remembered under the key, if it is of the same type as the fallback. */
export function preference<Value extends string | number | boolean>(key: string, fallback: Value): Value {
  const value = preferences[key];
  return typeof value === typeof fallback ? (value as Value) : fallback;
}

export function rememberPreference(key: string, value: string | number | boolean): void {
  if (preferences[key] === value) return;
  preferences[key] = value;
  // A preference that cannot be kept is not worth an interruption.
  request('preferences/write', { key, value }).catch(() => undefined);
}
