import { describe, expect, test } from 'vitest';
import { play } from './play.ts';

const storeOf = (text) => play(text)[0].store;

describe('over unbounded integers', () => {
  test('two equations make both known', () => {
    expect(storeOf('var x, y: int main = tell x + y = 10 and x - y = 2 || play(x)')).toEqual({ x: 6, y: 4 });
  });

  test.each([
    'tell x < y || tell y < z || tell z < x',
    'tell x + 3 <= y || tell y - 2 <= x',
    'tell x - y = z || tell z > 0 || tell y > x',
    'tell x + y > 0 || tell x + y < 0',
    'tell 2 * x = 2 * y + 1',
    'tell 3 * x < 2 * y || tell 2 * y < 3 * x',
    'tell x = y || tell x != y',
    'tell x + y > z || tell z > x + y',
    'tell x mod 4 = 1 || tell x mod 2 = 0',
    'tell x = y + 1 || tell y = z || tell x <= z or z > y',
  ])('`%s` is a conflict, found without running out of work', (tells) => {
    const [unit] = play(`var x, y, z: int main = ${tells}`);
    expect([unit.conflicts.length, unit.warnings]).toEqual([1, []]);
  });

  test.each(['x[i] < x[i + 1]', 'x[n - i] - 1 >= x[n - i - 1]'])('a long chain of `%s` is decided exactly', (link) => {
    const [unit] = play(`const n = 5000 var x[]: int
      main = par i in 0..n-1 { tell ${link} }
          || when x[n] >= x[0] + n do play(60) || when x[n] > x[0] + n do play(61)`);
    expect([unit.pitches, unit.warnings]).toEqual([[60], []]);
  });

  test.each([
    ['tell x = y || tell y = z + 2', 'x = z + 2', 'x = z'],
    ['tell x < y || tell y <= z', 'x != z', 'y != z'],
    ['tell x <= y || tell x != y', 'x < y', 'x + 1 < y'],
    ['tell x < y or x < z || tell y <= z', 'x < z', 'x < y'],
    ['tell x + y > z', 'x + y >= z', 'x + y > z + 1'],
    ['tell x = 2 * y', 'x mod 2 = 0', 'x mod 4 = 0'],
    ['tell x = y + 12', 'x mod 12 = y mod 12', 'x mod 8 = y mod 8'],
    ['tell x + y + z = 10 and x - y + z = 4', 'y = 3', 'x = 3'],
    ['skip', 'x < y or y < z or z <= x', 'x < y or y < z or z < x'],
    ['tell x + y = 10 and x - y = 2', 'x = 6', 'z = 6'],
  ])('`%s` entails `%s` but not `%s`', (tells, yes, no) => {
    const [unit] = play(`var x, y, z: int main = ${tells} || when ${yes} do play(60) || when ${no} do play(61)`);
    expect([unit.pitches, unit.warnings]).toEqual([[60], []]);
  });

  test('a product too large for exact arithmetic still compares rightly', () => {
    const [unit] = play('var x, y: int main = tell x > 2000000000 and y > 2000000000 || when x * y > 5 do play(60)');
    expect(unit.pitches).toEqual([60]);
  });
});

test('sums of several pitches are compared without trying every chord', () => {
  const [unit] = play(`var a, b, c, d, e: 0..127
    main = tell a + b > c + d || tell e >= a || when e + b > c + d do play(60) || when e + b > c + d + 1 do play(61)`);
  expect([unit.pitches, unit.warnings]).toEqual([[60], []]);
});

test('a sleeping guard wakes on a tell that names none of its variables', () => {
  const [unit] = play(`var w, x, y, z: 0..99
    main = when w < z do play(60) || tell w < x || tell y < z || sum { tell x <= y }`);
  expect(unit.pitches).toEqual([60]);
});

test('a value that only search can show is known to lets, indexes and par', () => {
  const [unit] = play(`var a, b, c: 0..2 var t[]: 0..99 var s: set of 0..9 var p: bool
    main = tell a != b and b != c and a != c and a < 2 and b < 2
        || let v = c do play(60 + v) || tell t[c] = 70 || play(t[2])
        || tell (p or 5 in s) and (not p or 5 in s) || par m in s { play(m) }`);
  expect(unit.pitches.sort()).toEqual([5, 62, 70]);
});

test('a question that is too hard counts as not entailed, with a warning, in every run alike', () => {
  const pigeons = `const n = 14 var p[]: 1..n var q: bool
    main = par i in 0..n { par j in 0..i-1 { tell q or p[i] != p[j] } } || when q do play(60)`;
  const [unit] = play(pigeons);
  expect(unit.pitches).toEqual([]);
  expect(unit.warnings[0].message).toMatch(/work budget/);
  expect(play(pigeons)[0].warnings).toEqual(unit.warnings);
});

test('a value that is too hard to prove needs no warning once a choose has given it', () => {
  // The last note of an all-interval series is always the tritone, which only a long search can show.
  const [unit] = play(`var v[]: 0..11 main = tell v[0] = 0 and distinct([v[i] for i in 0..11])
    || tell distinct(intervals([v[i] for i in 0..11], 12)) || play(60 + v[11]) || choose([v[i] for i in 0..11])`);
  expect([unit.pitches, unit.warnings]).toEqual([[66], []]);
});
