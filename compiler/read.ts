import type { CompileOptions } from './compilation.ts';
import { Report } from './diagnostics/report.ts';
import { Source } from './diagnostics/source.ts';
import type { Parts } from './link.ts';
import { lowerLoose } from './lower/loose.ts';
import { type LoweredPatch, lowerPatch } from './lower/patch.ts';
import { isHead, originOf } from './patch/node.ts';
import type { Patch } from './patch/patch.ts';
import { type Declaration, ofKind } from './syntax/declaration.ts';
import { parseText } from './syntax/text.ts';
import { Library } from './use/library.ts';
import { usedPaths } from './use/used-files.ts';

export function readTextParts(text: string, options: CompileOptions): Parts {
  const report = new Report();
  const source = new Source(text);
  const library = new Library(usedPaths(text), options, report);
  const { declarations } = parseText(source, report, library.definitionNames);
  if (!options.score) reportNoMain(declarations, source, report);
  return { report, own: declarations, library, score: options.score };
}

export function reportNoMain(declarations: readonly Declaration[], source: Source, report: Report): void {
  if (report.failed || ofKind(declarations, 'main').length > 0) return;
  report.error('there is no `main`, so nothing would run; add one, as in `main = play(C4)`', source.originAt(0, ''));
}

export function readPatchParts(patch: Patch, options: CompileOptions): Parts & { lowered: LoweredPatch } {
  const report = new Report();
  const library = new Library(usedPaths(patch), options, report);
  const lowered = lowerPatch(patch, report, { usedDefinitions: library.definitionNames });
  if (!patch.score) reportSilence(lowered, report);
  return {
    report,
    own: lowered.declarations,
    library,
    score: patch.score,
    generated: new Set(lowered.generated.keys()),
    loose: () => lowerLoose(lowered.graph, report),
    lowered,
  };
}

/** A newcomer who hears nothing should learn that boxes must hang from `main`. */
function reportSilence({ graph: { nodes } }: LoweredPatch, report: Report): void {
  for (const main of nodes.all) {
    if (!isHead(main) || main.facts.slug !== 'main') continue;
    if (main.wiresOut === 0 && main.tab.boxes.some(({ id }) => nodes.get(id)?.facts.role === 'process')) {
      report.warn('nothing runs until it is wired from `main`', originOf(main));
    }
    return;
  }
  report.error('there is no `main` box, so nothing would run; add one, and wire it to what starts the piece', {
    text: '',
  });
}
