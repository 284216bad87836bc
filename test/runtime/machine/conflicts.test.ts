import { expect, test } from 'vitest';
import { play, tune } from './play.ts';

function quoted(text, units = 1, inputs = []) {
  const { conflicts } = play(text, units, {}, inputs).at(-1);
  return conflicts[0].tells.map((at) => at.text);
}

test('a report leaves out the tells that play no part', () => {
  const text = `var a, b, c, d: 0..9
    main = tell d = 1 || tell a = 2 || tell c > d || tell b = a + 1 || tell c < 9 || tell b = 5`;
  expect(quoted(text)).toEqual(['tell a = 2', 'tell b = a + 1', 'tell b = 5']);
});

test('of two clashes, the smaller is reported', () => {
  const text = 'var x, y, z: int main = tell x > y || tell y > z || tell x > z || tell z > x';
  expect(quoted(text)).toEqual(['tell x > z', 'tell z > x']);
});

test('a clash that only search finds is narrowed down too', () => {
  const text = 'var w, x, y, z: 0..1 main = tell x != y || tell w != x || tell y != z || tell x != z';
  expect(quoted(text)).toEqual(['tell x != y', 'tell y != z', 'tell x != z']);
});

test('a tell that gave an index is part of the clash', () => {
  const text = 'var i, t[]: 0..9 main = tell i = 1 || tell t[i] = 2 || tell t[1] = 3';
  expect(quoted(text)).toEqual(['tell i = 1', 'tell t[i] = 2', 'tell t[1] = 3']);
});

test('a report names what the unit began with', () => {
  expect(quoted('var x: 0..9 main = !tell x = 1 || next tell x = 2', 2)).toEqual(['tell x = 1', 'tell x = 2']);
  expect(quoted('cell n: 0..9 = 0 main = n := 4 || next tell n = 2', 2)).toEqual(['n := 4', 'tell n = 2']);
  expect(quoted('input k: 0..9 main = tell k = 2', 1, [{ k: 3 }])[0]).toMatch(/input k/);
});

test('a value outside its type says so', () => {
  expect(play('var x: 0..9 main = tell x = 12')[0].conflicts[0].message).toMatch(/x: 0\.\.9/);
  expect(play('var x: int main = tell x = 2147483647 + 1')[0].conflicts[0].message).toMatch(/±2,147,483,647/);
  expect(play('cell n: 0..9 = 9 main = n := n + 1')[0].conflicts[0].message).toMatch(/given 10.*0\.\.9/);
});

test('explaining a refused tell leaves the store and its sleepers as they were', () => {
  const [unit] = play(
    `var x, y, z: 0..9 var s: set
     main = tell x < y || tell 4 in s || when z = 3 do play(60) || tell y = 1 || tell x = 5 || tell z = x + 3`,
    1,
    { onConflict: 'refuse' },
  );
  expect(unit.store).toEqual({ x: 0, y: 1, z: 3, s: { has: [4] } });
  expect([unit.pitches, unit.conflicts.length]).toEqual([[60], 1]);
});

test('in a later unit too, the first in the text wins', () => {
  const text = 'var x, y: 0..127 main = unless y = 1 next tell x = 60 || next tell x = 62 || next play(x)';
  expect(tune(play(text, 2, { onConflict: 'refuse' }))).toBe('. 60');
  const late = 'var x: 0..127 main = next next tell x = 60 || next[2] tell x = 62 || next[2] play(x)';
  expect(tune(play(late, 3, { onConflict: 'refuse' }))).toBe('. . 60');
});

test('a default whose guard comes to hold is a conflict that names the tell', () => {
  expect(quoted('var a: bool main = absent a do tell a')).toEqual(['absent a', 'tell a']);
});
