import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where this user's settings and drafts are kept. `TALEA_HOME` moves it. */
export function dataFolder(env: NodeJS.ProcessEnv = process.env, platform: string = process.platform): string {
  if (env.TALEA_HOME) return env.TALEA_HOME;
  if (platform === 'win32') return join(env.APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Talea');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Talea');
  return join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'talea');
}
