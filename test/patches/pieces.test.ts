import { describe, expect, it } from 'vitest';
import { compilePatch } from '../../compiler/compile.ts';
import { readPatch } from '../../compiler/patch/file.ts';
import { dice, perform, shipped, strike, textOf } from './shipped.ts';

const MODELS = ['ccfomi', 'improviser', 'ensemble', 'controlled-improvisation', 'rhythm-patterns', 'philosophers'];
const PIECES = ['weighted-fills', 'harmoniser', 'phases', 'call-and-response', 'round', 'isorhythm', 'wind-chimes'];

describe.each([...MODELS, 'signal-router', 'graph-paths', ...PIECES])('%s', (name) => {
  const model = shipped(name);

  it('plays for 500 units by itself', () => {
    expect(perform(model).run(500).length).toBeGreaterThan(20);
  });

  it.each([1, 2])('plays for 500 units while keys and controls are used at random, seed %i', (seed) => {
    const roll = dice(seed);
    const load = () => ({ file: 'improviser.talea', text: textOf('improviser') });
    const { controls } = compilePatch(readPatch(textOf(name)).value, { load });
    const moved = () =>
      controls
        .filter(({ kind }) => kind !== 'keyboard' && roll(3) === 0)
        .map(({ input, gives, min, max }) => [input, gives === 'bool' ? roll(2) === 0 : min + roll(max - min + 1)]);
    const notes = perform(model, { seed }).run(500, (unit) => ({
      ...(unit > 20 * seed && unit % 50 < 35 && roll(3) > 0 && strike(roll(128), 1 + roll(127))),
      ...Object.fromEntries(moved()),
    }));
    expect(notes.length).toBeGreaterThan(2);
  });
});

const on = (notes, voice: number) => notes.filter(({ channel }) => channel === voice);

it('plays fills only at the end of a phrase, and more of them with more daring', () => {
  const toms = (daring: number) =>
    on(
      perform(shipped('weighted-fills')).run(1600, () => ({ daring })),
      10,
    ).filter(({ pitch }) => [41, 43, 45, 47, 48, 50].includes(pitch));
  expect(toms(0)).toEqual([]);
  expect(toms(10).length).toBeGreaterThan(1.5 * toms(1).length);
  expect(Math.min(...toms(10).map(({ unit }) => unit % 32))).toBe(26);
});

it('puts a triad in root position under any key, however often it is struck', () => {
  const { step } = perform(shipped('harmoniser'));
  for (let unit = 0; unit < 128 * 3; unit++) {
    const key = Math.floor(unit / 3);
    const { notes } = step(strike(key));
    const [bass] = on(notes, 2);
    const intervals = [...new Set(notes.map(({ pitch }) => (pitch - bass.pitch + 120) % 12))].sort();
    expect(on(notes, 7).map(({ pitch }) => pitch)).toEqual([key]);
    expect(['0,3,7', '0,4,7']).toContain(String(intervals));
  }
});

it('plays one figure at two speeds', () => {
  const notes = perform(shipped('phases')).run(1920);
  const [fast, slow] = [on(notes, 3), on(notes, 8)];
  expect([fast.length, slow.length]).toEqual([128, 120]);
  expect(slow.map(({ pitch }) => pitch)).toEqual(fast.slice(0, 120).map(({ pitch }) => pitch));
});

it('answers a call backwards, in its rhythm, after a silence', () => {
  const call = { 0: 60, 1: 64, 4: 67, 6: 71 };
  const notes = perform(shipped('call-and-response')).run(80, (unit) => (unit in call ? strike(call[unit]) : {}));
  expect(on(notes, 7).map(({ unit, pitch }) => `${unit}:${pitch}`)).toEqual(['14:71', '16:67', '19:64', '20:60']);
  expect(on(notes, 6)).toEqual([]);
});

it('sings one tune in three voices, two bars apart', () => {
  const notes = perform(shipped('round')).run(200);
  const line = (voice: number, late: number, by: number) =>
    on(notes, voice)
      .slice(0, 60)
      .map(({ unit, pitch }) => [unit - late, pitch - by]);
  expect(line(7, 16, 12)).toEqual(line(11, 0, 0));
  expect(line(6, 32, -12)).toEqual(line(11, 0, 0));
});

it('brings talea and color together again after 35 notes, and no sooner', () => {
  const line = on(perform(shipped('isorhythm')).run(300), 6).map(({ pitch, length }) => `${pitch}:${length}`);
  expect(line.findIndex((_, shift) => shift > 0 && line.slice(shift).every((note, at) => note === line[at]))).toBe(35);
});

it('rings every chime again within its window', () => {
  const chimes = on(
    perform(shipped('wind-chimes')).run(500, () => ({ calm: 10 })),
    8,
  );
  const waits = chimes.flatMap(({ unit, pitch }, index) => {
    const again = chimes.slice(index + 1).find((note) => note.pitch === pitch);
    return again ? [again.unit - unit] : [];
  });
  expect([Math.min(...waits), Math.max(...waits), chimes.length - waits.length]).toEqual([3, 10, 6]);
});
