import { writePatch } from '../../compiler/patch/file.ts';
import type { Patch } from '../../compiler/patch/patch.ts';
import type { Draft } from '../../host/protocol/files.ts';
import { openDocument } from '../document/opening.ts';
import { isUnsaved, ownDocument } from '../document/store.ts';
import { hasUnsavedWork, setDraft, type TextDraft, useDrafts } from '../text/draft.ts';
import { readContents } from './contents.ts';

/** What autosave keeps: the patch, and in a field of its own any text that was typed but not applied. */
interface AutosavedPatch extends Patch {
  unappliedText?: TextDraft & { patchIsSaved: boolean };
}

export function draftOfWork(): Draft {
  const own = ownDocument();
  const typed = useDrafts.getState()[own.identity];
  const kept: AutosavedPatch = typed
    ? { ...own.patch, unappliedText: { ...typed, patchIsSaved: !isUnsaved(own) } }
    : own.patch;
  return { ...own.file, text: writePatch(kept), unsaved: hasUnsavedWork() };
}

export async function showDraft(draft: Draft): Promise<void> {
  const contents = await readContents(draft);
  const { unappliedText: typed, ...patch }: AutosavedPatch = contents.patch;
  openDocument({ ...contents, patch }, draft.unsaved && !typed?.patchIsSaved);
  if (typeof typed?.text === 'string') setDraft({ text: typed.text, base: typed.base });
}
