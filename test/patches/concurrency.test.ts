import { describe, expect, it } from 'vitest';
import { dice, perform, shipped, verdictsOf } from './shipped.ts';

describe('the philosophers', () => {
  const model = shipped('philosophers');

  it.each([2, 3, 4, 5, 8, 13])('all eat, and never beside one another, at a table of %i', (n) => {
    const { machine, step } = perform(model, { set: { n } });
    const seats = [...Array(n).keys()];
    const meals = seats.map(() => 0);
    const pitches = new Set();
    let before = [];
    for (let unit = 0; unit < 600; unit++) {
      const { notes } = step();
      const store = machine.store(['state']);
      const eaters = seats.filter((seat) => store[`state[${seat}]`] === 2);
      expect(eaters.filter((seat) => eaters.includes((seat + 1) % n))).toEqual([]);
      const starters = eaters.filter((seat) => !before.includes(seat));
      expect(notes).toHaveLength(starters.length);
      for (const seat of starters) meals[seat]++;
      for (const { pitch } of notes) pitches.add(pitch);
      before = eaters;
    }
    expect(Math.min(...meals)).toBeGreaterThan(15);
    expect(pitches.size).toBe(n);
  });

  it.each([2, 3, 4])('are proved exclusive and free of deadlock at a table of %i', (n) => {
    expect(verdictsOf(model, { set: { n } })).toMatchObject({
      exclusion: { verdict: 'holds' },
      noDeadlock: { verdict: 'holds' },
    });
  });

  it.each([
    { seating: 'i, (i + 1) mod n', exclusion: 'holds', noDeadlock: 'violated' },
    { seating: 'i, i', exclusion: 'violated', noDeadlock: 'holds' },
  ])('lose a property if each reaches for $seating', ({ seating, exclusion, noDeadlock }) => {
    const spoilt = shipped('philosophers', ['(i + i mod 2) mod n, (i + 1 - i mod 2) mod n', seating]);
    expect(verdictsOf(spoilt, { set: { n: 3 } })).toMatchObject({
      exclusion: { verdict: exclusion },
      noDeadlock: { verdict: noDeadlock },
    });
  });
});

describe('the signal router', () => {
  const model = shipped('signal-router');

  it('gives a free stream to an effect that waits, and a busy one to none', () => {
    const { step } = perform(model, { set: { effects: 4, streams: 3 } });
    const roll = dice(1);
    const streams = [1, 2, 3].map((number) => ({ number, user: 0, waiting: new Set<number>() }));
    const pairs = new Set();
    for (let unit = 0; unit < 500; unit++) {
      const [want, done] = [1 + roll(8), 1 + roll(5)];
      const { messages } = step({ [`want[${want}]`]: true, [`done[${done}]`]: true });
      for (const stream of streams) {
        if (want <= 4 && want !== stream.user) stream.waiting.add(want);
        if (done === stream.number) stream.user = 0;
        const given = messages.filter(({ values }) => values[0] === stream.number).map(({ values }) => values[1]);
        expect(given).toHaveLength(stream.user === 0 && stream.waiting.size > 0 ? 1 : 0);
        for (const effect of given) {
          expect(stream.waiting.delete(effect)).toBe(true);
          stream.user = effect;
          pairs.add(`${stream.number} ${effect}`);
        }
      }
    }
    expect(pairs.size).toBe(12);
  });

  it('is proved exclusive, unless a stream does not wait for its effect', { timeout: 240_000 }, () => {
    expect(verdictsOf(model).exclusion.verdict).toBe('holds');
    expect(verdictsOf(shipped('signal-router', ['wait j in freed', 'wait true'])).exclusion.verdict).toBe('violated');
  });
});

describe('paths in a graph', () => {
  const model = shipped('graph-paths');

  function reached(edges: number[][], start: number) {
    const found = new Set([start]);
    for (const vertex of found) for (const [from, to] of edges) if (from === vertex) found.add(to);
    return found;
  }

  it('agrees with a plain search on random graphs', () => {
    const roll = dice(2);
    let connected = 0;
    for (let graph = 0; graph < 100; graph++) {
      const edges = Array.from({ length: 1 + roll(24) }, () => [roll(10), roll(10)]);
      const [origin, goal] = [roll(10), roll(10)];
      const { machine, run } = perform(model, { set: { edges } });
      const notes = run(20, () => ({ origin, goal }));
      const { exists = false, ...onward } = machine.store(['exists', 'onward']);
      const useful = edges.filter(([from, to]) => reached(edges, origin).has(from) && reached(edges, to).has(goal));
      const found = Object.entries(onward).flatMap(([name, { has }]) => has.map((to) => `${/\d+/.exec(name)},${to}`));
      expect(new Set(found)).toEqual(new Set(useful.map(String)));
      expect([exists, notes.length > 0]).toEqual(Array(2).fill(reached(edges, origin).has(goal)));
      connected += Number(exists);
    }
    expect(connected).toBeGreaterThan(20);
    expect(connected).toBeLessThan(80);
  });
});
