import type { Letter, Span, Temporal } from './temporal.ts';

/** Whether a formula holds on the endless run that returns to unit `loop` after its last. It uses no automaton. */
export function holdsOnLasso(formula: Temporal, letters: readonly Letter[], loop: number): boolean {
  const { length } = letters;
  const unitAfter = (unit: number, units: number): number =>
    unit + units < length ? unit + units : loop + ((unit + units - loop) % (length - loop));

  /** For each unit, how far ahead the first one with this value lies. */
  const distances = (values: boolean[], wanted: boolean): number[] => {
    const ahead: number[] = Array(length).fill(Number.POSITIVE_INFINITY);
    for (let lap = 0; lap < 2; lap++) {
      for (let unit = length - 1; unit >= 0; unit--) {
        ahead[unit] = values[unit] === wanted ? 0 : 1 + ahead[unitAfter(unit, 1)];
      }
    }
    return ahead;
  };

  const ofSpan = ({ kind, left, right, from, to }: Span): boolean[] => {
    const sought = kind === 'until';
    const [toGoal, toLapse] = [distances(truths(right), sought), distances(truths(left), !sought)];
    return letters.map((_, unit) => {
      const goal = from + toGoal[unitAfter(unit, from)];
      return (Number.isFinite(goal) && goal <= to && goal <= toLapse[unit]) === sought;
    });
  };

  const truths = (part: Temporal): boolean[] => {
    switch (part.kind) {
      case 'truth':
        return letters.map(() => part.value);
      case 'atom':
        return letters.map((letter) => letter[part.atom] === part.entailed);
      case 'and':
      case 'or': {
        const right = truths(part.right);
        return truths(part.left).map((left, unit) => (part.kind === 'and' ? left && right[unit] : left || right[unit]));
      }
      default:
        return ofSpan(part);
    }
  };
  return truths(formula)[0];
}
