import { expect, it } from 'vitest';
import { compilePatch } from '../../compiler/compile.ts';
import { readPatch } from '../../compiler/patch/file.ts';
import { FactorOracle, LISTED, pitchesOf, randomWord } from './factor-oracle.ts';
import { perform, shipped, strike, textOf } from './shipped.ts';

const model = shipped('ccfomi');

function learn(word: number[]) {
  const { machine, run } = perform(model);
  const notes = run(4 * word.length, (unit) => (unit < word.length ? strike(word[unit]) : {}));
  return { notes, store: machine.store(['S', 'delta']) };
}

it.each(LISTED)('finds the published suffix links of $word', ({ word, suffix }) => {
  const { store } = learn(pitchesOf(word));
  expect(suffix.map((_, index) => store[`S[${index + 1}]`])).toEqual(suffix);
});

it.each([1, 2, 3, 4, 6, 12])('has the links of a sequential oracle, on random words of %i letters', (letters) => {
  for (let seed = 0; seed < 5; seed++) {
    const word = randomWord(seed + 10 * letters, 50, letters);
    expect(learn(word).store).toEqual({ 'S[0]': -1, ...new FactorOracle(word).readings() });
  }
});

it('improvises while it still learns, along the links of the oracle', () => {
  const word = randomWord(7, 80, 5);
  const { notes } = learn(word);
  expect(notes[0].unit).toBeLessThan(30);
  expect(notes.length).toBeGreaterThan(280);
  const { links, suffix } = new FactorOracle(word);
  let states = [12];
  for (const { pitch } of notes) {
    const reached = states.flatMap((k) => [word[k] === pitch ? k + 1 : undefined, links[suffix[k]].get(pitch)]);
    states = [...new Set(reached)].filter((k) => k !== undefined);
    expect(states).not.toEqual([]);
  }
});

it('wires the condition of Sync from value boxes', () => {
  const patch = readPatch(textOf('ccfomi')).value;
  const { wires } = compilePatch(patch);
  const sync = patch.tabs.find(({ boxes }) => boxes.some(({ text }) => text === 'def Sync(i)'));
  const textAt = (box: string) => sync.boxes.find(({ id }) => id === box).text;
  const fed = sync.wires.filter(({ id, from }) => wires.get(id) === 'value' && textAt(from) === 'and');
  expect(fed.map(({ to }) => textAt(to))).toEqual(['when ?', 'unless ?']);
});
