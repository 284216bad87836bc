import * as z from 'zod';
import { readScore } from '../../compiler/score/read.ts';
import { LAST_UNIT, type Score } from '../../compiler/score/score.ts';
import { type ScoreProblem, structureProblems, validateScore } from '../../compiler/score/validate.ts';
import { Refusal } from '../refusal.ts';
import type { EditorWindow, Host } from '../server/service.ts';
import { type Dragging, grab, roomsOf, settle } from './composing.ts';

const SCORE = z.custom<Score>((value) => 'score' in readScore(value));
const IDS = z.array(z.string());

function checked(score: Score, check: (score: Score) => ScoreProblem[]): Score {
  const [problem] = check(score);
  if (problem) throw new Refusal(`${problem.at.text}: ${problem.message}`);
  return score;
}

/** Solves a score's rules while it is composed. Each answer takes moments, so none needs a thread of its own. */
export default function serve(host: Host): void {
  const drags = new WeakMap<EditorWindow, Dragging>();

  host.handle('score/rooms', z.object({ score: SCORE }), ({ score }) => roomsOf(checked(score, validateScore)));

  host.handle('score/settle', z.object({ score: SCORE, keep: IDS.max(2) }), ({ score, keep }) =>
    settle(checked(score, structureProblems), keep),
  );

  const GRAB = z.object({ score: SCORE, ids: IDS, handle: z.enum(['whole', 'start', 'end']) });
  host.handle('score/grab', GRAB, ({ score, ids, handle }, { window }) => {
    drags.set(window, grab(checked(score, validateScore), ids, handle));
    return null;
  });

  host.handle('score/drag', z.object({ by: z.int() }), ({ by }, { window }) => {
    const dragging = drags.get(window);
    if (!dragging) throw new Refusal('Nothing is being dragged.');
    return dragging(Math.max(-LAST_UNIT, Math.min(LAST_UNIT, by)));
  });
}
