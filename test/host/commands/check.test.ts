import { expect, test } from 'vitest';
import { scratchFolder, talea } from '../../peers/talea.ts';

const cwd = scratchFolder({
  'cycle.ntcc': `const last = 2
    cell n: 0..9 = 0
    main = !(n := (n + 1) mod (last + 1) || play(60 + n))
    property small = always n <= 2
    property settles = eventually always n = 0`,
  'clash.ntcc': 'var x: 0..9\nmain = next (tell x = 1 || sum { skip, tell x = 2 })',
  'count.ntcc': 'cell n: int = 0\nvar hit: bool\nmain = !(n := n + 1 || prob { 1: tell hit, 1: skip })',
  'echo.ntcc': 'input level: int\nvar x: int\nmain = !(par p in midi.on { play(p + 12) } || tell x = level mod 2)',
});
const check = (...words: string[]) => talea(['check', ...words], { cwd });

test("checks the model's properties, a line for each", () => {
  const { status, lines } = check('cycle.ntcc', '--json');

  expect(status).toBe(1);
  expect(lines).toMatchObject([
    { property: 'small', verdict: 'holds', states: 3 },
    { property: 'settles', verdict: 'violated', loop: 0, trace: [0, 1, 2].map((n) => ({ unit: n, store: { n } })) },
  ]);
});

test('takes a property by name, and constants from --set', () => {
  expect(check('cycle.ntcc', '--property', 'small').status).toBe(0);
  const { status, stdout } = check('cycle.ntcc', '--property', 'small', '--set', 'last=3');

  expect(status).toBe(1);
  expect(stdout).toMatch(/small: It is violated\.\n {2}A run breaks it in unit 3\.[\s\S]*3 {2}3 {2}Eb4/);
});

test('with no property it looks for a conflict, and quotes the tells', () => {
  const { status, lines, stderr } = check('clash.ntcc', '--json');

  expect([status, lines[0].verdict, lines[0].trace.length]).toEqual([1, 'conflict', 2]);
  expect(stderr).toMatch(/clash.ntcc:2:\d+: tell x = 2/);
});

test('a limit gives unknown and status 3, where sampling still gives an answer', () => {
  const limited = check('count.ntcc', '--json', '--max-states', '20');
  const [sampled] = check('count.ntcc', '--json', '--probability', 'always[0..1] hit', '--samples', '500').lines;

  expect([limited.status, limited.lines[0].verdict, limited.lines[0].depth]).toEqual([3, 'unknown', 20]);
  expect(sampled).toMatchObject({ samples: 500, confidence: 0.95, estimate: expect.closeTo(0.25, 1) });
});

test('the verdict says which inputs were covered', () => {
  const formula = 'always not (73 in played)';
  const { status, stdout } = check(
    'echo.ntcc',
    '--property',
    formula,
    '--pitches',
    'C4, 62..63',
    '--values',
    'level=1,2',
  );

  expect(status).toBe(0);
  expect(stdout).toContain('level is one of 1, 2, or absent, and that MIDI input keeps to the pitches 60, 62, 63.');
});

test.each([
  [['--property', 'always levle > 1'], /--property:1:8: .*level/],
  [['--pitches', '200'], /200 is not a MIDI pitch/],
  [['--values', 'key=1'], /no such input/],
  [['--values', 'level=1.5'], /level cannot be 1.5/],
  [['--samples', '9'], /add --probability/],
])('%j is refused with its cause', (words, message) => {
  const { status, stderr } = check('echo.ntcc', ...words);

  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
