import { join } from 'node:path';
import * as z from 'zod';
import type { Draft, LostDraft } from '../protocol/files.ts';
import { Refusal } from '../refusal.ts';
import { NO_PARAMS } from '../server/requests.ts';
import type { Host } from '../server/service.ts';
import { Turns } from '../turns.ts';
import { DraftFolder, isKeptElsewhere, type KeptDraft } from './draft-folder.ts';
import { DRAFT } from './schemas.ts';

const ID = z.object({ id: z.string().regex(/^[\w-]+$/) });

/** Autosave: every window's document is remembered for a reload, and kept on disk while it is unsaved. */
export default function serve(host: Host): void {
  const folder = new DraftFolder(join(host.dataFolder, 'drafts'));
  // Kept after a window closes, since a browser may put a tab to sleep and load it again hours later.
  const latest = new Map<string, Draft>();
  const turns = new Turns();
  host.onStop(() => turns.idle());

  function lostDraft(id: string): KeptDraft | undefined {
    const kept = host.windows.get(id)?.connected ? undefined : folder.read(id);
    return kept && !isKeptElsewhere(kept) ? kept : undefined;
  }

  async function forget(id: string): Promise<void> {
    latest.delete(id);
    await folder.discard(id);
  }

  host.handle('drafts/keep', DRAFT, async (given, { window }) => {
    if (given.path !== null) host.files.checkReadable(given.path);
    // Recovery trusts a draft's path, so a draft claims no more than the user has allowed.
    const draft = { ...given, savesInPlace: given.savesInPlace && (!given.path || host.files.maySave(given.path)) };
    latest.set(window.id, draft);
    await turns.take(() => (draft.unsaved ? folder.keep(window.id, draft) : folder.discard(window.id)));
    return null;
  });

  host.handle('drafts/resume', NO_PARAMS, (_params, { window }) => latest.get(window.id) ?? null);

  host.handle('drafts/lost', NO_PARAMS, () =>
    turns.take(async () => {
      const lost = (await folder.ids()).flatMap((id): LostDraft[] => {
        const kept = lostDraft(id);
        return kept ? [{ id, name: kept.draft.name, path: kept.draft.path, time: kept.time }] : [];
      });
      return lost.sort((one, other) => other.time - one.time);
    }),
  );

  host.handle('drafts/recover', ID, ({ id }, { window }) =>
    turns.take(async () => {
      const draft = lostDraft(id)?.draft;
      if (!draft) throw new Refusal('That draft is gone: another window has recovered or discarded it.');
      if (draft.path !== null) host.files.allow(draft.path, draft.savesInPlace ? 'save' : 'open');
      await folder.keep(window.id, draft);
      latest.set(window.id, draft);
      await forget(id);
      return draft;
    }),
  );

  host.handle('drafts/discard', ID, ({ id }) =>
    turns.take(async () => {
      if (lostDraft(id)) await forget(id);
      return null;
    }),
  );
}
