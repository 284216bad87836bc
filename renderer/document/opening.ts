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
