import { expect, test } from 'vitest';
import { Follower } from '../../../runtime/follower/follower.ts';
import { measureFollower } from './performances.ts';

const event = (pitches: number[], beats = 1, more = {}) => ({
  pitches,
  beats,
  tempo: 60,
  spread: false,
  free: false,
  ...more,
});
const SCALE = [60, 62, 64, 65, 67, 69].map((pitch) => event([pitch]));

/** What each `pitch@seconds` makes the follower report. */
function follow(events, notes: string) {
  const follower = new Follower(events);
  const heard = notes.split(' ').map((note) => follower.hear(...(note.split('@').map(Number) as [number, number])));
  return { reports: heard.map((played) => played.join('+') || '-').join(' '), speed: follower.speed };
}

test.each([
  ['as written', '60@0 62@1 64@2', '0 1 2'],
  ['a wrong note in its place', '60@0 62@1 63@2 65@3', '0 1 2 3'],
  ['a missed note', '60@0 62@1 65@3 67@4', '0 1 3 4'],
  ['an extra note', '60@0 62@1 70@1.3 64@2', '0 1 - 2'],
  ['a long hesitation', '60@0 62@1 64@9 65@10', '0 1 2 3'],
  ['notes after the end', '60@0 62@1 64@2 65@3 67@4 69@5 71@6', '0 1 2 3 4 5 -'],
])('%s', (_, notes, reports) => {
  expect(follow(SCALE, notes).reports).toBe(reports);
});

test('time tells which of some repeated notes was left out', () => {
  const repeated = [62, 64, 60, 60, 60, 67].map((pitch) => event([pitch]));
  expect(follow(repeated, '62@0 64@1 60@2 60@4 67@5').reports).toBe('0 1 2 4 5');
});

test('a chord counts once in any order, and a trill for as long as it lasts', () => {
  const events = [event([60, 64, 67]), event([], 1), event([72, 74], 1, { spread: true }), event([71])];
  expect(follow(events, '67@0 60@0.02 64@0.03 74@2 72@2.2 74@2.4 72@2.6 74@2.8 71@3').reports).toBe(
    '0 - - 2 - - - - 3',
  );
});

test('the tempo is learned, but not from a free event', () => {
  expect(follow(SCALE, '60@0 62@0.67 64@1.33 65@2 67@2.67').speed).toBeCloseTo(1.5, 1);
  const held = [event([60]), event([62], 1, { free: true }), event([64])];
  expect(follow(held, '60@0 62@1 64@2.4').speed).toBeCloseTo(1, 5);
});

test('a written change of tempo is expected', () => {
  const events = [event([60]), event([62], 1, { tempo: 120 }), event([64], 1, { tempo: 120 }), event([65])];
  expect(follow(events, '60@0 62@1 64@1.5 65@2').speed).toBeCloseTo(1, 5);
});

test('seeded performances with mistakes and a cut are followed to their ends', () => {
  const result = measureFollower([1, 2, 3, 4], 150, { wrong: 0.05, missed: 0.05, extra: 0.05, rubato: 0.2, cut: 20 });
  expect(result.exact).toBeGreaterThan(0.9);
  expect(result.finished).toBe(1);
});
