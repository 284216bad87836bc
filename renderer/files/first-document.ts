import { notifyError } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { openDocument } from '../document/opening.ts';
import { resumeSteps } from '../document/reloading.ts';
import { openFirstExample } from '../gallery/examples.ts';
import { greet } from '../gallery/welcome.tsx';
import { showDraft } from './drafts.ts';
import { readFile } from './open.ts';
import { offerLostDrafts } from './recovery.ts';

/** The window's own patch after a reload; else the file that it was started on; else an example. */
export async function openFirstDocument(): Promise<void> {
  const draft = await request('drafts/resume', {});
  if (draft) return showDraft(draft).then(resumeSteps);
  const path = new URLSearchParams(location.search).get('open');
  if (path === null) await openFirstExample().catch(notifyError);
  else await readFile(path).then(openDocument).catch(notifyError);
  const workWasLost = await offerLostDrafts();
  if (path === null && !workWasLost) greet();
}
