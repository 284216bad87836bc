import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { inputNames } from '../../oracle/compare.ts';
import { Dice } from '../../oracle/dice.ts';
import { randomInputs, randomModel } from '../../oracle/random-models.ts';
import { modelOf, play, tune } from './play.ts';

const MODELS = 3 * Number(process.env.ORACLE_MODELS ?? 50);

/** All that a run shows. A traced machine never plans routines, so it is the plain one to compare with. */
function runOf(text: string, seed: number, options, units = 16) {
  const model = modelOf(text);
  const machine = createMachine(model, { seed, ...options });
  const shown = [];
  try {
    for (const inputs of randomInputs(seed, inputNames(model), units))
      shown.push(machine.step(inputs), machine.store());
  } catch (error) {
    shown.push(error.message);
  }
  return JSON.stringify(shown);
}

function expectSameRuns(text: string, seed: number, options, units?: number) {
  expect(runOf(text, seed, options, units), text).toBe(runOf(text, seed, { ...options, trace: true }, units));
}

/** Loops of the forms that become steps, with some that do not among them. */
function loopModel(seed: number): string {
  const dice = new Dice(seed);
  const index = () => dice.pick(['i', 'i', 'i + 1', '(2 * i + 1) mod 4', '0', 'i div 2', 'n[0] mod 3']);
  const number = () => dice.pick(['i', '0', '1', '3', '2 * i + 1', '7 - i', '6 div (i + 1)', 'i - 2']);
  const integer = () => `${dice.pick(['v', 'v', 'n'])}[${index()}]`;
  const part = () =>
    dice.pick([
      `f[${index()}]`,
      `f[${index()}]`,
      `not f[${index()}]`,
      `${integer()} ${dice.pick(['=', '<', '<=', '>', '>=', '!='])} ${number()}`,
      `${number()} ${dice.pick(['<', '>='])} ${integer()}`,
      dice.pick(['go', 'i > 1', `known(v[${index()}])`, `${number()} in s[${index()}]`, 'v[0] < v[2]']),
    ]);
  const guard = () => dice.several(1, 2, part).join(' and ');
  const sum = () =>
    dice.pick([
      `(${integer()} + ${number()}) mod ${dice.pick(['5', '2 * i', '(i + 2)'])}`,
      `(3 * ${integer()} - ${integer()}) mod 7`,
      `(${number()} + n[i] * 1000000 * 1000000) mod 9`,
      `n[i] - 1`,
      number(),
    ]);
  const leaves = [
    () => `tell ${dice.pick(['', '', '', 'not '])}f[${index()}]`,
    () => `tell v[${index()}] = ${number()}`,
    () => `tell ${number()} in s[${index()}]`,
    () => `tell v[${index()}] ${dice.pick(['<', '<=', '+ 2 <=', '>', '- 3 <'])} v[${index()}]`,
    () => dice.pick([`tell v[${index()}] != ${number()}`, 'tell v[0] + v[1] <= 9', 'tell v[i] <= v[i + 1]']),
    () => `n[${index()}] := ${sum()}`,
    () => `play(60 + ${dice.pick([integer(), 'i'])}, velocity: ${dice.roll(1, 100)})`,
    () => dice.pick([`Mark(f[${index()}])`, `Step(v, ${number()})`]),
  ];
  const process = (depth: number): string => {
    if (depth === 0 || dice.percent(25)) return dice.pick(leaves)();
    const body = () => process(depth - 1);
    return dice.pick([
      () => `when ${guard()} do ${body()}`,
      () => `when ${guard()} do ${body()}`,
      () => `unless ${guard()} next ${body()}`,
      () => `next ${body()}`,
      () => `(${dice.several(2, 3, body).join(' || ')})`,
      () => `(${dice.several(2, 3, body).join(' || ')})`,
      () => `par i in ${dice.pick(['0..2', '{i, 3}', 's[0]'])} { ${body()} }`,
      () => `let i = ${number()} do ${body()}`,
      () => `sum i in ${dice.pick(['0..2', 'i..i + 1', '{0, 2}'])} { ${body()} }`,
      () => `prob { 2: when ${guard()} do ${body()}, ${integer()}: ${body()} }`,
    ])();
  };
  const loop = () => `${dice.pick(['!', '!', '!', '![1..13] ', 'until go and n[1] = 8 do !'])}${process(3)}`;
  return `var f[]: bool  var v[]: -2..12  var s[]: set of -2..12  cell n[]: -2..9 = 1  input go: bool
    def Mark(var flag) = tell flag || when flag do play(40)
    def Step(var row[], k) = tell row[k] <= row[k + 1]
    main = par i in 0..3 { ${dice.several(2, 4, loop).join('\n || ')} }`;
}

describe.each([{ onConflict: 'stop' }, { onConflict: 'refuse' }, { onConflict: 'refuse', onFault: 'warn' }])(
  'routines do just what their forms would, with %o',
  (options) => {
    test('in loops made for them', { timeout: 1000 * MODELS }, () => {
      for (let seed = 0; seed < MODELS; seed++) expectSameRuns(loopModel(seed), seed, options);
    });

    test('in models of every form', { timeout: 1000 * MODELS }, () => {
      const forms = { replicate: 30, when: 16, unless: 8, par: 6, assign: 10 };
      for (let seed = 0; seed < MODELS; seed++) expectSameRuns(randomModel(seed, { forms }), seed, options);
    });
  },
);

test('a routine goes on when the store frees the variables that it names', () => {
  const text = `var f[]: bool  cell n: int = 0
    main = !(tell f[-1] || when f[-1] do tell f[-2]) || !(n := n + 1)
        || !par i in 0..999 { tell f[1000 * n + i] } || !let k = n * 0 - 2 do when f[k] do play(60)`;
  expect(tune(play(text, 20))).toBe(Array(20).fill(60).join(' '));
});

test('a routine goes on when the steps of ended ones are dropped', () => {
  const text = `var f[]: bool  cell n: 0..2 = 0
    main = !(n := (n + 1) mod 3 || when n = 0 do play(60) || unless n = 0 next play(62))
        || ![0..11] par i in 0..4999 { tell f[i] }`;
  expect(tune(play(text, 19))).toBe(`60${' . 62 60,62'.repeat(6)}`);
});

test('planning names no cell that the run has not', () => {
  const text = `cell c[]: 0..9 = 5  input go: bool
    main = !(when go do (c[1] := 2 || when c[2] = 5 do play(60)))`;
  const units = play(text, 8, {}, [{}, {}, {}, {}, { go: true }, { go: true }, { go: true }]);
  expect(units[3].store).toEqual({});
  expect(units[7].store).toEqual({ 'c[1]': 2, 'c[2]': 5 });
  expect(tune(units)).toBe('. . . . 60 60 60 .');
});

test('a planned guard still asks for a search where the domain cannot answer', () => {
  // Three different values in 0..2 leave 3 for the fourth, which propagation does not see.
  const text = `var a, b, c: 0..2  var d: 0..3
    main = !(tell a != b and b != c and a != c and d != a and d != b and d != c
          || when d >= 3 do play(60) || unless d >= 3 next play(62))`;
  expect(tune(play(text, 6))).toBe('60 60 60 60 60 60');
});

test('a planned guard sees a bound that a chain of differences has yet to pass back', () => {
  const text = `var v[]: 0..9
    main = !(par i in 0..3 { tell v[i] < v[i + 1] } || when v[0] <= 5 do play(60) || play(62))`;
  expect(tune(play(text, 4))).toBe('60,62 60,62 60,62 60,62');
});

test('a loop as deep as the language allows is planned without overflowing the stack', () => {
  const text = `main = !${'let a = 1 do '.repeat(990)}play(60)`;
  expect(tune(play(text, 4))).toBe('60 60 60 60');
});
