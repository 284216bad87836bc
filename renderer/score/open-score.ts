import type { Patch } from '../../compiler/patch/patch.ts';
import { EMPTY_SCORE } from '../../compiler/score/edits.ts';
import { readScore } from '../../compiler/score/read.ts';
import type { Score } from '../../compiler/score/score.ts';
import { structureProblems, validateScore } from '../../compiler/score/validate.ts';
import { useDocument } from '../document/store.ts';

export interface OpenScore {
  score: Score;
  /** Its written dates keep all its rules. */
  sound: boolean;
  /** Why it cannot be drawn at all. `score` is then empty, and the saved one is left alone. */
  problem?: string;
}

function open(saved: unknown): OpenScore {
  const read = readScore(saved ?? EMPTY_SCORE);
  if ('problem' in read) return { score: EMPTY_SCORE, sound: false, problem: read.problem };
  const [broken] = structureProblems(read.score);
  if (broken) return { score: EMPTY_SCORE, sound: false, problem: `${broken.at.text}: ${broken.message}` };
  return { score: read.score, sound: validateScore(read.score).length === 0 };
}

let last = { saved: undefined as unknown, opened: { score: EMPTY_SCORE, sound: true } as OpenScore };

/** The same object for as long as the patch's score stays the same. */
export function scoreOf({ score: saved }: Patch): OpenScore {
  if (saved !== last.saved) last = { saved, opened: open(saved) };
  return last.opened;
}

export function currentScore(): Score {
  return scoreOf(useDocument.getState().patch).score;
}

export function useOpenScore(): OpenScore {
  return useDocument(({ patch }) => scoreOf(patch));
}
