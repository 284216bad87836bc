/** What decides where the editor opens. */
export interface Surroundings {
  platform: string;
  env: Readonly<Record<string, string | undefined>>;
  nodeVersion: string;
  /** `package`: installed from npm, but its program has not been fetched. */
  electron: 'absent' | 'package' | 'program';
}

export type LaunchPlan = { where: 'desktop' } | { where: 'browser' | 'nowhere'; reason: string };

/** The Node that Electron's own installer asks for. */
const INSTALLER_NODE = '22.12';

export function planLaunch({ platform, env, nodeVersion, electron }: Surroundings): LaunchPlan {
  const hasDisplay = platform === 'win32' || (platform === 'darwin' ? !env.SSH_CONNECTION : hasUnixDisplay(env));
  if (!hasDisplay) return { where: 'nowhere', reason: 'There is no display here' };
  if (electron === 'absent') return { where: 'browser', reason: 'Electron is not installed' };
  if (electron === 'package' && nodeVersion.localeCompare(INSTALLER_NODE, 'en', { numeric: true }) < 0) {
    return { where: 'browser', reason: `Electron needs Node ${INSTALLER_NODE} and this is ${nodeVersion}` };
  }
  return { where: 'desktop' };
}

function hasUnixDisplay(env: Surroundings['env']): boolean {
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}
