import type { Patch } from '../../compiler/patch/patch.ts';
import { compileDocument } from './compile.ts';
import { type DocumentFile, newDocument, ownDocument, useDocument } from './store.ts';

/** Replaces the document, whatever its state. */
export function openDocument(patch: Patch, file: DocumentFile, unsaved = false): void {
  const opened = newDocument(patch, file, compileDocument(patch, file));
  useDocument.setState({ ...opened, saved: unsaved ? undefined : patch });
}

/** Shows another patch for a while; the user's own waits, with its undo steps. */
export function visitDocument(patch: Patch, file: DocumentFile): void {
  useDocument.setState({ ...newDocument(patch, file, compileDocument(patch, file)), setAside: ownDocument() });
}

export function endVisit(): void {
  useDocument.setState(ownDocument());
}

/** Notes what a save wrote. The user may have gone on editing, or turned to a help patch, in the meantime. */
export function markSaved(identity: number, saved: Patch | undefined, file: DocumentFile): void {
  const state = useDocument.getState();
  if (state.identity === identity) useDocument.setState({ saved, file, gesture: undefined });
  else if (state.setAside?.identity === identity) useDocument.setState({ setAside: { ...state.setAside, saved, file } });
}
