import { app, dialog } from 'electron';
import { printError } from '../host/cli/terminal.ts';
import { describeFailure } from '../host/failure.ts';
import { carryOnAfterFaults } from '../host/server/carry-on.ts';
import { runShell } from './shell.ts';

carryOnAfterFaults();
// Not awaited: Electron becomes ready only after this module has run.
runShell(process.argv.slice(1)).catch((error: unknown) => {
  const { message } = describeFailure(error);
  printError(message);
  if (app.isPackaged) dialog.showErrorBox('Talea could not start', message);
  app.exit(1);
});
