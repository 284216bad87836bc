import { replaceObject } from '../../../compiler/score/edits.ts';
import type { ScoreObject } from '../../../compiler/score/score.ts';
import { propose } from '../editing.ts';

/** Changes some fields of an object, as it is by the time that the edit has its turn. */
export function change<Changed extends ScoreObject>(object: Changed, what: string, fields: Partial<Changed>): void {
  void propose(`change ${what}`, (score) => {
    const current = score.objects.find(({ id }) => id === object.id);
    if (!current) return undefined;
    const kept = Object.entries({ ...current, ...fields }).filter(([, value]) => value !== undefined);
    const changed = Object.fromEntries(kept) as unknown as ScoreObject;
    return {
      score: replaceObject(score, changed),
      keep: [object.id],
      title: `${object.name} cannot have this ${what}`,
    };
  });
}
