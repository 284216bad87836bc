import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMidi, EVERY_PORT, encodeMidi } from '../../../runtime/midi/message.ts';
import { control, modelOf, off, on, rehearse } from '../../rig/rehearsal.ts';

function listening(declarations = '') {
  const rehearsal = rehearse(`${declarations}\nmain = !skip`);
  const next = () => {
    rehearsal.performer.step();
    expect(rehearsal.failures).toEqual([]);
    return rehearsal.units.at(-1)?.inputs;
  };
  return { ...rehearsal, next };
}

test('a note is struck once, held until it is released, and then has a duration', () => {
  const { performer, time, next } = listening();
  expect(next()).toEqual({});
  performer.receiveMidi('midi', on(60, 80));
  performer.receiveMidi('midi', on(64, 90));
  expect(next()).toEqual({
    'midi.on': [60, 64],
    'midi.held': [60, 64],
    'midi.pitch': 64,
    'midi.velocity': 90,
    'midi.velocities[60]': 80,
    'midi.velocities[64]': 90,
    'midi.sustain': false,
  });
  time.pass(312.5);
  performer.receiveMidi('midi', off(60));
  expect(next()).toEqual({
    'midi.held': [64],
    'midi.off': [60],
    'midi.released': 60,
    'midi.duration': 2.5,
    'midi.durations[60]': 2.5,
    'midi.sustain': false,
  });
});

test('controllers, the pedal, bend, program and pressure last', () => {
  const { performer, next } = listening();
  for (const bytes of [
    [0xb0, 7, 99],
    [0xb0, 64, 127],
    [0xe0, 0, 0],
    [0xc0, 5],
    [0xd0, 33],
  ]) {
    performer.receiveMidi('midi', decodeMidi(bytes) ?? off(0));
  }
  next();
  expect(next()).toEqual({
    'midi.cc[7]': 99,
    'midi.cc[64]': 127,
    'midi.sustain': true,
    'midi.bend': -8192,
    'midi.program': 5,
    'midi.pressure': 33,
  });
});

test('a port hears only its channels, and a pitch is held while any channel holds it', () => {
  const { performer, next } = listening('port bass: in channel 2');
  for (const message of [on(40, 9, 2), on(40, 9, 1), on(70), off(40, 1)]) performer.receiveMidi(EVERY_PORT, message);
  expect(next()).toMatchObject({ 'bass.on': [40], 'bass.held': [40], 'midi.on': [40, 70], 'midi.held': [40, 70] });
  performer.receiveMidi(EVERY_PORT, control(123, 0, 2));
  expect(next()).toMatchObject({ 'bass.off': [40], 'midi.held': [70] });
});

test("a knob sweeps its input's range, and shares it with a slider", () => {
  const { performer, next } = listening(
    'const top = 10\ninput level: -top..top from midi.cc[7]\ninput go: bool from midi.cc[7]\ninput mix: real from midi.cc[7]',
  );
  performer.receiveMidi('midi', control(7, 127));
  expect(next()).toMatchObject({ level: 10, go: true, mix: 1 });
  performer.hold('level', 3);
  expect(next()).toMatchObject({ level: 3 });
  performer.receiveMidi('midi', control(7, 0));
  expect(next()).toMatchObject({ level: -10, go: false, mix: 0 });
});

test('a quick press is not lost, sets gather, and a value that does not fit is refused', () => {
  const { performer, next } = listening('input go: bool\ninput chord: set\ninput key: 0..127');
  performer.give('go', true);
  performer.give('go', false);
  performer.give('chord', [60]);
  performer.give('chord', [64]);
  expect(performer.give('key', 128)).toMatch(/key/);
  expect([next(), next(), next()]).toEqual([{ go: true, chord: [60, 64] }, { go: false }, {}]);
});

test('an edit that removes an input lets go of it', () => {
  const { performer, next } = listening('input key: 0..127');
  performer.hold('key', 3);
  next();
  performer.load(modelOf('main = !skip'));
  expect(next()).toEqual({});
});

test('any bytes decode to nothing, or to a message that encodes to the same message', () => {
  expect(decodeMidi([0x93, 60, 0])).toEqual(off(60, 4));
  expect(encodeMidi(on(200, 300, 17))).toEqual([0x9f, 127, 127]);
  const roundTrip = fc.property(fc.uint8Array({ maxLength: 4 }), (bytes) => {
    const message = decodeMidi(bytes);
    if (message) expect(decodeMidi(encodeMidi(message))).toEqual(message);
  });
  fc.assert(roundTrip, { seed: 5, numRuns: 3000 });
});
