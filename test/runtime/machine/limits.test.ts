import { describe, expect, test } from 'vitest';
import { InputError, LimitError, ModelError } from '../../../runtime/machine/errors.ts';
import { Interpreter } from '../../../runtime/machine/interpreter.ts';
import { machineOf, modelOf, play, tune } from './play.ts';

function failure(text, units = 1, options = {}) {
  try {
    const machine = machineOf(text, options);
    for (let unit = 0; unit < units; unit++) machine.step();
  } catch (error) {
    return error;
  }
}

describe('a model that would never end, or fill memory, is stopped and named', () => {
  test.each([
    ['def Spin(n) = Spin(n + 1) main = Spin(0)', /Spin takes more than 10,000,000 steps/],
    ['def Nest(l) = Nest([l, l]) main = Nest([1])', /Nest takes more/],
    ['var s: set def Fill(n) = tell n in s || Fill(n + 1) main = Fill(0)', /Fill tells more/],
    ['var s: set main = tell s = 0..2000000000', /a list holds at most/],
    ['def Climb(n) = play(n) || Climb(n + 1) main = Climb(0)', /Climb takes more/],
    ['def Fork = Fork || Fork main = Fork', /Fork/],
    ['main = par i in 0..5000000000 { skip }', /steps.*par i in/],
    ['def Pile = next (Pile || Pile) main = Pile', /Pile has piled up.*next/],
    ['var x[]: bool main = par i in 0..9000000 { tell x[i] }', /new variables.*tell x\[i\]/],
    ['var x: bool main = par i in 0..9000000 { when x do skip }', /waiting.*when x/],
  ])('%s', (text, message) => {
    const error = failure(text, 30);
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message).toMatch(message);
    expect(error.at.line).toBe(1);
  });
});

test('a pile that grows by one process a unit is stopped long before memory is full', () => {
  expect(failure('def Add = !skip || next Add main = Add', 20_000).message).toMatch(/unit 100\d\d: Add piles up.*`!`/);
});

test('deep recursion does not overflow the stack', () => {
  const text = 'var r: int def Down(n) = when n = 0 do tell r = 1 || when n > 0 do Down(n - 1) main = Down(500000)';
  expect(play(text)[0].store).toEqual({ r: 1 });
});

test('a sum over a huge range takes one branch without listing them', () => {
  expect(play('var x: int main = sum i in 0..2000000000 { tell x = i }')[0].store.x).toBeTypeOf('number');
});

describe('a calculation with no value', () => {
  const faults = [
    ['play(60 div n)', /division by zero.*play\(60 div n\)/],
    ['play(60 mod n)', /division by zero/],
    ['let v = pow(n + 10, 16) do skip', /overflow/],
    ['play([60, 62][n + 2])', /no item 2 in a list of 2/],
    ['prob { n - 1: skip }', /negative/],
    ['next[n - 1] skip', /at least 0, not -1/],
    ['unless 1 div n = 1 next skip', /division by zero/],
  ];

  test.each(faults)('`%s` ends a run', (process, message) => {
    const error = failure(`cell n: int = 0 main = ${process}`);
    expect(error).toBeInstanceOf(ModelError);
    expect(error.message).toMatch(message);
  });

  test.each(faults)('`%s` is dropped with a warning when live', (process) => {
    const units = play(`cell n: int = 0 main = !(${process} || play(72))`, 2, { onFault: 'warn' });
    expect(tune(units)).toBe('72 72');
    expect(units[1].warnings).toHaveLength(1);
  });
});

test('what MIDI cannot carry is dropped with a warning, and the rest plays', () => {
  const [unit] = play(
    'cell n: int = 200 main = play(n) || play(60, channel: n) || control(7, n) || play(61, velocity: n)',
  );
  expect(unit.notes).toEqual([{ pitch: 61, velocity: 127, length: 1, channel: 1 }]);
  expect([unit.messages.length, unit.warnings.length]).toEqual([0, 4]);
});

test('an output that never gets its value says which', () => {
  expect(play('var x: 0..127 main = play(x)')[0].warnings[0].message).toMatch(/play\(x\).*x never became known/);
  expect(play('var x: 0..9 cell c: 0..9 main = c := x')[0].warnings[0].message).toMatch(/because x never/);
});

test('a bad input is refused before the unit starts', () => {
  const machine = machineOf('input key: 0..127 main = play(key)');
  expect(() => machine.step({ key: 200 })).toThrow(InputError);
  expect(machine.checkInput('kee', 1)).toMatch(/not an input.*key/);
  expect(machine.step({ key: 60 })).toMatchObject({ unit: 0, notes: [{ pitch: 60 }] });
});

describe('what no process can reach is let go', () => {
  const runFor = (text, units) => {
    const machine = new Interpreter(modelOf(text));
    for (let unit = 0; unit < units; unit++) machine.step();
    return machine;
  };

  test('members of a family that hold nothing', () => {
    const text = 'var x[]: bool def Walk(t) = tell x[t] || next Walk(t + 1) main = !tell x[-1] || Walk(0)';
    const machine = runFor(text, 30_000);
    expect(machine.core.globals.family('x').count).toBeLessThan(5000);
    expect(machine.store()).toEqual({ 'x[-1]': true, 'x[29999]': true });
  });

  test('members whose facts have ended', () => {
    const text = 'var x[]: bool def Walk(t) = until true do !tell x[t] || next Walk(t + 1) main = Walk(0)';
    const lasting = text.replace('until true', 'until x[t + 1]');
    for (const each of [text, lasting]) expect(runFor(each, 20_000).core.globals.family('x').count).toBeLessThan(9000);
  });

  test('but a member that was passed by reference still means the same', () => {
    const text = `var x[]: 0..127 def Walk(t) = tell x[t] = 1 || next Walk(t + 1)
      def Later(var v) = next[9000] play(v) main = Later(x[-1]) || Walk(0) || next[9000] tell x[-1] = 60`;
    expect(runFor(text, 9000).step().notes).toMatchObject([{ pitch: 60 }]);
  });

  test.each(['main = !until c do next play(60)', 'def Loop = until c do next Loop main = Loop'])('%s', (text) => {
    expect(runFor(`var c: bool ${text}`, 1000).core.lifetimes.running.length).toBeLessThan(3);
  });
});

test('a model with more processes than fit in memory is refused as it is loaded', () => {
  const text = `def A = skip  main = ${Array(120_000).fill('A').join(' || ')}`;
  expect(() => play(text)).toThrow('more than 120,000 processes');
});
