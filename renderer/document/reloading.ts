import { writePatch } from '../../compiler/patch/file.ts';
import { packSteps, unpackSteps } from './packed-steps.ts';
import { ownDocument, useDocument } from './store.ts';

const KEY = 'talea-steps';
/** A browser gives a page room for about five million characters. */
const MOST_CHARACTERS = 2_000_000;

/** Leaves the undo steps, the open tab and the selection for the page that a reload brings. */
export function leaveSteps(): void {
  try {
    sessionStorage.setItem(KEY, packSteps(ownDocument(), MOST_CHARACTERS));
  } catch {
    // There is no room for them. The patch itself is safe with the host.
  }
}

/** Takes them back, if they lead to the patch that is open. */
export function resumeSteps(): void {
  const text = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  if (text === null) return;
  const steps = unpackSteps(text);
  if (writePatch(steps.patch) === writePatch(useDocument.getState().patch)) useDocument.setState(steps);
}
