import { type Outcome, refusal } from '../diagnostics/diagnostic.ts';
import { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { layOut } from '../layout/lay-out.ts';
import { LIMITS } from '../limits.ts';
import { lowerPatch } from '../lower/patch.ts';
import type { Patch } from '../patch/patch.ts';
import { printDeclarations } from '../print/model.ts';
import { reportNoMain } from '../read.ts';
import { type Declaration, ofKind } from '../syntax/declaration.ts';
import { refuseIfHuge } from '../syntax/json.ts';
import { parseText } from '../syntax/text.ts';
import { remarksOf } from './comments.ts';
import { patchToText } from './patch-to-text.ts';
import { type Content, redraw } from './redraw.ts';

/**
 * Makes a patch say what an edited text says. Boxes that are still there keep their ids and places, and what the
 * text does not show (the score, loose boxes) stays. Only a text that cannot be parsed is refused.
 */
export function applyText(patch: Patch, text: string): Outcome<Patch> {
  if (text === patchToText(patch).text) return { value: patch, diagnostics: [] };
  const drawn = drawText(patch, text);
  if (!drawn.value) return drawn;
  const fixed = new Set(patch.tabs.flatMap((tab) => tab.boxes.map(({ id }) => id)));
  return { ...drawn, value: layOut(drawn.value, { fixed }) };
}

/** As `applyText`, but new boxes are not placed. */
export function drawText(patch: Patch, text: string): Outcome<Patch> {
  const huge = refuseIfHuge(text);
  if (huge) return huge;
  const report = new Report();
  const source = new Source(text);
  const parsed = parseText(source, report);
  if (!patch.score) reportNoMain(parsed.declarations, source, report);
  if (report.failed) return { diagnostics: report.diagnostics };
  const value = drawContent(patch, { declarations: parsed.declarations, remarks: remarksOf(parsed, source, report) });
  if (value.tabs.reduce((count, tab) => count + tab.boxes.length, 0) <= LIMITS.boxes) return { value, diagnostics: [] };
  return refusal(
    `as a patch, this would have more than ${LIMITS.boxes.toLocaleString('en')} boxes, which is the limit`,
  );
}

export function drawContent(patch: Patch, content: Content): Patch {
  const lowered = lowerPatch(patch, new Report());
  const folded = redraw(patch, lowered, content, true);
  if (lowered.generated.size === 0) return folded;
  // An edit may say what wires cannot, such as passing another value into a loop. The definitions then get tabs.
  const faithful = processesOf(lowerPatch(folded, new Report()).declarations) === processesOf(content.declarations);
  return faithful ? folded : redraw(patch, lowered, content, false);
}

function processesOf(declarations: readonly Declaration[]): string {
  return [...ofKind(declarations, 'def'), ...ofKind(declarations, 'main')]
    .map((declaration) => printDeclarations([declaration]).text)
    .sort()
    .join('');
}
