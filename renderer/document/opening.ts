import type { Patch } from '../../compiler/patch/patch.ts';
import { compileDocument } from './compile.ts';
import {
  type Contents,
  type DocumentFile,
  type DocumentState,
  newDocument,
  ownDocument,
  useDocument,
} from './store.ts';

function documentOf(contents: Contents): DocumentState {
  return newDocument(contents, compileDocument(contents.patch, contents.used));
}

/** Replaces the document, whatever its state. */
export function openDocument(contents: Contents, unsaved = false): void {
  useDocument.setState({ ...documentOf(contents), saved: unsaved ? undefined : contents.patch });
}

/** Shows another patch for a while; the user's own waits, with its undo steps. */
export function visitDocument(contents: Contents): void {
  useDocument.setState({ ...documentOf(contents), setAside: ownDocument() });
}

export function endVisit(): void {
  useDocument.setState(ownDocument());
}

/** Notes what the disk holds. The user may have gone on editing, or turned to a help patch, in the meantime. */
export function markSaved(identity: number, saved: Patch | undefined, file: DocumentFile): void {
  const state = useDocument.getState();
  if (state.identity === identity) useDocument.setState({ saved, file, gesture: undefined });
  else if (state.setAside?.identity === identity)
    useDocument.setState({ setAside: { ...state.setAside, saved, file } });
}
