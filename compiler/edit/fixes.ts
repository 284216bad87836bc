import type { Diagnostic, Fix } from '../diagnostics/diagnostic.ts';
import { describeBox } from '../patch/facts.ts';
import type { Patch } from '../patch/patch.ts';
import { addInFreePlace, changeBox } from './boxes.ts';
import { addDefinition } from './tabs.ts';

/** A declaration goes on the tab of the box that needs it; a definition gets a tab of its own. */
export function applyFix(patch: Patch, diagnostic: Diagnostic, fix: Fix): Patch {
  const tab = patch.tabs.find(({ boxes }) => boxes.some(({ id }) => id === diagnostic.at.box)) ?? patch.tabs[0];
  if (fix.kind === 'replace') {
    const box = tab.boxes.find(({ id }) => id === diagnostic.at.box);
    return box ? changeBox(patch, box.id, { text: replacedText(box.text, diagnostic, fix) }) : patch;
  }
  const { role, definition } = describeBox(fix.text);
  if (role === 'head' && definition !== 'main') return addDefinition(patch, fix.text);
  return addInFreePlace(patch, tab.id, fix.text).patch;
}

function replacedText(text: string, { span = { start: 0, end: text.length } }: Diagnostic, fix: Fix): string {
  return text.slice(0, span.start) + fix.text + text.slice(span.end);
}
