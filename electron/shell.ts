import { app, session } from 'electron';
import { printText } from '../host/cli/terminal.ts';
import { DESKTOP_READY } from '../host/desktop/launch-desktop.ts';
import { type EditorServer, startServer } from '../host/server/server.ts';
import { type NamedFile, namedFiles } from './named-files.ts';
import { mayUse } from './page-rules.ts';
import { Windows } from './windows.ts';

/** The life of the desktop app: one host, and a window for each patch. */
export async function runShell(words: string[]): Promise<void> {
  app.setName('Talea');
  const files = namedFiles(words, process.cwd());
  if (!app.requestSingleInstanceLock()) {
    printText(`${DESKTOP_READY}\n`);
    return app.quit();
  }

  // Files may be handed over before the first window can open.
  let openFiles = (named: NamedFile[]): void => void files.push(...named);
  app.on('second-instance', (_event, otherWords, folder) => openFiles(namedFiles(otherWords, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFiles([{ path }]);
  });

  await app.whenReady();
  session.defaultSession.setPermissionRequestHandler((_page, permission, answer) => answer(mayUse(permission)));
  const windows = new Windows(() => server);
  const server: EditorServer = await startServer({ desktop: windows });
  openFiles = (named) => {
    if (named.length === 0) windows.openWindow();
    for (const { path, settings } of named) windows.openWindow(path, settings);
  };
  openFiles(files);
  printText(`${DESKTOP_READY}\n`);

  app.on('activate', () => {
    if (windows.count === 0) windows.openWindow();
  });
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
  // Every note is released and every draft written before the process ends.
  const stop = (): void => void server.stop().finally(() => app.exit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    stop();
  });
  process.once('SIGINT', stop).once('SIGTERM', stop);
}
