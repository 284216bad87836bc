import { describe, test } from 'vitest';
import { checkConstraint, integers, sets, wide } from './harness.ts';

const mod = (a, b) => ((a % b) + b) % b || 0;
const div = (a, b) => Math.floor(a / b);
const steps = (list) => list.slice(1).map((item, i) => item - list[i]);
const different = (list) => new Set(list).size === list.length;
const same = (a, b) => String(a) === String(b);

const ARITHMETIC = {
  'x < y': ({ x, y }) => x < y,
  'x + 2 <= y': ({ x, y }) => x + 2 <= y,
  'x = y - 1': ({ x, y }) => x === y - 1,
  'x != y': ({ x, y }) => x !== y,
  'x < y < z': ({ x, y, z }) => x < y && y < z,
  'x + y = z': ({ x, y, z }) => x + y === z,
  '2 * x - 3 * y + z >= 2': ({ x, y, z }) => 2 * x - 3 * y + z >= 2,
  '2 * x + 4 * y != 2 * z': ({ x, y, z }) => 2 * x + 4 * y !== 2 * z,
  'x - y in 1..2': ({ x, y }) => x - y >= 1 && x - y <= 2,
  'x + z in {-3, 0, 4}': ({ x, z }) => [-3, 0, 4].includes(x + z),
  'x in y..z': ({ x, y, z }) => y <= x && x <= z,
  'x in {y, z + 1}': ({ x, y, z }) => x === y || x === z + 1,
  'x * y = z': ({ x, y, z }) => x * y === z,
  'x * x > y + z': ({ x, y, z }) => x * x > y + z,
  'x div y = z': ({ x, y, z }) => y !== 0 && div(x, y) === z,
  '(x + y) div -2 <= z': ({ x, y, z }) => div(x + y, -2) <= z,
  'x mod y = z': ({ x, y, z }) => y !== 0 && mod(x, y) === z,
  '(x - y) mod 3 = z': ({ x, y, z }) => mod(x - y, 3) === z,
  '(x + y) mod -3 > z': ({ x, y, z }) => mod(x + y, -3) > z,
  'x / 2 > y + 0.25 * z': ({ x, y, z }) => x / 2 > y + 0.25 * z,
  'x / y = 0.5': ({ x, y }) => y !== 0 && x / y === 0.5,
  'round(x / 2) = y': ({ x, y }) => Math.round(x / 2) === y,
  'sqrt(x) < y': ({ x, y }) => x >= 0 && Math.sqrt(x) < y,
  'pow(x, 3) >= y': ({ x, y }) => x ** 3 >= y,
  'abs(x - y) = z': ({ x, y, z }) => Math.abs(x - y) === z,
  'min(x, y) = z': ({ x, y, z }) => Math.min(x, y) === z,
  'max([x, y, 1]) > z + 1': ({ x, y, z }) => Math.max(x, y, 1) > z + 1,
  'x = 1 or y > z': ({ x, y, z }) => x === 1 || y > z,
  'x > 0 implies (y = z and y != 0)': ({ x, y, z }) => x <= 0 || (y === z && y !== 0),
  'if(y != 0, x div y, 2) = z': ({ x, y, z }) => (y !== 0 ? div(x, y) : 2) === z,
  '2 * holds(x < y) + holds(y < z) >= 2': ({ x, y }) => x < y,
  'distinct([x, y + 1, z])': ({ x, y, z }) => different([x, y + 1, z]),
  'element([y, 2, z], x) = 2': ({ x, y, z }) => [y, 2, z][x] === 2,
};

describe('arithmetic and logic', () => {
  test.each(Object.entries(ARITHMETIC))('%s', (constraint, holds) => {
    checkConstraint(constraint, integers('x y z', -2, 3), holds);
  });

  test.each(Object.entries(ARITHMETIC))('%s, with values far apart', (constraint, holds) => {
    checkConstraint(constraint, wide('x y z', [-2001, 0, 2, 2000]), holds);
  });
});

const LISTS = {
  'distinct(L)': different,
  'distinct(intervals(L, 4))': (list) => different(steps(list).map((step) => mod(step, 4))),
  'distinct(distances(L))': (list) => different(steps(list).map(Math.abs)),
  'total(L) = 6': (list) => list.reduce((a, b) => a + b) === 6,
  'count(L, 2) = 2': (list) => list.filter((item) => item === 2).length === 2,
  'count(L, a) <= b': (list) => list.filter((item) => item === list[0]).length <= list[1],
  'sorted(L)': (list) => same(list, list.toSorted()),
  'max(L) - min(L) = 2': (list) => Math.max(...list) - Math.min(...list) === 2,
  'element(L, d) = b + 1': (list) => list[list[3]] === list[1] + 1,
  'table([a, b + 1, c], [[0, 1, 2], [1, 1, 1], [3, 4, 0], [0, 2, 2]])': ([a, b, c]) =>
    ['0,1,2', '1,1,1', '3,4,0', '0,2,2'].includes(String([a, b + 1, c])),
  'table([a, a, b], [[0, 1, 2], [1, 1, 1], [1, 0, 3]])': ([a, b]) => a === 1 && b === 1,
  'regular(L, [[0, 0, 0], [0, 1, 0], [0, 1, 1], [1, 2, 2], [2, 3, 2], [2, 0, 0]], 0, {2})': (list) =>
    /^([01]*123*0)*[01]*123*$/.test(list.join('')),
  'occurrences(L, [1, 1]) = 2': (list) => steps(list).filter((step, i) => step === 0 && list[i] === 1).length === 2,
  'occurrences(intervals(L), [1, -1]) >= 1': (list) => /(^|,)1,-1/.test(String(steps(list))),
  'intervals(L) = [1, d - 2, -1]': (list) => same(steps(list), [1, list[3] - 2, -1]),
  'inScale(5 * a + b, {C4, E4, G4})': ([a, b]) => [0, 4, 7].includes(mod(5 * a + b, 12)),
  'inScale(a + 12, [b, c])': ([a, b, c]) => a === b || a === c,
};

describe('lists', () => {
  test.each(Object.entries(LISTS))('%s', (constraint, holds) => {
    const written = constraint.replaceAll(/\bL\b/g, '[a, b, c, d]');
    checkConstraint(written, integers('a b c d', 0, 3), ({ a, b, c, d }) => holds([a, b, c, d]));
  });
});

const within = (a, b) => a.every((member) => b.includes(member));

const SETS = {
  'x in s': ({ s, x }) => s.includes(x),
  '1 in s or 2 in t': ({ s, t }) => s.includes(1) || t.includes(2),
  'size(s) = x': ({ s, x }) => s.length === x,
  'subset(s, t)': ({ s, t }) => within(s, t),
  'subset({0, x}, s)': ({ s, x }) => within([0, x], s),
  's = t': ({ s, t }) => same(s, t),
  'union(s, {1}) = t': ({ s, t }) => within([...s, 1], t) && within(t, [...s, 1]),
  'size(intersection(s, t)) = x': ({ s, t, x }) => s.filter((member) => t.includes(member)).length === x,
};

describe('sets', () => {
  test.each(Object.entries(SETS))('%s', (constraint, holds) => {
    checkConstraint(constraint, { ...sets('s t', 3), ...integers('x', 0, 3) }, holds);
  });
});
