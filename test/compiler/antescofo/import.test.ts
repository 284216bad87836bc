import { describe, expect, test } from 'vitest';
import { importScore } from '../../../compiler/antescofo/import.ts';
import { playThrough } from '../../../compiler/antescofo/playing/play-through.ts';
import { compileText } from '../../../compiler/compile.ts';
import { printModel } from '../../../compiler/print/model.ts';
import { INTERVALS, ON_BEATS, RESOLUTIONS, read } from './scores.ts';

const mainOf = (model) =>
  printModel(model)
    .replace(/^[\s\S]*?main =/, '')
    .replace(/\s+/g, ' ');

function expectProcess(model, process: string) {
  const names = model.variables.map(({ name }) => name).join(', ');
  expect(mainOf(model)).toBe(mainOf(compileText(`var ${names}: 0..200 main = ${process}`).model));
}

function imported(text: string, missed?: string) {
  const score = read(text);
  const leftOut = new Set([score.events.findIndex(({ label }) => missed && label === missed)]);
  const { value, diagnostics } = importScore(score, (each, fire) => playThrough(each, fire, leftOut));
  expect(diagnostics).toEqual([]);
  return value;
}

const fromMessages = (messages: string) =>
  importScore(read(['/ntcc 0 200 x y', ...messages.split('; ').map((each) => `/ntcc/${each}`)].join('\n')));

describe("Perchy's three processes", () => {
  test('the intervals of each bar', () => {
    const bar = (low, high, long) => `tell p1 = ${low} || tell d1 = 75 || tell p2 = ${high} || tell d2 = ${long}`;
    const process = `${bar(59, 76, 75)} || next (${bar(59, 76, 50)}) || next[2] (${bar(71, 86, 75)}) || !next[3] (${bar(71, 86, 200)})`;
    expectProcess(imported(INTERVALS), process);
  });

  const resolutions = (tells: string) => `
    when d1 = 100 do sum { !next tell p1 = 71, !next tell p1 = 74 }
    || when d1 = 200 do sum { !next tell p1 = 86, !next tell p1 = 59 } || sum { ${tells} }`;

  test('the two resolutions', () => {
    expectProcess(imported(RESOLUTIONS), resolutions('tell d1 = 100, tell d1 = 200'));
  });

  test('a resolution whose note is left out is not offered', () => {
    expectProcess(imported(RESOLUTIONS, 'short'), resolutions('tell d1 = 200'));
    expectProcess(imported(RESOLUTIONS, 'long'), resolutions('tell d1 = 100'));
  });

  test('the notes on the beat', () => {
    const beats = (...pitches) => pitches.map((pitch, index) => `tell on${index + 1} = ${pitch}`).join(' || ');
    const process = `!(when on1 = 71 do next (${beats(71, 78, 86, 78)}) || unless on1 = 71 next (${beats(74, 74, 73, 62)}))`;
    expectProcess(imported(ON_BEATS), process);
  });
});

test.each([
  ['star; tell x >: y', '*tell x > y'],
  [
    'par; tell x <: 1; tell x >=: 2; tell x =<: 3; tell x \\=: -4; par',
    'tell x < 1 || tell x >= 2 || tell x <= 3 || tell x != -4',
  ],
  ['unless x =: 1; next 3; tell y =: 2', 'unless x = 1 next next[2] tell y = 2'],
  ['unless x =: 1; next 1; next 1; tell y =: 2', 'unless x = 1 next next tell y = 2'],
  [
    'sum; when x =: 1; tell y =: 1; par; tell y >: 1; tell x >: 1; par; sum',
    'sum { when x = 1 do tell y = 1, tell y > 1 || tell x > 1 }',
  ],
])('%s', (messages, process) => {
  const { value, diagnostics } = fromMessages(messages);
  expect(diagnostics).toEqual([]);
  expectProcess(value, process);
});

test.each([
  ['tell z =: 1', 2, 'error', /"z" is not a variable/],
  ['tell x ~ 1', 2, 'error', /takes a variable, a relation and a value/],
  ['tell x =: 1.5', 2, 'error', /whole numbers/],
  ['next -1', 2, 'error', /whole number of units/],
  ['constructor', 2, 'error', /no message/],
  ['property "always z = 1"', 2, 'error', /property cannot be read/],
  ['par; tell x =: 1', 2, 'warning', /Nothing ends this \/ntcc\/par/],
  ['tell x =: 1; tell y =: 1', 3, 'warning', /was complete/],
])('%s is reported on its line', (messages, line, severity, message) => {
  expect(fromMessages(messages).diagnostics).toMatchObject([
    { severity, at: { line }, message: expect.stringMatching(message) },
  ]);
});

test.each([
  ['NOTE 60 1', /no \/ntcc message/],
  ['/ntcc/par', /comes before \/ntcc/],
  ['/ntcc 0 9 when', /cannot be the name/],
  ['/ntcc 0 9 "x: int main = skip"', /cannot be the name/],
  ['/ntcc 9 0 x', /least and a greatest/],
])('%j builds nothing', (score, message) => {
  expect(importScore(read(score)).diagnostics[0].message).toMatch(message);
});

test('a score may carry its properties', () => {
  expect(printModel(fromMessages('property "eventually x = 1"; tell x =: 1').value)).toContain('eventually x = 1');
});
