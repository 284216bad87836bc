import { expect, it } from 'vitest';
import type { Machine } from '../../runtime/machine/contract.ts';
import { FactorOracle, LISTED, motivicWord, pitchesOf, randomWord, repetition } from './factor-oracle.ts';
import { perform, shipped, strike } from './shipped.ts';

const model = shipped('improviser');
const playing =
  (word: number[], sliders = {}) =>
  (unit: number) => ({ ...sliders, ...(unit < word.length && strike(word[unit])) });

/** Leaves out the cells that still say "no link". */
function linksOf(machine: Machine) {
  const readings = Object.entries(machine.store(['S', 'delta']));
  return Object.fromEntries(readings.filter(([name, target]) => target !== (name.startsWith('S') ? -1 : 0)));
}

it.each(LISTED)('finds the published links and contexts of $word', ({ word, suffix, context }) => {
  const { machine, run } = perform(model);
  run(word.length + 1, playing(pitchesOf(word)));
  const store = machine.store();
  expect(suffix.map((_, index) => store[`S[${index + 1}]`])).toEqual(suffix);
  expect(context.map((_, index) => store[`context[${index + 1}]`] ?? 0)).toEqual(context);
});

it.each([1, 2, 3, 5, 12])('keeps up with a note in every unit, on random words of %i letters', (letters) => {
  const word = randomWord(letters, 120, letters);
  const { machine, step } = perform(model);
  const oracle = new FactorOracle();
  for (const pitch of word) {
    step(strike(pitch));
    expect(linksOf(machine)).toEqual(oracle.readings());
    oracle.add(pitch);
  }
  step();
  const contexts = machine.store(['context']);
  expect(oracle.context.map((_, state) => contexts[`context[${state}]`] ?? 0)).toEqual(oracle.context);
});

// The oracle keeps the printed, unscaled weights, and is told only which link was taken.
it.each([
  { alpha: 50, beta: 70, gamma: 50 },
  { alpha: 200, beta: 40, gamma: 100 },
  { alpha: 10, beta: 100, gamma: 20 },
])('weighs its links and chooses by Φ while it learns, with %j', (sliders) => {
  const word = motivicWord(3, 60);
  const { machine, step } = perform(model);
  const oracle = new FactorOracle([], sliders.gamma / 100);
  const tallies = new Map<string, { seen: number; mean: number; variance: number }>();
  let state = 12;
  for (let unit = 0; unit < 1500; unit++) {
    const [note] = step(playing(word, sliders)(unit)).notes;
    if (unit < word.length) expect(note !== undefined).toBe(unit >= 12);
    if (unit % 250 === 20) expectWeights(machine.store(['rho', 'faded']), oracle);
    if (note) {
      const from = Number(/\d+/.exec(Object.keys(machine.store(['taken']))[0]));
      const chances = oracle.chances(state, sliders.alpha / 100);
      expect(chances.find((link) => link.from === from && link.symbol === note.pitch)?.chance).toBeGreaterThan(0);
      for (const link of chances) {
        // By kind and size, since wear would even out a bias for any one link.
        const key = `${link.from === state} ${Math.floor(link.chance * 5)}`;
        const tally = tallies.get(key) ?? tallies.set(key, { seen: 0, mean: 0, variance: 0 }).get(key);
        tally.seen += Number(link.from === from && link.symbol === note.pitch);
        tally.mean += link.chance;
        tally.variance += link.chance * (1 - link.chance);
      }
      const worn = (oracle.weights[from].get(note.pitch) * sliders.beta) / 100;
      state = oracle.links[from].get(note.pitch);
      if (unit < word.length) oracle.add(word[unit]);
      oracle.weights[from].set(note.pitch, worn);
    } else if (unit < word.length) oracle.add(word[unit]);
  }
  for (const { seen, mean, variance } of tallies.values())
    expect(Math.abs(seen - mean)).toBeLessThan(4 * Math.sqrt(variance) + 1);
});

function expectWeights(store, oracle: FactorOracle) {
  oracle.weights.forEach((weights, k) => {
    for (const [symbol, weight] of weights)
      expect((store[`rho[${k},${symbol}]`] * 1000 ** -(store[`faded[${k}]`] ?? 0)) / weight).toBeCloseTo(1, 9);
  });
}

it('plays on with sound weights, long after the printed ones would be 0', () => {
  const { machine, run } = perform(model);
  const notes = run(8000, playing(pitchesOf('abcabdabeabc'), { beta: 5 }));
  const store = machine.store(['rho', 'faded']);
  expect(1000 ** -store['faded[2]']).toBe(0);
  for (const [name, weight] of Object.entries(store)) if (name.startsWith('rho')) expect(weight).toBeGreaterThan(1e-9);
  expect(new Set(notes.slice(-60).map(({ pitch }) => pitch)).size).toBe(5);
});

it('learns all 128 pitches with the greatest gamma', () => {
  const { machine, run } = perform(model);
  run(129, playing([...Array(128).keys()], { gamma: 100, beta: 100 }));
  const store = machine.store(['rho', 'faded']);
  expect(Math.log2(store['rho[0,127]'] * 1000 ** -store['faded[0]'])).toBeCloseTo(126);
});

it('repeats itself less than Ccfomi', () => {
  const measure = (patch) => {
    const shares = [1, 2, 3, 4].map((seed) => {
      const notes = perform(patch, { seed }).run(900, playing(motivicWord(seed, 80)));
      return repetition(notes.map(({ pitch }) => pitch).slice(-500));
    });
    return shares.reduce((sum, share) => sum + share);
  };
  expect(measure(model)).toBeLessThan(0.7 * measure(shipped('ccfomi')));
});

it.each([1, 5, 20])('joins in after %i notes', (n) => {
  expect(perform(model).run(30, playing(randomWord(1, 30, 4), { n }))[0].unit).toBe(n);
});

it('gives each note the gap, length and accent that it had', () => {
  const phrase = [
    { pitch: 60, gap: 4, length: 3, velocity: 110 },
    { pitch: 62, gap: 1, length: 1, velocity: 50 },
    { pitch: 64, gap: 3, length: 1, velocity: 80 },
    { pitch: 67, gap: 2, length: 2, velocity: 80 },
  ];
  const bar = phrase.flatMap(({ pitch, gap, length, velocity }) =>
    Array.from({ length: gap }, (_, unit) =>
      unit === 0 ? strike(pitch, velocity) : { 'midi.held': unit < length ? [pitch] : [] },
    ),
  );
  const notes = perform(model).run(200, (unit) => ({ ...bar[unit % bar.length], n: 8, tau: 32 }));
  // By then both means cover whole bars, and so are equal.
  const settled = notes.slice(40, -1);
  expect(settled.length).toBeGreaterThan(20);
  settled.forEach(({ pitch, unit, length, velocity }, index) => {
    const gap = notes[41 + index].unit - unit;
    expect({ pitch, gap, length, velocity }).toEqual(phrase.find((note) => note.pitch === pitch));
  });
});

it('averages the loudness of the last tau notes, as published', () => {
  const { machine, step } = perform(model);
  const levels = [28, 28, 38, 25, 40, 30, 1].map((velocity) => {
    step({ ...strike(60, velocity), tau: 4 });
    return Number(machine.store(['level'])['level[0]']).toFixed(2);
  });
  expect(levels.slice(1).map(Number)).toEqual([28, 28, 31.33, 29.75, 32.75, 33.25]);
});

it('follows the player from loud to soft', () => {
  const word = motivicWord(5, 160);
  const notes = perform(model).run(160, (unit) => strike(word[unit], unit < 100 ? 110 : 40));
  const mean = (from: number, to: number) =>
    notes.filter(({ unit }) => unit >= from && unit < to).reduce((sum, { velocity }) => sum + velocity, 0) /
    (to - from);
  expect(mean(20, 100)).toBe(110);
  expect(Math.abs(mean(105, 160) - 40)).toBeLessThan(5);
});

it('keeps what the built-in tune taught it when a player takes over', () => {
  const { machine, run } = perform(model);
  const notes = run(300, (unit) => (unit === 40 ? strike(70) : {}));
  const taught = notes.filter(({ channel }) => channel === 3);
  expect(taught.at(-1).unit).toBeLessThan(40);
  expect(linksOf(machine)).toEqual(new FactorOracle([...taught.map(({ pitch }) => pitch), 70]).readings());
  expect(notes.at(-1).unit).toBeGreaterThan(290);
});

it('gives the ensemble an oracle for each player, and voices that keep to their own', () => {
  const [upper, lower] = [motivicWord(1, 100), motivicWord(2, 100).map((pitch) => pitch - 24)];
  const { machine, run } = perform(shipped('ensemble'));
  const notes = run(500, (unit) =>
    unit < 100 ? { ...strike(upper[unit]), ...strike(lower[unit]), 'midi.on': [upper[unit], lower[unit]] } : {},
  );
  expect(linksOf(machine)).toEqual({
    ...new FactorOracle(upper).readings(),
    ...new FactorOracle(lower).readings(10_000_000),
  });
  const voices = [6, 8, 4, 2].map((voice) =>
    notes.filter(({ channel }) => channel === voice).map(({ pitch }) => pitch),
  );
  voices.forEach((pitches, index) => {
    expect(pitches.length).toBeGreaterThan(50);
    expect(index < 3 ? upper : lower).toEqual(expect.arrayContaining(pitches));
  });
  expect(voices[0].slice(0, 50)).not.toEqual(voices[1].slice(0, 50));
});
