import { expect, test } from 'vitest';
import { machineOf, play, steps, tune } from './play.ts';

const column = (units, name) => units.map(({ store }) => store[name] ?? null);

test('a fact lasts as long as any of the forms that tell it', () => {
  const text = `input a, b: bool var x: 0..9 var s: set
    main = until a do !tell x = 1 and 1 in s || until b do !(tell x = 1 || tell 2 in s)`;
  const units = play(text, 4, {}, [{}, { a: true }, { b: true }]);
  expect(column(units, 'x')).toEqual([1, 1, 1, null]);
  expect(column(units, 's')).toEqual([{ has: [1, 2] }, { has: [1, 2] }, { has: [2] }, null]);
});

test('a fact that was refused holds once its rival has ended', () => {
  const text = 'input a: bool var x: 0..9 main = until a do !tell x = 1 || !tell x = 2';
  const units = play(text, 4, { onConflict: 'refuse' }, [{}, { a: true }]);
  expect(column(units, 'x')).toEqual([1, 1, 2, 2]);
  expect(units.map(({ conflicts }) => conflicts.length)).toEqual([1, 1, 0, 0]);
});

test('a stretched fact holds only in its own units', () => {
  expect(column(play('var x: 0..9 main = stretch 2 do !tell x = 1', 4), 'x')).toEqual([1, null, 1, null]);
});

test('a persistent assignation may be all that is left of a parallel', () => {
  expect(column(play('var x: 0..9 main = skip || x <- 1', 3), 'x')).toEqual([null, 1, 1]);
});

test.each([
  ['an input', 'input x: 0..9', 'skip'],
  ['a cell', 'cell x: 0..9 = 0', 'next[19] x := 5'],
  ['a tell', 'var x: 0..9', 'next[20] tell x > 4'],
  ['a fact', 'var x: 0..9', 'next[19] x <- 5'],
  ['a chain', 'var x, y, z: 0..9', '!tell x > y || next[20] (tell y > z || tell z > 2)'],
])('a wait that has slept for many units is woken by %s', (_, declaration, cause) => {
  const inputs = declaration.startsWith('input') ? Object.assign([], { 20: { x: 5 } }) : [];
  const machine = machineOf(`${declaration} main = wait x > 4 do play(60) || ${cause}`);
  const before = steps(machine, 10);
  machine.restore(machine.save());
  const after = steps(machine, 12, inputs.slice(10));
  expect(tune([...before, ...after])).toBe(`${'. '.repeat(20)}60 .`);
});

test('an input that is not given has its own value', () => {
  const units = play('input level: 0..127 = 80 main = !play(level)', 3, {}, [{}, { level: 60 }]);
  expect(tune(units)).toBe('80 60 80');
});

test('a settable machine gives a variable a value for one unit, and a cell for good', () => {
  const text = 'var x, f[]: 0..9  cell c: 0..9 = 1  main = wait c = 7 do play(60) || !when x = 2 do play(62)';
  const inputs = [{ '=x': 2, '=f[3]': 4 }, {}, {}, {}, {}, {}, { '=c': 7 }];
  const units = play(text, 8, { settable: true }, inputs);
  expect(units[0].store).toEqual({ x: 2, 'f[3]': 4, c: 1 });
  expect(units[7].store).toEqual({ c: 7 });
  expect(tune(units)).toBe('62 . . . . . 60 .');
  expect(() => play(text, 1, { settable: true }, [{ '=c': 10 }])).toThrow('its type is 0..9');
  expect(() => play(text, 1, {}, inputs)).toThrow('=x is not an input');
});
