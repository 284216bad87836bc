import { create } from 'zustand';
import { applyText } from '../../compiler/convert/apply-text.ts';
import { patchToText } from '../../compiler/convert/patch-to-text.ts';
import { applyEdit } from '../document/edits.ts';
import { isUnsaved, ownDocument, useDocument } from '../document/store.ts';

export interface TextDraft {
  text: string;
  /** The patch's text when the typing began. */
  base: string;
}

/** Text that was typed but not yet applied, by the identity of its document. */
export const useDrafts = create<Readonly<Record<number, TextDraft | undefined>>>(() => ({}));

export function currentDraft(): TextDraft | undefined {
  return useDrafts.getState()[useDocument.getState().identity];
}

export function setDraft(draft: TextDraft | undefined): void {
  useDrafts.setState({ [useDocument.getState().identity]: draft });
}

/** Makes the patch say what the typed text says. False if the text cannot be read. */
export function applyDraft(): boolean {
  const draft = currentDraft();
  if (!draft) return true;
  const { value: applied } = applyText(useDocument.getState().patch, draft.text);
  if (!applied) return false;
  applyEdit('apply text', () => applied);
  setDraft(undefined);
  return true;
}

/** The patch was edited after the typing began, so applying the text would take those edits back. */
export function isDraftOvertaken(): boolean {
  const draft = currentDraft();
  return draft !== undefined && draft.base !== patchToText(useDocument.getState().patch).text;
}

export function hasUnsavedWork(): boolean {
  const own = ownDocument();
  return isUnsaved(own) || useDrafts.getState()[own.identity] !== undefined;
}
