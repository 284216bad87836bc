import { create } from 'zustand';
import type { PatchCompilation } from '../../compiler/compilation.ts';
import { compilePatch } from '../../compiler/compile.ts';
import { emptyPatch } from '../../compiler/patch/create.ts';
import type { Patch, Tab } from '../../compiler/patch/patch.ts';
import type { UsedFile } from '../../host/protocol/files.ts';

export interface Selection {
  boxes: ReadonlySet<string>;
  wires: ReadonlySet<string>;
}

export interface DocumentFile {
  name: string;
  path: string | null;
  /** Names the bytes on disk that the patch came from. */
  stamp: string | null;
  /** False where Save must ask for a name. */
  savesInPlace: boolean;
}

export interface Contents {
  patch: Patch;
  file: DocumentFile;
  /** The files that its `use` boxes name. */
  used: readonly UsedFile[];
}

/** What undo brings back. */
export interface Snapshot {
  patch: Patch;
  tab: string;
  view: string | undefined;
  selection: Selection;
}

export interface Step extends Snapshot {
  label: string;
}

export interface DocumentState extends Snapshot, Contents {
  /** Differs for each document that is opened, so that a run can tell a new piece from an edit. */
  identity: number;
  /** The patch as the file has it; absent for recovered work. */
  saved: Patch | undefined;
  /** Always that of `patch`. It stays the same object while boxes only move. */
  compilation: PatchCompilation;
  past: readonly Step[];
  future: readonly Step[];
  /** The gesture that made the last step, while it may still go on. */
  gesture: string | undefined;
  /** A new object each time that boxes should be brought into sight. */
  revealed: { boxes: readonly string[] } | undefined;
  /** The user's own document, while a help patch stands in its place. */
  setAside: DocumentState | undefined;
}

export const NO_SELECTION: Selection = { boxes: new Set(), wires: new Set() };

export function emptyContents(): Contents {
  return { patch: emptyPatch(), file: { name: 'Untitled', path: null, stamp: null, savesInPlace: false }, used: [] };
}

let lastIdentity = 0;

export function newDocument({ patch, file, used }: Contents, compilation: PatchCompilation): DocumentState {
  return {
    identity: ++lastIdentity,
    patch,
    file,
    used,
    saved: patch,
    compilation,
    tab: patch.tabs[0].id,
    view: undefined,
    selection: NO_SELECTION,
    past: [],
    future: [],
    gesture: undefined,
    revealed: undefined,
    setAside: undefined,
  };
}

/** Read it anywhere; change it only through the functions in this folder. */
export const useDocument = create<DocumentState>(() => {
  const contents = emptyContents();
  return newDocument(contents, compilePatch(contents.patch));
});

export function openTabOf({ patch, tab }: Pick<DocumentState, 'patch' | 'tab'>): Tab {
  return patch.tabs.find(({ id }) => id === tab) ?? patch.tabs[0];
}

export function isUnsaved({ patch, saved }: DocumentState): boolean {
  return patch !== saved;
}

/** The document that holds the user's work, even while a help patch is shown. */
export function ownDocument(state: DocumentState = useDocument.getState()): DocumentState {
  return state.setAside ?? state;
}
