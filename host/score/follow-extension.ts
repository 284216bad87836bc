import { readAntescofo } from '../../compiler/antescofo/read.ts';
import type { AntescofoScore } from '../../compiler/antescofo/score.ts';
import type { Performer } from '../../runtime/performance/contract.ts';
import type { Extension } from '../engine/extension.ts';
import type { Following } from '../protocol/score.ts';
import { LiveBuild } from './live-build.ts';
import { ScoreListener } from './score-listener.ts';

/** Follows an Antescofo score on the engine's thread, from its start at the start of each run. */
export function followScore(
  performer: Performer,
  report: (report: Following | null) => void,
): Extension<string | null> {
  let score: AntescofoScore | undefined;
  let reportPlace: (() => void) | undefined;

  function restart(): void {
    report(null);
    const followed = score;
    reportPlace = undefined;
    performer.setNoteListener(undefined);
    if (!followed) return;

    const build = new LiveBuild(followed.events[1]?.tempo);
    let grown = false;
    let problem: string | undefined;
    const listener = new ScoreListener(followed, performer, {
      fired: ({ atoms }) => {
        grown = build.take(atoms) !== undefined || grown;
      },
      failed: ({ message, at }) => {
        problem = `Line ${at.line}: ${message}`;
      },
    });
    performer.setNoteListener(listener);
    reportPlace = (): void => {
      const { event = 0, beat = 0, tempo = followed.events[0].tempo } = listener.accompanist ?? {};
      const { label, at } = followed.events[event];
      report({ event, label, line: at.line, beat, tempo, built: grown ? build.built() : undefined, problem });
      grown = false;
    };
  }

  performer.listen({ began: () => score && restart(), unit: () => reportPlace?.() });
  return {
    configure(text: string | null): void {
      score = typeof text === 'string' ? readAntescofo(text).value : undefined;
      restart();
    },
  };
}
