import { spawn } from 'node:child_process';

const OPENERS: Readonly<Record<string, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Hands an address to the user's browser, through no shell. Calls `failed` if nothing took it. */
export function openBrowser(url: string, failed: () => void): void {
  const [program, ...operands] = OPENERS[process.platform] ?? ['xdg-open'];
  const child = spawn(program, [...operands, url], { stdio: 'ignore', detached: true });
  child.on('error', failed).on('exit', (status) => {
    if (status) failed();
  });
  child.unref();
}
