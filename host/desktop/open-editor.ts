import { resolve } from 'node:path';
import { printError, printText } from '../cli/terminal.ts';
import { openFile } from '../documents/open-file.ts';
import { installedPath } from '../installation.ts';
import { Refusal } from '../refusal.ts';
import { carryOnAfterFaults } from '../server/carry-on.ts';
import { startServer } from '../server/server.ts';
import { electronFolder, electronProgram, fetchElectron } from './electron-package.ts';
import { launchDesktop } from './launch-desktop.ts';
import { planLaunch } from './launch-plan.ts';
import { openBrowser } from './open-browser.ts';

export interface EditFlags {
  open: boolean;
  browser?: boolean;
  set?: string[];
}

/** Opens the editor in the best place that there is, and returns when the user has finished with it. */
export async function openEditor(file: string | undefined, { open, browser, set = [] }: EditFlags): Promise<void> {
  const path = file === undefined ? undefined : resolve(file);
  // A file that cannot open is refused here, where the user typed its name.
  if (file !== undefined) openFile(file, set);
  else if (set.length > 0) throw new Refusal('--set needs a model; name its file');
  if (!open || browser) return serve(path, set, open);

  const folder = electronFolder();
  const electron = folder === undefined ? 'absent' : electronProgram(folder) ? 'program' : 'package';
  const plan = planLaunch({
    platform: process.platform,
    env: process.env,
    nodeVersion: process.versions.node,
    electron,
  });
  if (plan.where === 'nowhere') {
    printError(`${plan.reason}, so open this address in a browser on this machine. Ctrl+C stops Talea.`);
    return serve(path, set, false);
  }
  const reason = plan.where === 'desktop' ? await tryDesktop(folder ?? '', path, set) : plan.reason;
  if (reason === undefined) return;
  printError(`${reason}, so the editor opens in your browser. Ctrl+C stops Talea.`);
  return serve(path, set, true);
}

async function tryDesktop(folder: string, path: string | undefined, set: string[]): Promise<string | undefined> {
  if (!electronProgram(folder)) printError('Fetching Electron, this once…');
  const program = electronProgram(folder) ?? fetchElectron(folder);
  if (!program) return 'Electron could not be fetched';
  const operands = path === undefined ? [] : [path, ...set.map((setting) => `--set=${setting}`)];
  return launchDesktop(program, [installedPath('dist/desktop.js'), ...operands]);
}

async function serve(path: string | undefined, set: string[], inBrowser: boolean): Promise<void> {
  const server = await startServer();
  carryOnAfterFaults();
  // Whoever reads the address may signal at once, and a second signal must not cut the release of notes short.
  const interrupted = new Promise((done) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, done);
  });
  const url = server.urlFor(path, set);
  printText(`${url}\n`);
  if (inBrowser) openBrowser(url, () => printError('No browser opened; open the address above in one.'));
  await interrupted;
  await server.stop();
}
