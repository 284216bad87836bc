import { spawnSync } from 'node:child_process';
import { buildParts } from './build/parts.ts';

/** Fetched when it is asked for, since it is large and few need it. */
const BUILDER = 'electron-builder@26';

/** `npm run package [-- --mac|--win|--linux]`: the desktop app's installers, in `release/`. */
export default async function packageDesktop(flags: string[]): Promise<number> {
  const unknown = flags.find((flag) => !/^--[a-z\d]+$/.test(flag));
  if (unknown) throw new Error(`"${unknown}" is not a flag such as --mac, --win, --linux or --dir.`);
  await buildParts(['host', 'renderer']);
  const command = `npx --yes ${BUILDER} --config electron/builder.json --publish never ${flags.join(' ')}`;
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
