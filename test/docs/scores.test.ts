import { expect, test } from 'vitest';
import { importScore } from '../../compiler/antescofo/import.ts';
import { printModel } from '../../compiler/print/model.ts';
import { readScore } from '../../compiler/score/read.ts';
import { validateScore } from '../../compiler/score/validate.ts';
import { leavingOut } from '../../host/score/renditions.ts';
import { read } from '../compiler/antescofo/scores.ts';
import { blocks } from './pages.ts';

test("the manual's Antescofo score builds what it says", () => {
  const score = read(blocks('docs/antescofo.md', 'antescofo')[0]);
  expect(printModel(importScore(score).value)).toContain('sum { tell pitch = 60, tell pitch = 67 }');
  expect(printModel(importScore(score, leavingOut(['dominant'], '')).value)).toContain('sum { tell pitch = 60 }');
});

test("the manual's saved score is valid", () => {
  expect(validateScore(readScore(JSON.parse(blocks('docs/interactive-scores.md', 'json')[0])).score)).toEqual([]);
});
