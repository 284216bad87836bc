import type { Model } from '../../runtime/tree/model.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { Assembly, ntccPartOf } from './building/assembly.ts';
import { playThrough } from './playing/play-through.ts';
import type { FiredMessage } from './playing/player.ts';
import { failedOutcome, type ScoreOutcome } from './read.ts';
import { type AntescofoScore, type Place, ScoreError } from './score.ts';

/** Some way of performing a score, which hands over each message as it is fired. */
export type Rendition = (score: AntescofoScore, fire: (message: FiredMessage) => void) => void;

/** Builds the model that a performance of the score describes in its `/ntcc` messages; by default, a perfect one. */
export function importScore(score: AntescofoScore, perform: Rendition = playThrough): ScoreOutcome<Model> {
  const assembly = new Assembly(score.events[1]?.tempo);
  const warnings: Diagnostic[] = [];
  try {
    perform(score, ({ atoms, at }) => {
      const message = ntccPartOf(atoms);
      const remark = message && assembly.take(message, at);
      if (remark?.severity === 'error') throw new ScoreError(remark.message, remark.at as Place);
      if (remark && warnings.length < LIMITS.diagnostics) warnings.push(remark);
    });
  } catch (error) {
    return failedOutcome(error, warnings);
  }
  const { value, diagnostics } = assembly.model();
  if (value) return { value, diagnostics: [...warnings, ...diagnostics] };
  const message = 'The score sends no /ntcc message, so there is no model to build. Begin one with /ntcc 0 127 x.';
  return { diagnostics: [{ severity: 'error', message, at: { text: '' } }] };
}
