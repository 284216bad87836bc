import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { modelOf } from '../../oracle/compare.ts';
import { check } from './asking.ts';

const FLAGS = 'var a, b, c: bool\n';

describe('pending stars', () => {
  const TWICE = 'eventually (c and next eventually c)';
  test.each([
    ['main = *tell c', `not ${TWICE}`, 'holds'],
    ['main = *tell c || *tell c', `not ${TWICE}`, 'violated'],
    ['main = *tell c || *tell c', TWICE, 'violated'],
    ['main = ![0..4] *tell c', 'eventually always not c', 'holds'],
    // Three copies can sound in three units, and never in four.
    ['main = ![0..2] *tell c', 'not eventually always[0..2] c', 'violated'],
    ['main = ![0..2] *tell c', 'not eventually always[0..3] c', 'holds'],
    ['main = !*tell c', 'eventually[0..20] c', 'violated'],
    ['main = !*tell a || !*tell b', 'always eventually a and always eventually b', 'holds'],
    ['main = !*tell a || !*tell b', 'eventually (a and b)', 'violated'],
    ['main = !*!tell c', 'eventually always c', 'holds'],
    ['main = !**tell c', 'true', 'unknown'],
    ['main = !*sum { tell a, tell b }', 'always eventually (a or b)', 'holds'],
    ['main = !*sum { tell a, tell b }', 'always not (a and b)', 'violated'],
    ['var x: 0..1\nmain = !*sum { tell x = 0, tell x = 1 }', 'true', 'conflict'],
    [
      'input stop: bool\ndef G = *tell c || unless stop next G\nmain = G',
      'eventually stop implies eventually always not c',
      'holds',
    ],
    ['input stop: bool\nmain = until stop do *tell c', 'eventually c', 'violated'],
    ['input stop: bool\nmain = until stop do *tell c', 'eventually (c or stop)', 'holds'],
    // Some copy is always pending, yet each is ended in time, so none need ever run.
    [
      'def Brief = local cell t: 0..1 = 0 do (t := 1 || until t = 1 do *tell c)\nmain = !Brief',
      'eventually c',
      'violated',
    ],
    ['main = stretch 3 do *tell c', 'eventually c', 'holds'],
    ['def Again(var v) = *(tell v || next Again(v))\nmain = Again(a) || Again(b)', 'always eventually b', 'holds'],
    ['def Echo = local x: bool do *(tell x || when x do tell c)\nmain = Echo || Echo', 'eventually c', 'holds'],
  ])('%s: %s is %s', (text, formula, verdict) => {
    expect(check(FLAGS + text, formula, { maxStates: verdict === 'unknown' ? 10 : 2000 }).verdict).toBe(verdict);
  });

  test('a run that starves one of two like stars is never reported', () => {
    const text = `${FLAGS}cell odd: 0..1 = 0
      def Again = *(tell c || next Again)
      main = !odd := 1 - odd || stretch 2 do Again || next stretch 2 do Again`;

    expect(check(text, 'always eventually (c and odd = 1)').verdict).not.toBe('violated');
  });
});

describe('equal states meet', () => {
  test.each([
    ['fresh locals', 'def V = local x: 0..3 do (tell x = 1 || next (when x = 1 do tell a || V))\nmain = V', 2],
    [
      'local cells in either order',
      'def V = local cell n: 0..2 = 0 do !sum { skip, n := (n + 1) mod 3 }\nmain = V || V',
      7,
    ],
    ['waits that pile up', 'input go: bool\nmain = !wait go do tell a', 2],
    ['replication that piles up', 'main = !!(tell a || play(60))', 2],
    ['a parameter that is no longer read', 'def V(n) = next W\ndef W = sum n in 0..9 { V(n) }\nmain = W', 1],
    ['an until that restarts itself', 'def V = until a do next V\nmain = V', 2],
  ])('%s', (_, text, states) => {
    expect(check(FLAGS + text)).toMatchObject({ verdict: 'holds', states });
  });

  test('a family that drops its idle members loses no value', () => {
    const text = `cell n: 0..9 = 0
      cell mark[]: bool = false
      main = !(n := (n + 1) mod 10 || mark[1000 * n] := false || mark[1000 * ((n + 1) mod 10)] := true
        || par i in 1..999 { when mark[1000 * n + i] do skip })`;

    expect(check(text, 'next always mark[1000 * n]')).toMatchObject({ verdict: 'holds', states: 11 });
  });

  test('twelve independent choices in a unit do not cost all their orders', () => {
    const voice = 'sum { tell v[i] = 0, when a do tell v[i] = 1, when i < 3 do tell v[i] = 2 }';

    expect(check(`${FLAGS}var v[]: 0..2\nmain = !par i in 0..11 { ${voice} }`).verdict).toBe('holds');
  });
});

describe('counterexamples', () => {
  test('a bad unit is reached by a shortest run, whose inputs repeat it on the machine', () => {
    const text = 'input up: bool\ncell n: 0..9 = 0\nmain = !(when up do n := min(n + 1, 9) || play(60 + n))';
    const { units, loop } = check(text, 'always n < 3');
    const machine = createMachine(modelOf(text));

    expect([units.length, loop]).toEqual([4, undefined]);
    for (const { inputs, store, result } of units) {
      expect(machine.step(inputs).notes).toEqual(result.notes);
      expect(machine.store()).toEqual(store);
    }
  });

  test('an endless one is a lasso with no spare lap', () => {
    const { units, loop } = check('cell n: 0..3 = 0\nmain = !n := n mod 3 + 1', 'always eventually n = 0');

    expect(units.map(({ store }) => store.n)).toEqual([0, 1, 2, 3]);
    expect(loop).toBe(1);
  });

  test('a conflict comes with its tells', () => {
    const { verdict, units } = check('var x: 0..9\nmain = next[2] (tell x = 1 || sum { skip, tell x = 2 })');

    expect(verdict).toBe('conflict');
    expect(units[2].result.conflicts[0].tells.map(({ text }) => text)).toEqual(['tell x = 1', 'tell x = 2']);
  });
});

describe('endless state spaces', () => {
  const COUNTER = 'var beat: int\ndef Beat(i) = tell beat = i || next Beat(i + 1)\nmain = Beat(0)';

  test('give unknown, with the depth that was seen', () => {
    expect(check(COUNTER, 'always beat >= 0', { maxStates: 500 })).toMatchObject({ verdict: 'unknown', depth: 500 });
  });

  test('still give a counterexample that lies within reach', () => {
    expect(check(COUNTER, 'always beat < 300').units).toHaveLength(301);
  });

  test('a unit that never ends is a limit too', () => {
    const { verdict, reason } = check('def Spin(n) = Spin(n + 1)\nmain = next Spin(0)', 'true', { maxSteps: 1000 });

    expect([verdict, reason]).toEqual(['unknown', expect.stringContaining('unit 1: Spin')]);
  });
});

describe('inputs', () => {
  test('an input that is only compared is covered exactly, however wide its type', () => {
    const text = `${FLAGS}input level: int\ninput x: real\nmain = !(when level > 1000 do tell a || when 0.5 < x < 0.6 do tell b)`;

    expect(check(text, 'always (a implies level >= 1001)')).toMatchObject({ verdict: 'holds', assuming: [] });
    expect(check(text, 'always (a implies level >= 1002)').units[0].inputs.level).toBe(1001);
    expect(check(text, 'always not b').verdict).toBe('violated');
  });

  test('one whose value is used is unknown until its values are given', () => {
    const text = 'input n: int\nvar x: int\nmain = !tell x = n mod 12';

    expect(check(text, 'always not (x > 11)')).toMatchObject({ verdict: 'unknown' });
    expect(check(text, 'always not (x = 11)').verdict).toBe('violated');
    expect(check(text, 'always not (x = 11)', { values: { n: [1, 2] } })).toMatchObject({
      verdict: 'holds',
      assuming: ['n is one of 1, 2, or absent'],
    });
  });

  test('a name that hides a constant is not taken for it', () => {
    const text = `${FLAGS}const n = 1\ninput key: 0..99\ndef V(n) = when key = n do tell a\nmain = V(77)`;

    expect(check(text, 'not a').verdict).toBe('violated');
  });

  test('members of families and of sets are covered', () => {
    const family = `${FLAGS}input pad[]: bool\nmain = !par i in 0..2 { when pad[i] and i = 2 do tell a }`;
    const set = `${FLAGS}input chord: set of 0..127\nmain = when 60 in chord and 64 in chord do tell a`;

    expect(check(family, 'always not a').units[0].inputs).toEqual({ 'pad[2]': true });
    expect(check(set, 'not a').units[0].inputs).toEqual({ chord: [60, 64] });
    expect(check(set, 'a implies 60 in chord').verdict).toBe('holds');
  });

  test('MIDI is covered over the pitches given, and the verdict says so', () => {
    const text = 'main = !par p in midi.on { play(p + 12, velocity: midi.velocities[p]) }';
    const clash = 'always not (72 in played and 73 in played)';

    expect(check(text, clash).verdict).toBe('unknown');
    expect(check(text, clash, { pitches: [60, 64, 67] })).toMatchObject({
      verdict: 'holds',
      assuming: ['MIDI input keeps to the pitches 60, 64, 67'],
    });
    expect(check(text, clash, { pitches: [60, 61] }).units[0].inputs['midi.on']).toEqual([60, 61]);
  });

  test('the last pitch is one of those struck', () => {
    const formula = 'always (known(midi.pitch) implies midi.pitch in midi.on)';

    expect(check('main = skip', formula, { pitches: [60, 62] }).verdict).toBe('holds');
  });
});

test.each(['velocity: v', 'length: v', 'channel: v'])('an input that can silence a note is tried: %s', (option) => {
  const text = `input v: 0..9\nmain = !play(60, ${option})`;
  const { verdict, units } = check(text, 'always (known(v) implies 60 in played)');
  expect(verdict).toBe('violated');
  expect(units[0].inputs).toEqual({ v: 0 });
});
