import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFile } from '../../../compiler/compile.ts';
import { Solver } from '../../../runtime/solve/solver.ts';
import { ROOT } from '../../peers/talea.ts';

export const SMALL_JARRELL = {
  n: 5,
  first: 52,
  last: 66,
  chords: [{ set: [52, 55, 58] }, { set: [63, 66, 67] }],
  chordCuts: [0, 3, 5],
  motives: [[[3]], [[-1], [5, 3]]],
  times: [[1], [0, 1]],
  motiveCuts: [0, 2, 5],
};

export function shipped(file: string) {
  const { model, diagnostics } = compileFile(readFileSync(join(ROOT, file), 'utf8'), { file });
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return model;
}

export function solutionsOf(model, options = {}) {
  const solver = new Solver(model, options);
  const found = [];
  for (let progress = solver.next(); progress !== 'exhausted'; progress = solver.next()) {
    if (progress === 'solution') found.push(solver.solution());
  }
  return found;
}
