import { createMachine } from '../machine/machine.ts';
import { Stream } from '../machine/unit/streams.ts';
import type { Formula } from '../tree/formula.ts';
import type { Model } from '../tree/model.ts';
import type { Inputs, UnitResult } from '../tree/unit.ts';
import type { CheckOptions, Counterexample, Estimate, Interval, ReplayedUnit } from './answers.ts';
import { holdsOnLasso } from './logic/lasso.ts';
import { BROKEN, Monitor } from './logic/monitor.ts';
import { SATISFIED } from './logic/tableau.ts';
import { horizonOf, type Letter } from './logic/temporal.ts';
import { Subject } from './subject.ts';

export interface SamplingOptions extends CheckOptions {
  samples: number;
  units?: number;
  /** Run k has this seed plus k. */
  seed?: number;
}

export const DEFAULT_SAMPLED_UNITS = 1000;
const CONFIDENCE = 0.95;
/** The normal distribution leaves 2.5% beyond this many deviations. */
const DEVIATIONS = 1.959964;
const PROGRESS_UNITS = 50_000;

/** Estimates the probability of a formula from runs as `talea run` makes them, with inputs drawn evenly. */
export function estimateProbability(
  model: Model,
  written: Formula,
  options: SamplingOptions,
): Estimate | Counterexample {
  const { samples, set, maxSteps, seed = model.seed } = options;
  const subject = new Subject(model, options);
  const formula = subject.logic.read(written);
  const { axis, gaps } = subject.inputs;
  const drawn = axis.size > 1 ? ['in each unit every way to give the inputs is as likely as another'] : [];
  const partly = gaps.map((gap) => `the inputs tried are typical (${gap})`);
  const assuming = [...subject.inputs.assuming, ...drawn, ...partly];
  const horizon = horizonOf(formula);
  const units = options.units ?? (Number.isFinite(horizon) ? horizon : DEFAULT_SAMPLED_UNITS);
  const monitor = new Monitor(subject.logic, formula);
  const machine = createMachine(model, { set, maxSteps });
  const start = machine.save();
  const inputsOf = (sample: number): (() => Inputs) => {
    const stream = new Stream('inputs', seed + sample);
    return () => axis.at(stream.below(axis.size));
  };
  let [held, undecided, sinceReport] = [0, 0, 0];

  for (let sample = 0; sample < samples; sample++) {
    machine.restore(start, seed + sample);
    const nextInputs = inputsOf(sample);
    const letters: Letter[] = [];
    let state = monitor.start;
    let isStill = false;
    while (letters.length < units && state !== SATISFIED && state !== BROKEN && !isStill) {
      // A machine with no process and no input has the same store in every unit.
      isStill = machine.finished && axis.size === 1;
      if (machine.step(nextInputs()).conflicts.length > 0) {
        const run = runToConflict(model, { ...options, seed: seed + sample }, inputsOf(sample));
        return { verdict: 'conflict', states: 0, units: run, assuming };
      }
      letters.push(subject.logic.atoms.map((atom) => machine.entails(atom)));
      state = monitor.step(state, letters[letters.length - 1]);
    }
    const isDecided = state === SATISFIED || state === BROKEN;
    held += Number(isDecided ? state === SATISFIED : holdsOnLasso(formula, letters, letters.length - 1));
    undecided += Number(!isDecided && !isStill);
    sinceReport += letters.length;
    if (sinceReport < PROGRESS_UNITS) continue;
    sinceReport = 0;
    options.progress?.({ states: sample + 1, depth: units });
  }
  const estimate = held / samples;
  const interval = wilsonInterval(estimate, samples);
  return { verdict: 'estimated', estimate, ...interval, confidence: CONFIDENCE, samples, units, undecided, assuming };
}

function runToConflict(model: Model, options: SamplingOptions, nextInputs: () => Inputs): ReplayedUnit[] {
  const { set, maxSteps, seed, trace } = options;
  const machine = createMachine(model, { set, maxSteps, seed, trace });
  const units: ReplayedUnit[] = [];
  for (let result: UnitResult | undefined; !result?.conflicts.length; ) {
    const inputs = nextInputs();
    result = machine.step(inputs);
    units.push({ inputs, result, store: machine.store(), trace: trace ? machine.trace() : undefined });
  }
  return units;
}

/** Wilson's score interval, which stays honest when nearly all runs agree. */
function wilsonInterval(share: number, samples: number): Interval {
  const weight = DEVIATIONS ** 2 / samples;
  const centre = (share + weight / 2) / (1 + weight);
  const reach = Math.sqrt(weight * share * (1 - share) + weight ** 2 / 4) / (1 + weight);
  const rounded = (end: number): number => Math.abs(Number(end.toFixed(7)));
  return { low: rounded(centre - reach), high: rounded(centre + reach) };
}
