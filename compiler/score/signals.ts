import { isSpan, type Score } from './score.ts';

/** The `bool` variables through which a score tells the rest of the patch what happens. */
export interface Signals {
  /** What they all start with: the object's name, made fit for a variable and unique. */
  stem: string;
  /** Told in the unit where the object starts: `T1_start`, or `T5_now` for an instant. */
  start: string;
  /** Told in the unit where it ends. For an instant it is `start`. */
  end: string;
  /** Told in each unit of an event's window. */
  open: string;
}

function stemOf(name: string): string {
  const words = name.normalize('NFC').match(/[\p{L}0-9]+/gu) ?? [];
  const stem = words.join('_');
  return /^\p{L}/u.test(stem) ? stem : ['object', ...words].join('_');
}

/** By object id. */
export function signalsOf(score: Score): Map<string, Signals> {
  const taken = new Set<string>();
  return new Map(
    score.objects.map((object) => {
      const wanted = stemOf(object.name);
      let stem = wanted;
      for (let copy = 2; taken.has(stem); copy++) stem = `${wanted}_${copy}`;
      taken.add(stem);
      const [start, end] = isSpan(object) ? [`${stem}_start`, `${stem}_end`] : [`${stem}_now`, `${stem}_now`];
      return [object.id, { stem, start, end, open: `${stem}_open` }];
    }),
  );
}
