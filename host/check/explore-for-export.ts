import { printExpression } from '../../compiler/print/expression.ts';
import { printFormula } from '../../compiler/print/formula.ts';
import { Exploration } from '../../runtime/check/explore/exploration.ts';
import type { ExploredModel } from '../../runtime/check/export/explored-model.ts';
import { lookahead } from '../../runtime/check/export/spin-formula.ts';
import { CAPS } from '../../runtime/check/stages.ts';
import { Subject } from '../../runtime/check/subject.ts';
import type { ExportOptions } from '../export/format.ts';
import type { LoadedModel } from '../models/loaded-model.ts';
import { Refusal } from '../refusal.ts';
import { parseCoverage } from './coverage.ts';
import { questionOf } from './questions.ts';

/** Piles that end below this are written exactly. */
const EXPORT_CAPS = CAPS.filter((cap) => cap <= 8);
const MOST_LOOKAHEAD = 256;
const CAPPED = 'copies of a `*` pile up, and are counted only so far: what holds here holds, but a run may not be real';

/** Every state of a model, for another checker. `weighs` keeps the probabilities. */
export function exploreForExport(
  { file, model, set }: LoadedModel,
  options: ExportOptions,
  weighs: boolean,
): ExploredModel {
  const { maxStates, property, pitches, values = [] } = options;
  const subject = new Subject(model, { set, maxStates, ...parseCoverage(pitches, values) });
  const asked = property === undefined ? model.properties : [questionOf(property, model, '--property')];
  const { logic } = subject;
  const properties = asked.map(({ name, formula }) => ({
    name,
    text: printFormula(formula),
    formula: logic.read(formula),
  }));
  const wide = properties.find(({ formula }) => lookahead(formula) > MOST_LOOKAHEAD);
  if (wide)
    throw new Refusal(
      `${file}: the windows of ${wide.name} reach past ${MOST_LOOKAHEAD} units, too far to write out`,
      'limit',
    );
  const { gaps, assuming } = subject.inputs;
  if (gaps.length > 0) throw new Refusal(`${file}: ${gaps[0]}`);
  let found: Exploration | undefined;
  for (const cap of EXPORT_CAPS) {
    const exploration = new Exploration(subject, { cap, forgets: true, weighs }, false);
    exploration.advance();
    if (exploration.limit !== undefined && !found) throw new Refusal(`${file}: ${exploration.limit}`, 'limit');
    if (!found || (exploration.isComplete && !exploration.capped)) found = exploration;
    if (!found.capped || !exploration.isComplete) break;
  }
  const { graph, letters, conflictNode, capped } = found as Exploration;
  const notes = [...assuming.map((limit) => `It assumes that ${limit}.`), ...(capped ? [`Here ${CAPPED}.`] : [])];
  notes.forEach(options.notice);
  const atomTexts = logic.atoms.map((atom) => printExpression(atom));
  return { graph, letters, logic, conflictNode, atomTexts, properties, notes };
}
