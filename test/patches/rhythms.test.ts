import { describe, expect, it } from 'vitest';
import { perform, shipped, verdictsOf } from './shipped.ts';

describe('controlled improvisation', () => {
  const model = shipped('controlled-improvisation');
  const PATTERNS = new Map([
    [3, [2, 2, 3]],
    [6, [3, 4, 5]],
    [8, [3, 3, 4]],
  ]);

  /** Whether these three onsets can be the pattern in some order, begun between two units. */
  function fits(pattern: number[], [first, second, third]: number[], earliest: number, latest: number) {
    return pattern.some(
      (delay) =>
        first - delay >= earliest &&
        first - delay <= latest &&
        String([delay, second - first, third - second].sort()) === String(pattern),
    );
  }

  it('plays each pattern in some order, block by block, and stops at the first shared note', () => {
    const orders = new Set();
    let stopped = 0;
    for (let seed = 0; seed < 40; seed++) {
      const { machine, run } = perform(model, { seed });
      const notes = run(400);
      const voices = [...PATTERNS.keys()].map((voice) =>
        notes.filter(({ channel }) => channel === voice).map(({ unit }) => unit),
      );
      let [earliest, latest] = [0, 0];
      for (let note = 0; voices.every((onsets) => onsets.length >= note + 3); note += 3) {
        const blocks = voices.map((onsets) => onsets.slice(note, note + 3));
        expect([...PATTERNS.values()].every((pattern, i) => fits(pattern, blocks[i], earliest, latest))).toBe(true);
        orders.add(`${blocks[1][1] - blocks[1][0]} ${blocks[1][2] - blocks[1][1]}`);
        earliest = 1 + Math.max(...blocks.flat());
        latest = earliest + 29;
      }
      const shared = voices[0].find((unit) => voices.every((onsets) => onsets.includes(unit)));
      if (shared === undefined) expect(notes.at(-1).unit).toBeGreaterThan(360);
      else expect([notes.at(-1).unit, machine.finished]).toEqual([shared, true]);
      stopped += Number(shared !== undefined);
    }
    expect(orders.size).toBe(6);
    expect(stopped).toBeGreaterThan(5);
    expect(stopped).toBeLessThan(35);
  });

  it('need not stop, but can', { timeout: 240_000 }, () => {
    const { mustStop, neverStop } = verdictsOf(model);
    expect(mustStop).toMatchObject({ verdict: 'violated', loop: expect.any(Number) });
    expect(mustStop.units.every(({ result }) => result.notes.length < 3)).toBe(true);
    expect(neverStop.verdict).toBe('violated');
    expect(neverStop.units.some(({ result }) => result.notes.length === 3)).toBe(true);
  });

  it('must stop when every order begins alike', () => {
    const patterns = [
      [2, 2, 2],
      [2, 2, 2],
    ];
    expect(verdictsOf(model, { set: { patterns } }).mustStop.verdict).toBe('holds');
  });
});

it('sets two, three and five against each other, in bars that grow shorter', () => {
  const { machine, run } = perform(shipped('rhythm-patterns'));
  const notes = run(1200);
  const bars = [240, 180, 120, ...Array(9).fill(60)];
  for (const [channel, count] of [
    [2, 2],
    [6, 3],
    [3, 5],
  ]) {
    const onsets = notes.filter((note) => note.channel === channel).map(({ unit }) => unit);
    expect(onsets[0]).toBe(0);
    expect(onsets.slice(1).map((unit, index) => unit - onsets[index])).toEqual(
      bars.flatMap((bar) => Array(count).fill(bar / count)),
    );
  }
  expect(machine.finished).toBe(true);
});
