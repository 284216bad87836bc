/** Endings are in lower case, with their dot. When saving, the first is added to a name that has none of them. */
export interface FileQuestion {
  purpose: 'open' | 'save';
  endings: string[];
  title?: string;
  suggestedName?: string;
}

export interface NamedPath {
  name: string;
  path: string;
}

export interface FolderListing {
  folder: string;
  parent: string | null;
  folders: NamedPath[];
  files: (NamedPath & { bytes: number; modified: number })[];
  /** Short cuts: the home folder, the folder where Talea started, drives. */
  places: NamedPath[];
}

export interface OpenedFile extends NamedPath {
  /** The patch as the text of a `.talea` file; a `.ntcc` or `.json` model is converted and laid out. */
  text: string;
  /** Names the bytes that were read. Give it back to `files/save`. */
  stamp: string;
  /** False for a shipped patch or a converted model, where Save must ask for a name. */
  savesInPlace: boolean;
}

/** `changed`: the file is no longer what `stamp` names, and nothing was written. */
export type SaveResult = { saved: true; stamp: string } | { saved: false; reason: 'changed' };

/** A window's document as it stood at its last autosave. */
export interface Draft {
  name: string;
  /** The file that it came from, if any. */
  path: string | null;
  stamp: string | null;
  savesInPlace: boolean;
  text: string;
  unsaved: boolean;
}

/** Unsaved work whose window has gone. */
export interface LostDraft {
  id: string;
  name: string;
  path: string | null;
  /** Milliseconds since 1970. */
  time: number;
}

/** One answer for the compiler's `Loader`, which the page calls with no `file` of its own. */
export interface UsedFile {
  /** As written after `use`. */
  path: string;
  /** The `file` of the used patch that says it; `null` for the window's own patch. */
  from: string | null;
  answer: { file: string; text: string } | { problem: string };
  /** For `files/watch` and `files/open`. */
  found?: { path: string; stamp: string };
}

export interface ExportChoice {
  ending: string;
  label: string;
}

export interface ExportRequest {
  /** Chosen for saving. Its ending decides the format. */
  target: string;
  /** The patch, as the text of a `.talea` file. */
  text: string;
  /** The patch's own file, beside which the patches that it uses are found. */
  path: string | null;
  /** For a MIDI file. */
  units?: number;
  seed?: number;
  tempo?: number;
}

declare module './core.ts' {
  interface Requests {
    /** The desktop's native dialog. `null` if the user cancels. */
    'files/dialog': { params: FileQuestion; result: NamedPath | null };
    /** For the page's own dialog, in a browser. Without `folder`, where the user last was. */
    'files/list': { params: { folder?: string; endings: string[] }; result: FolderListing };
    /** What the user picked or typed in the page's own dialog. Ask before replacing a file that `exists`. */
    'files/choose': {
      params: FileQuestion & { folder: string; name: string };
      result: NamedPath & { exists: boolean };
    };
    /** A chosen, recent or shipped model, or the one in the page's `?open=`. */
    'files/open': { params: { path: string }; result: OpenedFile };
    /** Without `stamp` (save as, or overwrite after `changed`) it replaces whatever is there. */
    'files/save': { params: { path: string; text: string; stamp?: string }; result: SaveResult };
    /** The files whose changes this window hears of in `files/changed`; each call replaces the last. */
    'files/watch': { params: { files: { path: string; stamp: string }[] }; result: null };
    /** All that a patch at `path` uses, directly or not, given the paths in its own `use` boxes. */
    'files/used': { params: { path: string | null; uses: string[] }; result: UsedFile[] };
    'files/recent': { params: Nothing; result: NamedPath[] };
    /** `name` is the file's, without its ending. */
    'files/examples': { params: Nothing; result: (NamedPath & { text: string })[] };
    /** `patches/help/NAME.talea` or `.ntcc`; `null` if there is none. */
    'files/help': { params: { name: string }; result: OpenedFile | null };
    'files/formats': { params: Nothing; result: ExportChoice[] };
    'files/export': { params: ExportRequest; result: { notices: string[] } };
    /** Autosave. Send it after each edit (debounced), and after each open and save. */
    'drafts/keep': { params: Draft; result: null };
    /** This window's own draft, after a reload. */
    'drafts/resume': { params: Nothing; result: Draft | null };
    'drafts/lost': { params: Nothing; result: LostDraft[] };
    /** Makes a lost draft this window's own. */
    'drafts/recover': { params: { id: string }; result: Draft };
    'drafts/discard': { params: { id: string }; result: null };
  }
  interface Events {
    /** Another program changed the file, or removed it (`stamp` is then `null`). */
    'files/changed': { path: string; stamp: string | null };
  }
}
