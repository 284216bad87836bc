import { dismissNotice, notify } from '../app/notices.ts';
import { onConnected, type RequestFailure, request } from '../connection/connection.ts';
import { leaveSteps } from '../document/reloading.ts';
import { ownDocument, useDocument } from '../document/store.ts';
import { hasUnsavedWork, useDrafts } from '../text/draft.ts';
import { draftOfWork } from './drafts.ts';

/** A draft is kept once the user pauses, and now and then while they do not. */
const MILLISECONDS = { pause: 300, longest: 5000 };

let timer: ReturnType<typeof setTimeout> | undefined;
let waitingSince = 0;

function keepDraft(): void {
  clearTimeout(timer);
  timer = undefined;
  request('drafts/keep', draftOfWork()).then(
    () => dismissNotice('autosave'),
    ({ kind, message }: RequestFailure) => {
      if (kind !== 'disconnected') notify(`Autosave failed. ${message}`, { key: 'autosave', tone: 'warning' });
    },
  );
}

function keepDraftSoon(): void {
  if (timer === undefined) waitingSince = performance.now();
  else if (performance.now() - waitingSince > MILLISECONDS.longest) return;
  clearTimeout(timer);
  timer = setTimeout(keepDraft, MILLISECONDS.pause);
}

export function startAutosave(): void {
  onConnected(keepDraft);
  useDocument.subscribe((state, before) => {
    const [own, ownBefore] = [ownDocument(state), ownDocument(before)];
    if (own.file !== ownBefore.file || own.identity !== ownBefore.identity) keepDraft();
    else if (own.patch !== ownBefore.patch) keepDraftSoon();
  });
  useDrafts.subscribe(keepDraftSoon);
  window.addEventListener('pagehide', leaveSteps);
  window.addEventListener('beforeunload', (event) => {
    if (timer !== undefined) keepDraft();
    if (hasUnsavedWork()) event.preventDefault();
  });
}
