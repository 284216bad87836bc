import { exec } from 'node:child_process';
import { promisify } from 'node:util';

/** A stranger's environment: nothing of the npm script that runs these trials, and no display. */
export const STRANGER: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD|NODE_ENV|VITEST|.*DISPLAY)/.test(name),
  ),
);

export async function shell(command: string, cwd: string): Promise<string> {
  const { stdout } = await promisify(exec)(command, { cwd, env: STRANGER, maxBuffer: 2 ** 26 });
  return stdout;
}
