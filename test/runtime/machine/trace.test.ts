import { expect, test } from 'vitest';
import { machineOf } from './play.ts';

function traces(text, units = 1) {
  const machine = machineOf(text, { trace: true, onConflict: 'refuse' });
  return Array.from({ length: units }, () => {
    machine.step();
    return { ...machine.trace(), store: machine.store() };
  });
}

test('the lasting changes and the passing readings add up to the store', () => {
  const text = `cell n: 0..99 = 0 cell c[]: 0..9 = 1 var x[], y: 0..99 var s: set
    def Learn(i) = until n > i + 2 do !tell x[i] = i || !tell i in s || next Learn(i + 1)
    main = Learn(0) || !(n := n + 1 || tell y > n + c[n mod 3] || c[n mod 2] := n mod 9)`;
  const lasting = {};
  for (const trace of traces(text, 12)) {
    Object.assign(lasting, trace.lasting);
    const shown = Object.entries({ ...lasting, ...trace.passing }).filter(([, reading]) => reading !== null);
    expect(Object.fromEntries(shown)).toEqual(trace.store);
  }
});

test('a blocked guard says what the store knew, and whether it could still have fired', () => {
  const [{ blocked, fired }] =
    traces(`var x, y: 0..127 def Ask(low) = when x > low and y = 1 do skip || when x < 9 do skip
    main = tell x > 60 || Ask(70)`);
  const shown = blocked.map(({ at, ...rest }) => ({ text: at.text, ...rest }));
  expect(shown).toEqual([
    {
      text: 'when x > low and y = 1',
      reads: { x: { min: 61, max: 127 }, y: null },
      values: { low: 70 },
      refuted: false,
    },
    { text: 'when x < 9', reads: { x: { min: 61, max: 127 } }, values: {}, refuted: true },
  ]);
  expect(fired.map(({ text }) => text)).toEqual(expect.arrayContaining(['tell x > 60', 'Ask(70)']));
});

test('a choice shows its enabled branches with their shares', () => {
  const [{ choices, store }] = traces(
    'var a: bool var x: 0..9 main = prob { 3: tell x = 0, 5: when a do skip, 1: tell x = 2 }',
  );
  expect(choices[0].enabled).toEqual([
    { branch: 0, share: 0.75 },
    { branch: 2, share: 0.25 },
  ]);
  expect(choices[0].enabled[choices[0].taken].branch).toBe(store.x);
});

test('tells name their variables, and a refused one is marked', () => {
  const [{ tells }] = traces('var x[]: 0..9 main = tell x[1] = 1 || tell x[1] = 2');
  expect(tells).toMatchObject([{ variables: ['x[1]'] }, { variables: ['x[1]'], refused: true }]);
});

test('across a live edit, the traces go on adding up, and repeat no fact that stays', () => {
  const text = `cell n: 0..99 = 0 var x[], old, key: 0..99
    def Learn(i) = !tell x[i] = i || next Learn(i + 1)
    main = Learn(0) || !tell key = 1 || !tell old = 1 || !n := n + 1`;
  const before = machineOf(text, { trace: true });
  const after = machineOf(text.replace('key = 1', 'key = 2').replace('|| !tell old = 1', ''), { trace: true });
  const lasting = {};
  for (let unit = 0; unit < 4; unit++) {
    before.step();
    Object.assign(lasting, before.trace().lasting);
  }
  after.restore(before.save());
  after.step();
  const trace = after.trace();
  expect([trace.whole, trace.lasting]).toEqual([undefined, { n: 4, 'x[3]': 3, key: null, old: null }]);
  const shown = Object.entries({ ...lasting, ...trace.lasting, ...trace.passing });
  expect(Object.fromEntries(shown.filter(([, reading]) => reading !== null))).toEqual(after.store());

  const untraced = machineOf(text);
  untraced.step();
  after.restore(untraced.save());
  after.step();
  expect(after.trace()).toMatchObject({ whole: true, lasting: { n: 1, 'x[0]': 0 } });
});
