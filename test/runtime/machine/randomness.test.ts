import { expect, test } from 'vitest';
import { machineOf, play, steps, tune } from './play.ts';

const LEAD = '!sum p in 60..72 { play(p) }';
const lead = (units) => units.map(({ notes }) => notes.find(({ channel }) => channel === 1).pitch);

test('a seed gives these notes, on every machine and in every release', () => {
  const text = `var x: 40..50 main = ${LEAD} || !prob { 1: play(1), 3: play(2) } || !(choose(x) || play(x)) || *play(9)`;
  expect(tune(play(text, 6, { seed: 2026 }))).toMatchInlineSnapshot(
    `"9,67,2,46 70,2,45 71,1,41 61,2,44 62,2,50 69,2,49"`,
  );
});

test("editing one voice leaves another's choices alone", () => {
  const alone = lead(play(`main = ${LEAD}`, 40));
  expect(lead(play(`main = !sum p in 30..40 { play(p, channel: 2) } || ${LEAD}`, 40))).toEqual(alone);
  expect(lead(play(`main = ${LEAD.replace('60', 'C4')}`, 40))).toEqual(alone);
  expect(lead(play(`main = ${LEAD}`, 40, { seed: 2 }))).not.toEqual(alone);
});

test('tracing, reading the store and rewinding change nothing', () => {
  const text = `var a, b, c: 0..5 cell n: 0..9 = 0
    main = !(tell distinct([a, b, c]) and a + b > n || choose(a, b) || play(a + 10 * b) || sum i in 0..7 { n := i })`;
  const silent = machineOf(text);
  const plain = Array.from({ length: 30 }, () => silent.step().notes[0].pitch);
  const watched = machineOf(text, { trace: true, onConflict: 'refuse' });
  const first = steps(watched, 10);
  const state = watched.save();
  steps(watched, 5);
  watched.restore(state);
  expect(lead([...first, ...steps(watched, 20)])).toEqual(plain);
  watched.restore(state, 99);
  expect(lead(steps(watched, 20))).not.toEqual(plain.slice(10));
});

test('choose is even over the values that lead to a solution, not over the solutions', () => {
  const RUNS = 3000;
  const units = play('var x, y: 0..3 main = !(tell y < x and x != 2 || choose(x, y))', RUNS);
  const share = (x, y) => units.filter(({ store }) => store.x === x && store.y === y).length / RUNS;
  expect(share(1, 0)).toBeCloseTo(1 / 2, 1);
  expect(share(3, 2)).toBeCloseTo(1 / 6, 1);
});

test('choose follows its options', () => {
  const chosen = (options) => play(`var x, y: 0..9 main = tell x + 2 * y = 12 || choose(x, y, ${options})`)[0].store;
  expect(chosen('values: "up"')).toEqual({ x: 0, y: 6 });
  expect(chosen('values: "down"')).toEqual({ x: 8, y: 2 });
  expect(chosen('minimize: abs(x - y)')).toEqual({ x: 4, y: 4 });
  expect(chosen('maximize: 3 * holds(y = 5) + holds(x > 5)')).toEqual({ x: 2, y: 5 });
});

test('choose gives a set its members', () => {
  const [{ store }] = play('var s: set of 0..11 main = tell size(s) = 3 and 0 in s || choose(s)');
  expect([store.s.has.length, store.s.has[0]]).toEqual([3, 0]);
});
