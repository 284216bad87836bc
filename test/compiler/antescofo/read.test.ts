import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importScore } from '../../../compiler/antescofo/import.ts';
import { readAntescofo } from '../../../compiler/antescofo/read.ts';
import { fired, INTERVALS, RESOLUTIONS, read } from './scores.ts';

const problems = (text: string) =>
  readAntescofo(text).diagnostics.map(({ severity, at, message }) => `${at.line} ${severity} ${message}`);

describe('events', () => {
  test.each([
    ['NOTE 69 1.0 a4', { pitches: [69], beats: 1, label: 'a4' }],
    ['note 6900 3/4', { pitches: [69], beats: 0.75 }],
    ['Note A4+50 1', { pitches: [69] }],
    ['NOTE A4+60 1', { pitches: [70] }],
    ['NOTE F#3 1 Fa#', { pitches: [54], label: 'Fa#' }],
    ['NOTE Bb4 1 "bar two"', { pitches: [70], label: 'bar two' }],
    ['NOTE 0 2', { pitches: [], beats: 2 }],
    ['NOTE -69 2', { pitches: [], beats: 2 }],
    ['CHORD (69 -72 E5) 1.5s aminor', { pitches: [69, 76], beats: 3, spread: false }],
    ['CHORD(60 64) 250 ms', { pitches: [60, 64], beats: 0.5 }],
    ['TRILL (5800 5900) 0.5', { pitches: [58, 59], spread: true }],
    ['TRILL ((60 64) (62 65)) 1', { pitches: [60, 64, 62, 65], spread: true }],
    ['MULTI (64 65 66) 4.0 glide', { pitches: [64, 65, 66], spread: true }],
    ['MULTI ((60 64) -> (62 65)) 1', { pitches: [60, 64, 62, 65] }],
    ['EVENT 0.0 1st-Bar', { pitches: [], beats: 0, label: '1st-Bar' }],
    ['NOTE 60 1 @name := top', { label: 'top' }],
  ])('%s', (line, expected) => {
    expect(problems(line)).toEqual([]);
    expect(read(`BPM 120\n${line}`).events[1]).toMatchObject(expected);
  });

  test('tempo may change anywhere, and be switched off', () => {
    const { events } = read('VARIANCE 0.5\nNOTE 60 2\nBPM 90\nTEMPO OFF\nNOTE 62 1\ntempo on\nNOTE 64 1');
    expect(events.slice(1).map(({ beat, tempo, free }) => [beat, tempo, free])).toEqual([
      [0, 60, false],
      [2, 90, true],
      [3, 90, false],
    ]);
  });

  test('comments, line endings and odd spaces change nothing', () => {
    const score = '\ufeff; one\r\nNOTE\u00a060 1 // two\r/* three\nNOTE 61 1 */\n\n  go "a;b" ; four\nNOTE 62 1';
    expect(read(score).events.map(({ at }) => at.line)).toEqual([1, 2, 7]);
    expect(fired(score)).toEqual(['0: go a;b']);
  });
});

describe('macros and functions', () => {
  test('arguments are put into words, sums and nested calls, in either spelling', () => {
    const score = `
      @MACRO_DEF pair(N, NAME) { GFWD NAME { low N
        1.0 high N+2 } }
      @macro_def @twice($n) { @pair($n, a)
        2 pair($n * 2, b) }
      NOTE 60 1
        @twice((30))`;
    expect(problems(score)).toEqual([]);
    expect(fired(score.replace('$n * 2', '($n * 2)'))).toEqual(['0: low 30', '1: high 32', '2: low 60', '3: high 62']);
  });

  test('a macro may write events, which take the line of its call', () => {
    const { events } = read('@macro_def up($p) {\nNOTE $p 1\nNOTE ($p + 2) 1\n}\n@up(60)');
    expect(events.slice(1).map(({ pitches, at }) => [pitches[0], at.line])).toEqual([
      [60, 5],
      [62, 5],
    ]);
  });

  test('a function reads the tempo when its action runs', () => {
    const score = `@FUN_DEF beat2msec(X) { 1000*X*60.0/RT_TEMPO }
      @fun_def half($x) { return @beat2msec($x) / 2 }
      NOTE 60 1
        a beat2msec(2)
        (@half(1))ms b
        1 c @half(2)
      BPM 120
      NOTE 62 2`;
    expect(fired(score)).toEqual(['0: a 2000', '0.5: b', '1.25: c 500']);
  });

  test.each([
    ['calls itself', '@macro_def m() { @m() }\n@m()', /deep/],
    ['doubles thirty times', `@macro_def d($x) { $x $x }\n${'@d('.repeat(30)}a${')'.repeat(30)}`, /1,000,000 words/],
    [
      'doubles into nothing',
      `@macro_def m0() {}\n${Array.from({ length: 40 }, (_, n) => `@macro_def m${n + 1}() { @m${n}() @m${n}() }`).join('\n')}\n@m40()`,
      /1,000,000 words/,
    ],
    ['has a word without end', `ж${'x'.repeat(20_000_000)}`, /10,000 letters/],
    ['repeats a long word', `@macro_def m() { ${'x'.repeat(9000)} }\n${'@m()\n'.repeat(10_000)}`, /1,000,000 words/],
    ['is both deep and long', `${'group {'.repeat(90)}${'a\n'.repeat(40_000)}${'}'.repeat(90)}`, /each bracket/],
    ['nests too deeply', `${'group {'.repeat(5000)}${'}'.repeat(5000)}`, /deep/],
    [
      'calls functions that double',
      `@fun_def f0($x) { $x }\n${Array.from({ length: 40 }, (_, n) => `@fun_def f${n + 1}($x) { @f${n}($x) + @f${n}($x) }`).join('\n')}`,
      /operations/,
    ],
  ])('a score that %s meets a limit', (_, score, message) => {
    const outcome = readAntescofo(score);
    expect(outcome).toMatchObject({ limit: true });
    expect(outcome.diagnostics.at(-1)?.message).toMatch(message);
  });
});

describe('what lies beyond', () => {
  test.each([
    'whenever ($x > 1) {\n hidden\n}',
    'if ($x) {\n hidden\n}\nelse {\n hidden\n}',
    'forall $i in (3) { hidden }',
    '$x := 3',
    'let $x := 3',
    'hidden $x',
    'hidden (1 < 2)',
    'hidden 1, 2',
    '@global $x',
    '@insert "other.asco.txt"',
    '@proc_def ::p() {\n hidden\n}',
    '::p()',
    '@undefined(1)',
    'antescofo::killall',
    'oscrecv in 9000 "/a" $x',
    'loop l 1 { hidden } until ($x)',
    'group g { hidden } during [2]',
    'kill a of b',
    'curve c @type "exp" { $x { {0} 1 {1} } }',
    'curve level 0, 1 2',
  ])('%j is skipped with its line', (statement) => {
    const score = `NOTE 60 1\n${statement}\nshown`;
    expect(problems(score)).toEqual([expect.stringMatching(/^2 warning Skipped/)]);
    expect(fired(score)).toEqual(['0: shown']);
  });

  test('the delay of a skipped action still counts', () => {
    expect(fired('NOTE 60 4\n1 $x := 2\n1 shown')).toEqual(['2: shown']);
  });

  test('an unknown attribute is named, and its action runs', () => {
    const score = 'NOTE 60 1 @fermata\ngroup g @tempo := 30, @tight { shown }';
    expect(problems(score)).toEqual([
      expect.stringMatching(/^1 warning .*@fermata/),
      expect.stringMatching(/^2 warning .*@tempo/),
    ]);
    expect(fired(score)).toEqual(['0: shown']);
  });

  test('an oscsend gives its address, and its host is not kept', () => {
    const score = 'oscsend say "stage.invalid" : 9000 "/ntcc/rep"\nNOTE 60 1\nsay';
    expect(problems(score)).toEqual([expect.stringMatching(/^1 warning .*sends nothing/)]);
    expect(fired(score)).toEqual(['0: /ntcc/rep']);
    expect(JSON.stringify(read(score))).not.toContain('invalid');
  });
});

test.each([
  ['NOTE banana 1', /^2 error "banana" is not a pitch/],
  ['NOTE 60', /^2 error NOTE needs its pitch and then a duration/],
  ['NOTE 60 $d', /^2 error .*cannot place this event/],
  ['CHORD (60 64 1', /^2 error This \( is never closed/],
  ['group g {\nNOTE 62 1', /^2 error This { is never closed/],
  ['}', /^2 error This } closes nothing/],
  ['BPM 0', /^2 error BPM needs/],
  ['/* open', /^2 error This comment never ends/],
  ['say "open', /^2 error This text never ends/],
  ['say “““', /^2 error This text never ends/],
  ['LFWD 0 name { a }', /^2 error This loop needs a period/],
  ['@macro_def m($a) { x } @m(1, 2)', /^2 error The macro m takes 1 arguments, but is given 2/],
])('%j is an error with its line', (line, message) => {
  expect(problems(`NOTE 60 1\n${line}`)).toEqual([expect.stringMatching(message)]);
});

test('a comment of any length is passed over, and its lines are counted', () => {
  expect(problems(`/*${'€\r\n'.repeat(3_000_000)}*/ ; €${'x'.repeat(10_000_000)}\n}`)).toEqual([
    expect.stringMatching(/^3000002 error/),
  ]);
});

test('a long message counts as several actions', () => {
  const score = read(`NOTE 60 1000\nloop l 1 { a ${'b '.repeat(40_000)} }`);
  expect(importScore(score)).toMatchObject({ limit: true });
});

test('a mutated score gives a model or a message with a line, and never throws', () => {
  const others = `@fun_def f($x) { $x * 2 }\nTRILL (60 (62 64)) 1s t\nloop l 1 @tight { a @f(2) } during [3#]
    curve c @grain := 1/2, @action := { b $x } { $x { {0} 2 {1} @type "linear" } }\nCFWD 0 v 1 { 0 1\n2 3 }\nKILL 1 l`;
  const pieces = fc.constantFrom(
    ...'{ } ( ) [ ] , := - / * " ; 0 1e999 @ $x # s group loop curve kill NOTE @action /ntcc é \n'.split(' '),
    ' ',
    '',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), pieces), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(fc.constantFrom(INTERVALS, RESOLUTIONS, others), edits, (original, changes) => {
      const text = changes.reduce(
        (now, [at, cut, put]) => now.slice(0, at % now.length) + put + now.slice((at % now.length) + cut),
        original,
      );
      const outcome = readAntescofo(text);
      const { value, diagnostics } = outcome.value ? importScore(outcome.value) : outcome;
      expect(value === undefined).toBe(diagnostics.at(-1)?.severity === 'error');
      for (const { at } of outcome.diagnostics) expect(at.line).toBeGreaterThan(0);
    }),
    { seed: 9, numRuns: 1500 },
  );
});
