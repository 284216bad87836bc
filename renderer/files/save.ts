import { writePatch } from '../../compiler/patch/file.ts';
import type { NamedPath } from '../../host/protocol/files.ts';
import { ask } from '../app/dialogs.tsx';
import { dismissNotice, notify } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { markSaved } from '../document/opening.ts';
import { useDocument } from '../document/store.ts';
import { applyDraft, isDraftOvertaken } from '../text/draft.ts';
import { chooseFile } from './choose-file.tsx';

export const CHANGED_ON_DISK = 'changed on disk';

/** The document's name with another ending. */
export function suggestName(ending: string): string {
  return useDocument.getState().file.name.replace(/\.(talea|ntcc|json)$/i, '') + ending;
}

/** Brings in what is still being typed, so that the file holds what the user sees. */
export function takeInTyping(): void {
  const field = document.activeElement;
  if (field instanceof HTMLElement && field.matches('input, textarea') && !field.closest('.monaco-editor'))
    field.blur();
  if (isDraftOvertaken() || !applyDraft()) {
    notify('What you typed in the Text panel is left out until you apply it.', { tone: 'warning' });
  }
}

async function write({ name, path }: NamedPath, stamp?: string): Promise<boolean> {
  const { patch, identity } = useDocument.getState();
  const result = await request('files/save', { path, text: writePatch(patch), stamp });
  if (!result.saved) return resolveClash({ name, path });
  markSaved(identity, patch, { name, path, stamp: result.stamp, savesInPlace: true });
  dismissNotice(CHANGED_ON_DISK);
  return true;
}

async function resolveClash(file: NamedPath): Promise<boolean> {
  const answer = await ask({
    title: `“${file.name}” has changed on disk`,
    detail: 'Another program or window changed it after it was opened here. Saving over it loses those changes.',
    answers: [
      { value: 'overwrite', label: 'Save over it', look: 'danger' },
      { value: 'copy', label: 'Save as…', look: 'primary' },
    ],
  });
  if (answer === 'overwrite') return write(file);
  return answer === 'copy' && saveAs();
}

export async function saveAs(): Promise<boolean> {
  takeInTyping();
  const suggestedName = suggestName('.talea');
  const file = await chooseFile({ purpose: 'save', endings: ['.talea'], title: 'Save the patch', suggestedName });
  return file !== undefined && write(file);
}

let lastSave: Promise<unknown> = Promise.resolve();

/** Saves wait for each other, since each needs the stamp that the one before it left. */
export function save(): Promise<boolean> {
  const saving = lastSave.then(() => {
    const { name, path, stamp, savesInPlace } = useDocument.getState().file;
    if (!savesInPlace || path === null) return saveAs();
    takeInTyping();
    return write({ name, path }, stamp ?? undefined);
  });
  lastSave = saving.catch(() => undefined);
  return saving;
}
