import type { BaseWindow, Dialog } from 'electron';
import type { FileQuestion } from '../host/protocol/files.ts';

export async function askForFile(
  dialog: Pick<Dialog, 'showOpenDialog' | 'showSaveDialog'>,
  window: BaseWindow,
  { purpose, endings, title, suggestedName: defaultPath }: FileQuestion,
): Promise<string | undefined> {
  const ours = endings.length > 0 ? [{ name: endings.join(', '), extensions: endings.map((one) => one.slice(1)) }] : [];
  if (purpose === 'open') {
    const filters = [...ours, { name: 'All files', extensions: ['*'] }];
    const { filePaths } = await dialog.showOpenDialog(window, {
      title,
      defaultPath,
      filters,
      properties: ['openFile'],
    });
    return filePaths[0];
  }
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    defaultPath,
    filters: ours,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? undefined : filePath;
}
