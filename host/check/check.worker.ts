import { compileTree } from '../../compiler/compile.ts';
import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { CheckOptions, ReplayedUnit } from '../../runtime/check/answers.ts';
import { estimateProbability } from '../../runtime/check/estimate.ts';
import { measureProbability } from '../../runtime/check/probability.ts';
import { sketchUnits } from '../../runtime/check/sketch.ts';
import { checkFormulas, NO_CONFLICT } from '../../runtime/check/verdicts.ts';
import type { Formula } from '../../runtime/tree/formula.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { UnitTrace } from '../../runtime/tree/trace.ts';
import { serveJob } from '../jobs/serve-job.ts';
import { valueOrRefuse } from '../models/outcomes.ts';
import type { CheckProgress, Finding, StateSketch, Subject } from '../protocol/check.ts';
import type { Params } from '../protocol/core.ts';
import { Refusal } from '../refusal.ts';
import { noteText, readingText } from '../run/unit-text.ts';
import { parseCoverage } from './coverage.ts';
import { type Answer, labelOf, sentencesOf } from './wording.ts';

export type CheckJob =
  | ({ kind: 'verdicts' } & Params<'check/verdicts'>)
  | ({ kind: 'probability' } & Params<'check/probability'>)
  | ({ kind: 'sketch' } & Params<'check/sketch'>);

const MOST_NODES = 40;
const MOST_LINES = 4;
const LINE_LENGTH = 24;
/** A longer run would swamp the page. */
const MOST_RECORDS = 20_000;

await serveJob((job: CheckJob, progress: (report: CheckProgress) => void): Finding[] | Finding | StateSketch => {
  const compiled = compileTree(job.model);
  const model = valueOrRefuse({ value: compiled.model, diagnostics: compiled.diagnostics }, 'the patch');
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
      const nodes = sketchUnits(model, options, MOST_NODES).map(({ unit, ...links }) => {
        return { ...links, lines: linesOf(unit), conflict: unit.result.conflicts.length > 0 };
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

function linesOf({ result, store }: ReplayedUnit): string[] {
  if (result.conflicts.length > 0) return ['conflict'];
  const notes = result.notes.length > 0 ? [`♪ ${result.notes.map(noteText).join(' ')}`] : [];
  const readings = Object.entries(store).map(([name, value]) =>
    value === true ? name : `${name} = ${readingText(value)}`,
  );
  const lines = [...notes, ...readings].map((line) => excerpt(line, LINE_LENGTH));
  if (lines.length <= MOST_LINES) return lines.length > 0 ? lines : ['·'];
  return [...lines.slice(0, MOST_LINES - 1), `and ${lines.length - MOST_LINES + 1} more`];
}
