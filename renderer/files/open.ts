import { ask } from '../app/dialogs.tsx';
import { request } from '../connection/connection.ts';
import { endVisit, openDocument } from '../document/opening.ts';
import { type Contents, emptyContents, ownDocument } from '../document/store.ts';
import { hasUnsavedWork } from '../text/draft.ts';
import { chooseFile } from './choose-file.tsx';
import { readContents } from './contents.ts';
import { save } from './save.ts';

/** Offers to save unsaved work. False if the user would rather stay with it. */
export async function mayLeaveDocument(): Promise<boolean> {
  if (!hasUnsavedWork()) return true;
  endVisit();
  const answer = await ask({
    title: `Save “${ownDocument().file.name}” first?`,
    detail: 'It has changes that are not saved.',
    answers: [
      { value: 'discard', label: 'Don’t save', look: 'danger' },
      { value: 'save', label: 'Save', look: 'primary' },
    ],
  });
  return answer === 'discard' || (answer === 'save' && (await save()) && !hasUnsavedWork());
}

export async function readFile(path: string): Promise<Contents> {
  return readContents(await request('files/open', { path }));
}

export async function newPatch(): Promise<boolean> {
  if (!(await mayLeaveDocument())) return false;
  openDocument(emptyContents());
  return true;
}

/** A file that cannot be read leaves the open patch as it is, and is never saved over. */
export async function openPath(path: string): Promise<boolean> {
  if (!(await mayLeaveDocument())) return false;
  openDocument(await readFile(path));
  return true;
}

export async function chooseAndOpen(): Promise<boolean> {
  const file = await chooseFile({ purpose: 'open', endings: ['.talea', '.ntcc', '.json'], title: 'Open a patch' });
  return file !== undefined && openPath(file.path);
}
