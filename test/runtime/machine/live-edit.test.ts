import { expect, test } from 'vitest';
import { machineOf, steps, tune } from './play.ts';

/** Plays a model for three units, and then four of the model in which `from` is replaced by `to`. */
function edited(text, from, to) {
  const before = machineOf(text);
  steps(before, 3);
  const after = machineOf(text.replace(from, to));
  after.restore(before.save());
  return steps(after, 4);
}

test('a loop goes on with its edited body, and a cell with its value', () => {
  expect(tune(edited('cell n: int = 0 main = !(n := n + 1 || play(60 + n))', '60', '70'))).toBe('73 74 75 76');
});

test('a recursion keeps its argument', () => {
  const text = 'def Beat(i) = play(60 + i) || next Beat(i + 1) main = Beat(0)';
  expect(tune(edited(text, '60', '70'))).toBe('73 74 75 76');
  expect(tune(edited(text, 'Beat(0)', 'Beat(20)'))).toBe('80 81 82 83');
});

test('a local cell, a stretch and a delay keep their state while a voice is added', () => {
  const text = 'main = local cell n: int = 60 do stretch 2 do !(play(n) || n := n + 1) || next[5] play(9)';
  expect(tune(edited(text, 'main =', 'main = play(1) ||'))).toBe('1 62 9 63');
});

test('a deleted voice stops, also inside a definition without parameters', () => {
  expect(tune(edited('def Band = !play(60) || !play(64) main = Band', '!play(60) ||', ''))).toBe('64 64 64 64');
});

test('learned facts stay, and an edited fact is replaced without a conflict', () => {
  const text = `var heard[], key: int def Learn(i) = !tell heard[i] = i || play(key) || next Learn(i + 1)
    main = Learn(0) || !tell key = 60`;
  const units = edited(text, '60', '62');
  expect(tune(units)).toBe('62 62 62 62');
  expect(units[0].store).toEqual({ 'heard[0]': 0, 'heard[1]': 1, 'heard[2]': 2, 'heard[3]': 3, key: 62 });
});

test('a changed constant restarts only the voices that were set up with it', () => {
  const text = `const n = 1 def Count(i) = play(i) || next Count(i + 1)
    main = par v in 1..n { Count(10 * v) } || Count(50)`;
  expect(tune(edited(text, 'n = 1', 'n = 2'))).toBe('10,20,53 11,21,54 12,22,55 13,23,56');
});

test('an until still ends what it started', () => {
  const text = 'cell t: int = 0 main = !t := t + 1 || until t = 4 do !play(60)';
  expect(tune(edited(text, '60', '62'))).toBe('62 62 . .');
});

test('a cell whose value no longer fits starts again', () => {
  expect(tune(edited('cell n: 0..99 = 0 main = ![0..2] n := n + 9 || !play(n)', '99', '9'))).toBe('0 0 0 0');
});

test('a voice whose only process was replaced starts again', () => {
  const text = 'var stop: bool def Beat = play(60) || next Beat main = Beat';
  expect(tune(edited(text, 'next Beat', 'unless stop next Beat'))).toBe('60 60 60 60');
});

test('an unedited choice goes on as it would have', () => {
  const text = 'main = !sum p in 60..72 { play(p) } || !skip';
  expect(tune(edited(text, '!skip', '!program(3)'))).toBe(tune(steps(machineOf(text), 7).slice(3)));
});
