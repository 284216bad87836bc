import type { LostDraft } from '../../host/protocol/files.ts';
import { notify } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { describeTime } from './describe-time.ts';
import { showDraft } from './drafts.ts';
import { mayLeaveDocument } from './open.ts';

function offer(draft: LostDraft): void {
  const { id, name, time } = draft;
  async function recover(): Promise<void> {
    if (await mayLeaveDocument()) await showDraft(await request('drafts/recover', { id }));
    else offer(draft);
  }
  notify(`“${name}” was left with unsaved changes on ${describeTime(time)}.`, {
    key: `recover ${id}`,
    tone: 'warning',
    buttons: [
      { label: 'Recover', run: recover },
      { label: 'Discard', run: () => request('drafts/discard', { id }) },
    ],
  });
}

/** Offers the unsaved work of windows that have gone. False if there is none. */
export async function offerLostDrafts(): Promise<boolean> {
  const drafts = await request('drafts/lost', {});
  for (const draft of drafts.sort((first, second) => first.time - second.time)) offer(draft);
  return drafts.length > 0;
}
