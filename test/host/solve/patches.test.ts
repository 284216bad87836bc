import { describe, expect, it } from 'vitest';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { Dice } from '../../oracle/dice.ts';
import { SMALL_JARRELL, shipped, solutionsOf } from './shipped.ts';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const mod12 = (value) => ((value % 12) + 12) % 12;
const stepsOf = (notes) => notes.slice(1).map((note, i) => note - notes[i]);
const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
const pairsOf = (items) => items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]));
const sorted = (rows) => rows.map(String).sort();
const patch = (name) => shipped(`patches/${name}.talea`);
const rowsOf = (name, set = {}) => solutionsOf(patch(name), { set }).map(Object.values);
const strike = (pitch) => ({ 'midi.on': [pitch], 'midi.pitch': pitch, 'midi.velocity': 90 });

function run(name, inputs = () => ({}), units = 500) {
  const machine = createMachine(patch(name));
  const results = range(0, units - 1).map((unit) => machine.step(inputs(unit)));
  expect(results.flatMap(({ conflicts, warnings }) => [...conflicts, ...warnings])).toEqual([]);
  return results.map(({ notes }) => notes);
}

const pitchesOf = (units) => units.flat().map(({ pitch }) => pitch);

it.each(['all-interval', 'jarrell', 'k-nets', 'four-voices'])('%s runs cleanly, alone or with a player', (name) => {
  expect(pitchesOf(run(name)).length).toBeGreaterThan(7);
  expect(pitchesOf(run(name, (unit) => (unit % 23 === 0 ? strike((unit * 5) % 128) : {}))).length).toBeGreaterThan(7);
});

describe('all-interval', () => {
  const isSeries = (row) =>
    new Set(row).size === row.length &&
    new Set(stepsOf(row).map((step) => (step + row.length) % row.length)).size === row.length - 1;

  it.each([2, 5, 6])('has just the series of %i notes', (n) => {
    const wanted = product([[0], ...Array(n - 1).fill(range(1, n - 1))]).filter(isSeries);
    expect(sorted(rowsOf('all-interval', { n }))).toEqual(sorted(wanted));
  });

  it('has the published 3,856 series of twelve notes, and plays one', () => {
    expect(rowsOf('all-interval').length).toBe(3856);
    const row = pitchesOf(run('all-interval', undefined, 24));
    expect([row.length, isSeries(row)]).toEqual([12, true]);
  });
});

describe('jarrell', () => {
  function obeys(v, { chords, chordCuts, motives, times, motiveCuts, first, last, ...flags }) {
    const same = (anyOctave, a, b) => (anyOctave ? mod12(a - b) === 0 : a === b);
    const matches = (step, wanted) =>
      flags.eitherWay && !flags.octaveMotives
        ? Math.abs(step) === Math.abs(wanted)
        : same(flags.octaveMotives, step, wanted);
    const inChord = (note, i) =>
      chords[chordCuts.findLastIndex((cut) => cut <= i)].set.some((tone) => same(flags.octaveChords, note, tone));
    const counted = (part, k) => {
      const steps = stepsOf(v.slice(motiveCuts[k], motiveCuts[k + 1]));
      const found = (motive) => steps.filter((_, i) => motive.every((step, j) => matches(steps[i + j], step))).length;
      return part.every((motive, m) => found(motive) === times[k][m]);
    };
    return (
      same(flags.octaveEnds, v[0], first) &&
      same(flags.octaveEnds, v.at(-1), last) &&
      v.every(inChord) &&
      stepsOf(v).every((step) => step !== 0 && Math.abs(step) <= 9) &&
      motives.every(counted)
    );
  }

  it.each([{}, { octaveChords: false }, { octaveEnds: true }, { octaveMotives: true }, { eitherWay: true }])(
    'has just the lines that obey the rules with %j',
    (flags) => {
      const set = { ...SMALL_JARRELL, octaveChords: true, ...flags };
      const [low, high] = set.chords.map((chord) =>
        range(52, 76).filter((p) => chord.set.some((tone) => mod12(p - tone) === 0)),
      );
      const wanted = product([low, low, low, high, high]).filter((v) => obeys(v, set));
      expect(wanted.length).toBeGreaterThan(0);
      expect(sorted(rowsOf('jarrell', set))).toEqual(sorted(wanted));
    },
  );

  it('plays a line that obeys its own rules', () => {
    const line = pitchesOf(run('jarrell', undefined, 40));
    const rules = {
      first: 52,
      last: 73,
      chords: [{ set: [52, 55, 58, 60, 61, 63] }, { set: [63, 66, 67, 70, 73] }],
      chordCuts: [0, 16, 32],
      motives: JSON.parse('[[[3, 3, 2], [-1, -3]], [[3, 1, 3], [-3, -1]]]'),
      times: JSON.parse('[[1, 2], [2, 1]]'),
      motiveCuts: [0, 14, 32],
      octaveChords: true,
    };
    expect([line.length, obeys(line, rules)]).toEqual([32, true]);
  });
});

describe('k-nets', () => {
  it.each([
    [[59, 66, 69], 2],
    [[62, 66, 69, 71], 2],
    [[60, 61, 64, 66], 3],
  ])('has just the connected networks of %j with %i inversions', (chord, inversions) => {
    const pairs = pairsOf(chord);
    const isNetwork = (kinds) => {
      const edges = pairs.filter((_, i) => kinds[i] !== '-');
      const reached = new Set([chord[0]]);
      for (const node of reached) for (const edge of edges) if (edge.includes(node)) reached.add(edge[0]).add(edge[1]);
      const inverted = kinds.filter((kind) => kind === 'I').length;
      return inverted === inversions && edges.length >= chord.length && reached.size === chord.length;
    };
    const wanted = product(pairs.map(() => ['-', 'T', 'I'])).filter(isNetwork);
    const found = solutionsOf(patch('k-nets'), { set: { chord: { set: chord }, inversions } }).map((net) =>
      pairs.map(([a, b]) => {
        const [t, i] = [net[`T[${a},${b}]`], net[`I[${a},${b}]`]];
        if (t >= 0) return mod12(a + t) === mod12(b) && i < 0 && 'T';
        return i < 0 ? '-' : mod12(i - a) === mod12(b) && 'I';
      }),
    );
    expect(sorted(found)).toEqual(sorted(wanted));
  });
});

describe('four-voices', () => {
  it('answers each note at once with a whole triad, well spaced and without parallels', () => {
    const dice = new Dice(3);
    const melody = [72];
    while (melody.length < 80) melody.push(Math.max(60, Math.min(81, melody.at(-1) + dice.roll(-4, 4))));
    const chords = run('four-voices', (unit) => strike(melody[unit]), melody.length).map((notes, unit) => [
      ...notes.toSorted((a, b) => b.channel - a.channel).map(({ pitch }) => pitch),
      melody[unit],
    ]);
    for (const [unit, v] of chords.entries()) {
      const classes = sorted([...new Set(v.map(mod12))]).join();
      const isTriad = (root) =>
        [3, 4].some((third) => sorted([0, third, 7].map((step) => mod12(root + step))).join() === classes);
      expect([v.length, [0, -3, -4].some((down) => isTriad(v[0] + down))], `${v}`).toEqual([4, true]);
      expect(
        stepsOf(v).every((gap, i) => gap > 0 && (i === 0 || gap <= 12)),
        `${v}`,
      ).toBe(true);
      const was = chords[unit - 1] ?? v;
      const parallels = pairsOf(range(0, 3)).filter(
        ([i, j]) =>
          v[i] !== was[i] && [0, 7].some((gap) => mod12(v[j] - v[i]) === gap && mod12(was[j] - was[i]) === gap),
      );
      expect(parallels, `${was} to ${v}`).toEqual([]);
    }
  });

  it('plays its own tune until somebody plays', () => {
    const units = run('four-voices', (unit) => (unit === 8 ? strike(67) : {}), 24);
    expect(units.flatMap((notes, unit) => (notes.length > 0 ? [`${unit}: ${notes.length}`] : []))).toEqual([
      '0: 4',
      '4: 4',
      '8: 3',
    ]);
  });
});
