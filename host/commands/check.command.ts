import { isatty } from 'node:tty';
import { Option } from 'commander';
import { type CheckOptions, type CheckProgress, DEFAULT_MAX_STATES } from '../../runtime/check/answers.ts';
import { DEFAULT_SAMPLED_UNITS, estimateProbability } from '../../runtime/check/estimate.ts';
import { measureProbability } from '../../runtime/check/probability.ts';
import { checkFormulas, NO_CONFLICT } from '../../runtime/check/verdicts.ts';
import { grouped } from '../../runtime/tree/numerals.ts';
import { parseCoverage } from '../check/coverage.ts';
import { printAnswer } from '../check/print-answer.ts';
import { questionOf } from '../check/questions.ts';
import type { Answer } from '../check/wording.ts';
import { EXIT, type ExitStatus, type ModelCommand } from '../cli/command.ts';
import { collect, wholeNumber } from '../cli/flag-values.ts';
import type { LoadedModel } from '../models/loaded-model.ts';
import { Refusal } from '../refusal.ts';

interface CheckFlags {
  property?: string[];
  probability?: string;
  samples?: number;
  units?: number;
  seed?: number;
  pitches?: string;
  values?: string[];
  maxStates?: number;
  maxSteps?: number;
  json?: boolean;
}

const CLEAR_LINE = '\r\x1b[K';

export default {
  summary: "Prove a model's properties, or find a run that breaks one",

  define(command) {
    const probability = new Option('--probability <formula>', 'measure its least and greatest probability');
    command
      .option('--property <formula>', "a formula or a property's name (default: all the model's properties)", collect)
      .addOption(probability.conflicts('property'))
      .option('--samples <n>', 'estimate the probability from this many runs, without exploring', wholeNumber(1))
      .option('--units <n>', `the most units of a sampled run (default: ${DEFAULT_SAMPLED_UNITS})`, wholeNumber(1))
      .option('--seed <n>', "the seed of the first sampled run (default: the model's)", wholeNumber(0))
      .option('--pitches <notes>', 'the MIDI keys that may be struck: C4,E4,67..72')
      .option('--values <input=values>', 'the values to try for an input: level=0,64,127', collect)
      .option('--max-states <n>', `the most states to explore (default: ${DEFAULT_MAX_STATES})`, wholeNumber(1))
      .option('--max-steps <n>', 'the steps that one unit may take (default: 10000000)', wholeNumber(1))
      .option('--json', 'print a line of JSON for each answer');
  },

  async runModel(loaded, flags) {
    const { maxStates, maxSteps } = flags;
    const coverage = parseCoverage(flags.pitches, flags.values ?? []);
    const progress = isatty(process.stderr.fd) ? showProgress(flags.samples !== undefined) : undefined;
    let answers: [name: string | undefined, answer: Answer][];
    try {
      answers = answer(loaded, flags, { set: loaded.set, maxStates, maxSteps, progress, ...coverage });
    } finally {
      if (progress) process.stderr.write(CLEAR_LINE);
    }
    for (const [name, each] of answers) printAnswer(loaded, name, each, flags.json === true);
    return statusOf(answers.map(([, { verdict }]) => verdict));
  },
} satisfies ModelCommand<CheckFlags>;

function answer({ model }: LoadedModel, flags: CheckFlags, options: CheckOptions): [string | undefined, Answer][] {
  const { samples, units, seed } = flags;
  if (samples === undefined && (units ?? seed) !== undefined) {
    throw new Refusal('--units and --seed are for sampled runs; add --samples N, or leave them out to cover every run');
  }
  if (flags.probability !== undefined) {
    const { name, formula } = questionOf(flags.probability, model, '--probability');
    if (samples === undefined) return [[name, measureProbability(model, formula, options)]];
    return [[name, estimateProbability(model, formula, { ...options, samples, units, seed })]];
  }
  if (samples !== undefined) throw new Refusal('--samples estimates a probability; add --probability FORMULA');
  const questions = flags.property?.map((text) => questionOf(text, model, '--property')) ?? model.properties;
  const formulas = questions.length > 0 ? questions.map(({ formula }) => formula) : [NO_CONFLICT];
  const verdicts = checkFormulas(model, formulas, options);
  // One conflict answers for all the properties that it leaves open.
  return verdicts.flatMap((verdict, place): [string | undefined, Answer][] =>
    verdicts.indexOf(verdict) === place ? [[questions[place]?.name, verdict]] : [],
  );
}

function statusOf(verdicts: Answer['verdict'][]): ExitStatus {
  if (verdicts.includes('violated') || verdicts.includes('conflict')) return EXIT.no;
  return verdicts.includes('unknown') ? EXIT.limit : EXIT.done;
}

function showProgress(sampling: boolean): (progress: CheckProgress) => void {
  return ({ states, depth }) => {
    const count = grouped(states);
    process.stderr.write(`${CLEAR_LINE}${sampling ? `${count} runs` : `${count} states, ${depth} units deep`}`);
  };
}
