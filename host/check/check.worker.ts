import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { CheckOptions } from '../../runtime/check/answers.ts';
import { estimateProbability } from '../../runtime/check/estimate.ts';
import { measureProbability } from '../../runtime/check/probability.ts';
import { sketchUnits } from '../../runtime/check/sketch.ts';
import { checkFormulas, NO_CONFLICT } from '../../runtime/check/verdicts.ts';
import type { Formula } from '../../runtime/tree/formula.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { UnitTrace } from '../../runtime/tree/trace.ts';
import { serveJob } from '../jobs/serve-job.ts';
import { checkedModel } from '../models/sent-model.ts';
import type { CheckProgress, Finding, StateSketch, Subject } from '../protocol/check.ts';
import type { Params } from '../protocol/core.ts';
import { Refusal } from '../refusal.ts';
import { parseCoverage } from './coverage.ts';
import { labelsOf } from './sketch-labels.ts';
import { type Answer, labelOf, sentencesOf } from './wording.ts';

export type CheckJob =
  | ({ kind: 'verdicts' } & Params<'check/verdicts'>)
  | ({ kind: 'probability' } & Params<'check/probability'>)
  | ({ kind: 'sketch' } & Params<'check/sketch'>);

const MOST_NODES = 40;
/** A longer run would swamp the page. */
const MOST_RECORDS = 20_000;

await serveJob((job: CheckJob, progress: (report: CheckProgress) => void): Finding[] | Finding | StateSketch => {
  const model = checkedModel(job.model);
  const { pitches, values, maxStates } = job.settings;
  const options: CheckOptions = { ...parseCoverage(pitches, [values]), maxStates, progress, trace: true };
  switch (job.kind) {
    case 'verdicts': {
      const formulas = job.subjects.map((subject) => formulaOf(model, subject));
      return checkFormulas(model, formulas, options).map((verdict, place) => findingOf(verdict, job.subjects[place]));
    }
    case 'probability': {
      const { subject, samples } = job;
      const formula = formulaOf(model, subject);
      if (samples === undefined) return findingOf(measureProbability(model, formula, options), subject);
      return findingOf(estimateProbability(model, formula, { ...options, samples }), subject);
    }
    case 'sketch': {
      const sketch = sketchUnits(model, options, MOST_NODES);
      const labels = labelsOf(sketch);
      const nodes = sketch.map(({ unit, first, next, cutShort }, place) => {
        return { first, next, cutShort, lines: labels[place], conflict: unit.result.conflicts.length > 0 };
      });
      return { nodes };
    }
  }
});

function formulaOf({ properties }: Model, subject: Subject): Formula {
  const formula = subject === '' ? NO_CONFLICT : properties.find(({ name }) => name === subject)?.formula;
  if (!formula) throw new Refusal(`The patch has no property ${excerpt(subject)}.`);
  return formula;
}

function findingOf(answer: Answer, subject: Subject): Finding {
  const finding = { verdict: answer.verdict, label: labelOf(answer), sentences: sentencesOf(answer, subject !== '') };
  if (answer.verdict !== 'violated' && answer.verdict !== 'conflict') return finding;
  if (answer.units.length > MOST_RECORDS) {
    return {
      ...finding,
      sentences: [...finding.sentences, 'The run is too long to show here; talea check prints it.'],
    };
  }
  const records = answer.units.map(({ inputs, result, trace }) => ({ inputs, result, trace: trace as UnitTrace }));
  return { ...finding, run: { records, loop: answer.loop } };
}
