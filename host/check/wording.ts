import type { Counterexample, Estimate, Probability, Unknown, Verdict } from '../../runtime/check/answers.ts';
import { formatCount } from '../../runtime/tree/numerals.ts';

export type Answer = Verdict | Probability | Estimate;

/** A few characters for a badge. */
export function labelOf(answer: Answer): string {
  if (answer.verdict === 'estimated') return `about ${percent(answer.estimate, 2)}`;
  return answer.verdict === 'measured' ? range(answer.min, answer.max, 3) : answer.verdict;
}

/** The answer, and then what more there is to say. Without a property, the question was that of conflicts. */
export function sentencesOf(answer: Answer, hasProperty: boolean): string[] {
  const assuming = answer.assuming.length > 0 ? [`This assumes that ${answer.assuming.join(', and that ')}.`] : [];
  return [...answerOf(answer, hasProperty), ...assuming];
}

function answerOf(answer: Answer, hasProperty: boolean): string[] {
  switch (answer.verdict) {
    case 'holds':
      return [
        hasProperty ? 'It holds in every run.' : 'No run reaches a conflict.',
        `Every choice and input was tried, in ${formatCount(answer.states, 'state')}.`,
      ];
    case 'violated':
      return ['It is violated.', shapeOf(answer)];
    case 'conflict': {
      const [{ unit, message }] = answer.units[answer.units.length - 1].result.conflicts;
      return [`A run reaches a conflict in unit ${unit}.`, sentence(message)];
    }
    case 'unknown':
      return ['The answer is not known.', sentence(answer.reason), partOf(answer)];
    case 'measured':
      return [
        `Its probability is ${range(answer.min, answer.max, 7)}.`,
        ...(answer.min < answer.max
          ? ['Where it lies depends on the inputs and the choices that are not a prob.']
          : []),
      ];
    case 'estimated':
      return estimateOf(answer);
  }
}

function shapeOf({ units, loop }: Counterexample): string {
  const last = units.length - 1;
  if (loop === undefined) return `A run breaks it in unit ${last}.`;
  return `A run breaks it by repeating ${loop === last ? `unit ${last}` : `units ${loop} to ${last}`} for ever.`;
}

function partOf({ depth, states, within }: Unknown & Pick<Extract<Probability, Unknown>, 'within'>): string {
  const explored = `${formatCount(states, 'state')} explored`;
  if (within) return `The probability lies within ${range(within.low, within.high, 7)} (${explored}).`;
  return `In the runs that were tried, nothing goes wrong in the first ${formatCount(depth, 'unit')} (${explored}).`;
}

function estimateOf({ estimate, low, high, confidence, samples, units, undecided }: Estimate): string[] {
  const open = `${formatCount(undecided, 'run')} had not decided it after ${formatCount(units, 'unit')}`;
  return [
    `It held in ${percent(estimate, 4)} of ${formatCount(samples, 'run')}.`,
    `With ${percent(confidence, 2)} confidence its probability lies within ${range(low, high, 4)}.`,
    ...(undecided > 0 ? [`${open}; each was judged as if its last unit went on for ever.`] : []),
  ];
}

function range(low: number, high: number, digits: number): string {
  return low === high ? percent(low, digits) : `${percent(low, digits)} to ${percent(high, digits)}`;
}

/** Only a certainty shows as 100%. */
function percent(chance: number, digits: number): string {
  const rounded = Number((100 * chance).toPrecision(digits));
  return rounded === 100 && chance < 1 && digits < 12 ? percent(chance, digits + 1) : `${rounded}%`;
}

/** Leaves the first letter alone unless it begins a plain word, since names keep their case. */
function sentence(clause: string): string {
  return `${clause.replace(/^(?:the|there|it|an?|no|one|two|some|unit) /, (word) => word[0].toUpperCase() + word.slice(1))}.`;
}
