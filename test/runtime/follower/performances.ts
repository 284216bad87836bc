import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { type ExpectedEvent, Follower } from '../../../runtime/follower/follower.ts';

function randomOf(seed: number) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const next = () => uniformFloat64(generator);
  const pick = <Item>(items: Item[]) => items[Math.floor(next() * items.length)];
  const normal = () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());
  return { next, pick, normal };
}

const SCALE = [0, 2, 4, 5, 7, 9, 11];
const pitchOf = (degree: number) => 48 + 12 * Math.floor(degree / 7) + SCALE[degree % 7];

/** A tonal piece made to mislead: steps, repeated notes and repeated phrases, with chords, trills and rests. */
function composePiece(seed: number, length: number): ExpectedEvent[] {
  const { next, pick } = randomOf(seed);
  const tempo = pick([72, 96, 120]);
  const events: ExpectedEvent[] = [];
  let degree = 10;
  while (events.length < length) {
    if (events.length > 8 && next() < 0.06) {
      events.push(...events.slice(-pick([4, 8])));
      continue;
    }
    degree = Math.max(4, Math.min(20, degree + pick([-3, -2, -1, -1, -1, 0, 0, 1, 1, 1, 2, 3])));
    const kind = next();
    const event = {
      pitches: [pitchOf(degree)],
      spread: false,
      beats: pick([0.25, 0.5, 0.5, 0.75, 1, 1, 2]),
      tempo,
      free: false,
    };
    if (kind < 0.05) event.pitches = [];
    else if (kind < 0.2) event.pitches.push(pitchOf(degree - 2), pitchOf(degree - 4));
    else if (kind < 0.22)
      Object.assign(event, { pitches: [pitchOf(degree), pitchOf(degree + 1)], spread: true, beats: 2 });
    events.push(event);
  }
  return events.slice(0, length);
}

export interface Mistakes {
  /** The chance, for each event, of a wrong key, of leaving it out, and of an extra note after it. */
  wrong?: number;
  missed?: number;
  extra?: number;
  /** The tempo starts off the written one and swings by this share, with a tenth of it as unevenness. */
  rubato?: number;
  /** How many events are left out in one go, in the middle. */
  cut?: number;
}

export interface PlayedNote {
  pitch: number;
  seconds: number;
  /** Where the performer is, and how fast against the written tempo. */
  event: number;
  speed: number;
}

function performPiece(events: ExpectedEvent[], seed: number, mistakes: Mistakes): PlayedNote[] {
  const { wrong = 0, missed = 0, extra = 0, rubato = 0, cut = 0 } = mistakes;
  const { next, pick, normal } = randomOf(seed + 1_000_000);
  const base = Math.exp(rubato * (2 * next() - 1));
  const notes: PlayedNote[] = [];
  const middle = Math.floor(events.length / 2);
  let seconds = 1;
  let reached = -1;
  for (const [event, { pitches, spread, beats, tempo }] of events.entries()) {
    if (event >= middle && event < middle + cut) continue;
    const speed = base * (1 + rubato * Math.sin(seconds / 4));
    const length = ((beats * 60) / tempo / speed) * Math.exp(normal() * (0.02 + rubato / 5));
    const onset = seconds + 0.01 * normal();
    const sound = (pitch: number, time: number) => notes.push({ pitch, seconds: time, event: reached, speed });
    if (pitches.length > 0 && next() >= missed) {
      reached = event;
      const keys = [...pitches];
      if (next() < wrong) keys[0] += pick([-2, -1, -1, 1, 1, 2, -5, 7, 12]);
      for (const key of spread ? keys.slice(0, 1) : keys) sound(key, onset + 0.03 * next());
      for (let turn = 1; spread && turn * 0.09 < length - 0.06; turn++) sound(pitches[turn % 2], onset + turn * 0.09);
    }
    if (pitches.length > 0 && next() < extra)
      sound(pitches[0] + pick([-4, -2, -1, 0, 1, 2, 3]), onset + length * (0.3 + 0.5 * next()));
    seconds += length;
  }
  return notes.sort((a, b) => a.seconds - b.seconds);
}

/** Plays seeded pieces to the follower, and compares where it says it is after each note with where the player is. */
export function measureFollower(seeds: number[], length: number, mistakes: Mistakes) {
  const offsets: number[] = [];
  const tempoErrors: number[] = [];
  let finished = 0;
  for (const seed of seeds) {
    const events = composePiece(seed, length);
    const follower = new Follower(events);
    const counted = events.map(
      (_, index) => events.slice(0, index + 1).filter(({ pitches }) => pitches.length > 0).length,
    );
    for (const note of performPiece(events, seed, mistakes)) {
      follower.hear(note.pitch, note.seconds);
      offsets.push(Math.abs((counted[follower.event] ?? 0) - (counted[note.event] ?? 0)));
      tempoErrors.push(Math.abs(follower.speed / note.speed - 1));
    }
    if ((offsets.at(-1) as number) <= 1) finished++;
  }
  const share = (most: number) => offsets.filter((offset) => offset <= most).length / offsets.length;
  const tempoError = tempoErrors.sort((a, b) => a - b)[Math.floor(tempoErrors.length / 2)];
  return { notes: offsets.length, exact: share(0), withinOne: share(1), finished: finished / seeds.length, tempoError };
}
