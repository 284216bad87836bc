import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importScore } from '../../../compiler/antescofo/import.ts';
import { printModel } from '../../../compiler/print/model.ts';
import { readScore } from '../../../compiler/score/read.ts';
import { validateScore } from '../../../compiler/score/validate.ts';
import { leavingOut } from '../../../host/score/renditions.ts';
import { read } from './scores.ts';

function example(page: string, language: string): string {
  const text = readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), 'utf8');
  return text.split(`\`\`\`${language}`)[1].split('```')[0];
}

test("the manual's Antescofo score builds what it says", () => {
  const score = read(example('antescofo', 'antescofo'));
  expect(printModel(importScore(score).value)).toContain('sum { tell pitch = 60, tell pitch = 67 }');
  expect(printModel(importScore(score, leavingOut(['dominant'], '')).value)).toContain('sum { tell pitch = 60 }');
});

test("the manual's saved score is valid", () => {
  expect(validateScore(readScore(JSON.parse(example('interactive-scores', 'json'))).score)).toEqual([]);
});
