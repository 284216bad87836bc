import { spawn } from 'node:child_process';
import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';

/** What the shell prints once its first window stands. */
export const DESKTOP_READY = 'talea: the window is open';

/** Runs the desktop shell to its end. Gives the reason if it ended before it had a window. */
export function launchDesktop(program: string, operands: string[]): Promise<string | undefined> {
  // Terminals inside other Electron programs set this, which would make Electron a plain Node.
  const { ELECTRON_RUN_AS_NODE: _unset, ...env } = process.env;
  const child = spawn(program, operands, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let errors = '';
  const started = (): boolean => output.includes(DESKTOP_READY);
  child.stdout.on('data', (data) => {
    if (!started()) output += data;
  });
  child.stderr.on('data', (data) => {
    if (started()) process.stderr.write(data);
    else errors += data;
  });

  let stopped = false;
  const stop = (): void => {
    stopped = true;
    child.kill();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return new Promise<string | undefined>((resolve) => {
    const failure = (cause: string): string => `Electron could not start (${excerpt(cause, 160)})`;
    child.on('error', (error) => resolve(failure(error.message)));
    child.on('close', (status, signal) => {
      const cause = errors.replace(/^\[.*?\] */, '').trim() || `it ended with ${status ?? signal}`;
      resolve(started() || stopped ? undefined : failure(cause));
    });
  }).finally(() => process.off('SIGINT', stop).off('SIGTERM', stop));
}
