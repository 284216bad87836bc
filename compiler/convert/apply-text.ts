import { grouped } from '../../runtime/tree/numerals.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import { type Outcome, refusal } from '../diagnostics/diagnostic.ts';
import { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { layOutNew } from '../layout/lay-out.ts';
import { LIMITS } from '../limits.ts';
import { lowerPatch } from '../lower/patch.ts';
import type { Patch, Tab } from '../patch/patch.ts';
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
  return { ...drawn, value: layOutNew(drawn.value, patch) };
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
  return refusal(`as a patch, this would have more than ${grouped(LIMITS.boxes)} boxes, which is the limit`);
}

export function drawContent(patch: Patch, content: Content): Patch {
  const lowered = lowerPatch(patch, new Report());
  const tabOf = ({ box = '' }: Origin): Tab | undefined => lowered.graph.nodes.get(box)?.tab;
  const wanted = lowered.generated.size > 0 ? processesOf(content.declarations) : undefined;
  let fold = [...lowered.generated.values()];
  // An edit may say what wires cannot, such as passing another value into a loop. The shared boxes of its tab then
  // get tabs of their own; and if that is not enough, all do.
  for (let tries = 0; ; tries++) {
    const drawn = redraw(patch, lowered, content, new Set(fold.map(({ name }) => name)));
    if (!wanted || fold.length === 0) return drawn;
    const got = processesOf(lowerPatch(drawn, new Report()).declarations);
    const wrong = new Set([...wanted.keys(), ...got.keys()].filter((name) => wanted.get(name) !== got.get(name)));
    if (wrong.size === 0) return drawn;
    const spoilt = new Set(
      lowered.declarations.filter((old) => wrong.has(processName(old))).map(({ at }) => tabOf(at)),
    );
    fold = tries > 0 ? [] : fold.filter(({ at }) => !spoilt.has(tabOf(at)));
  }
}

function processName(declaration: Declaration): string {
  return declaration.kind === 'def' ? declaration.definition.name : declaration.kind;
}

/** The text of `main` and of each definition, by name. */
function processesOf(declarations: readonly Declaration[]): Map<string, string> {
  const heads = [...ofKind(declarations, 'def'), ...ofKind(declarations, 'main')];
  return new Map(heads.map((head) => [processName(head), printDeclarations([head]).text]));
}
