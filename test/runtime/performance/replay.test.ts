import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTake } from '../../../host/devices/take-file.ts';
import { Refusal } from '../../../host/refusal.ts';
import type { MachineState } from '../../../runtime/machine/contract.ts';
import { readMidiFile } from '../../../runtime/midi-file/read.ts';
import { Replay, type ReplayOutcome } from '../../../runtime/performance/replay.ts';
import { Take } from '../../../runtime/performance/take.ts';
import { mutationsOf } from '../../rig/mutations.ts';
import { modelOf, on, rehearse } from '../../rig/rehearsal.ts';

const piece = (base: number) =>
  `input lift: 0..12\nmain = !sum i in 0..11 { play(${base} + i) } || !par p in midi.on { play(p, offset: 0.5) } || !when known(lift) do play(100 + lift)`;

function recording(text = piece(40)) {
  const rehearsal = rehearse(text, { seed: 7 });
  const take = new Take();
  rehearsal.recorder.recordInto(take);
  rehearsal.performer.play();
  return { ...rehearsal, take };
}

function replaying(text: string) {
  const rehearsal = rehearse('main = !play(1)');
  const outcomes: ReplayOutcome[] = [];
  new Replay(rehearsal.performer, rehearsal.time, parseTake(text, 'a.take').entries, (outcome) =>
    outcomes.push(outcome),
  );
  return { ...rehearsal, outcomes };
}

function concert() {
  const live = recording();
  const { performer, time } = live;
  time.pass(300);
  performer.receiveMidi('midi', on(90));
  performer.give('lift', 3);
  time.pass(300);
  performer.load(modelOf(piece(60)), { seed: 7 });
  time.pass(300);
  performer.setTempo(60);
  time.pass(1000);
  performer.stop();
  return live;
}

test('a performance with inputs, a live edit and a change of tempo replays to the same notes at the same times', () => {
  const live = concert();
  const again = replaying(live.take.toText());
  again.time.pass(5000);
  expect(live.pitches()).toEqual(expect.arrayContaining([90, 103]));
  expect([again.pitches(), again.onsets(), again.outcomes]).toEqual([live.pitches(), live.onsets(), [{}]]);
  again.performer.step();
  expect(again.pitches().at(-1)).toBe(1);
});

test('it saves as a MIDI file with those notes and times', () => {
  const live = concert();
  const written = readMidiFile(live.take.toMidiFile()).events.filter(({ message }) => message.kind === 'on');
  expect(written).toHaveLength(live.onsets().length);
  for (const [index, { time }] of written.entries()) expect(Math.abs(time - live.onsets()[index])).toBeLessThan(1);
});

test('going back with a new seed records over what followed, and pauses are left out', () => {
  const { performer, time, take } = recording();
  let saved: MachineState | undefined;
  performer.listen({
    unit({ result }) {
      if (result.unit === 2) saved = performer.machine?.save();
    },
  });
  time.pass(1000);
  performer.pause();
  time.pass(60_000);
  if (saved) performer.rewind(saved, 99);
  performer.play();
  time.pass(1000);
  expect(take.units.map(({ unit }) => unit)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(take.duration).toBe(11 * 125);
  const again = replaying(take.toText());
  again.time.pass(300);
  again.performer.pause();
  again.performer.step();
  again.time.pass(5000);
  again.performer.play();
  again.time.pass(5000);
  expect([again.pitches(), again.outcomes]).toEqual([take.units.map(({ notes }) => notes?.[0].pitch), [{}]]);
});

test('an edit from within a unit ends the replay once, and is kept', () => {
  const { performer, time } = rehearse('main = skip');
  const edit = modelOf('main = !play(2)');
  const outcomes: ReplayOutcome[] = [];
  performer.listen({ unit: ({ result }) => result.unit === 1 && performer.load(edit) });
  new Replay(performer, time, concert().take.entries, (outcome) => outcomes.push(outcome));
  time.pass(200);
  performer.play();
  time.pass(5000);
  expect([outcomes.length, performer.model, performer.transport.state]).toEqual([1, edit, 'playing']);
});

/** A sample of the format, which every later version must open. */
const VERSION_1 = `{"format":"talea-take","version":1}
{"kind":"begin","model":{"format":"talea-tree","version":1,"tempo":120,"division":4,"seed":1,"constants":[],"variables":[{"name":"key","role":"input","dimensions":0,"type":{"kind":"int"},"at":{"text":"input key: int"}}],"ports":[],"definitions":[],"properties":[],"main":{"kind":"next","body":{"kind":"output","name":"play","arguments":[{"kind":"name","name":"key"}],"at":{"text":"play(key)"}},"at":{"text":"next"}}},"options":{"seed":1,"onConflict":"refuse"}}
{"kind":"unit","unit":0,"after":0,"length":125}
{"kind":"unit","unit":1,"after":200,"length":125,"inputs":{"key":64},"notes":[{"pitch":64,"velocity":100,"length":1,"channel":1}]}
`;

test('a recording of version 1 replays, and says so if its notes come out otherwise', () => {
  const again = replaying(VERSION_1);
  const altered = replaying(VERSION_1.replace('"key":64', '"key":65'));
  for (const { time } of [again, altered]) time.pass(1000);
  expect([again.log(), altered.outcomes]).toEqual([['200 on 64', '325 off 64'], [{ differsAt: 1 }]]);
});

test.each([
  ['', 'a.take: this recording is empty'],
  ['main = skip', 'a.take:1: this is not a recording'],
  [VERSION_1.replace('"version":1', '"version":2'), 'a newer Talea'],
  [VERSION_1.slice(0, -20), 'a.take:4: this line is cut short'],
  [VERSION_1.replace('"pitch":64', '"pitch":640'), 'a.take:4: notes.0.pitch is damaged'],
  [VERSION_1.replace(/\n.*/, ''), 'a.take:2: a recording must start'],
])('a bad recording is refused with its place (%#)', (text, message) => {
  expect(() => parseTake(text, 'a.take')).toThrow(message);
});

test('a damaged recording opens and saves, or is refused', () => {
  const property = fc.property(mutationsOf(Buffer.from(VERSION_1)), (bytes) => {
    try {
      return parseTake(bytes.toString(), 'a.take').toMidiFile().length > 0;
    } catch (error) {
      return error instanceof Refusal;
    }
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});
