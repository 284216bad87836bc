import { expect, test } from 'vitest';
import { CLOCK_PORT, type ClockMessage } from '../../../runtime/midi/message.ts';
import { rehearse } from '../../rig/rehearsal.ts';

const COUNTING = 'cell n: int = 0\nmain = !(play(n mod 128) || n := n + 1)';

function following(text = COUNTING) {
  const rehearsal = rehearse(text);
  const { performer, time } = rehearsal;
  performer.setClock('midi');
  performer.play();
  time.pass(4);
  const hear = (message: ClockMessage, port = 'midi') => performer.receiveMidi(port, message);
  const pulses = (count: number, period = 20) => {
    for (let pulse = 0; pulse < count; pulse++) {
      hear({ kind: 'clock' });
      time.pass(period);
    }
  };
  return { ...rehearsal, hear, pulses };
}

test('it waits for Start, plays a unit every six pulses, and measures the tempo', () => {
  const { hear, pulses, onsets, performer } = following();
  pulses(10);
  hear({ kind: 'start' });
  pulses(24);
  expect(onsets()).toEqual([200, 320, 440, 560]);
  expect(performer.transport.tempo).toBeCloseTo(125);
});

test('Stop releases, Continue goes on, a song position moves silently, and Start begins again', () => {
  const { hear, pulses, pitches, sent } = following();
  hear({ kind: 'start' });
  pulses(7);
  hear({ kind: 'stop' });
  expect(sent.at(-1)?.message).toMatchObject({ kind: 'off', pitch: 1 });
  pulses(30);
  hear({ kind: 'continue' });
  pulses(6);
  for (const sixteenths of [64, 8]) {
    hear({ kind: 'stop' });
    hear({ kind: 'position', sixteenths });
    hear({ kind: 'continue' });
    pulses(12);
  }
  hear({ kind: 'start' });
  pulses(1);
  expect(pitches()).toEqual([0, 1, 2, 64, 65, 8, 9, 0]);
});

test('after a pause it joins the song where that has got to', () => {
  const { hear, pulses, pitches, performer } = following();
  hear({ kind: 'start' });
  pulses(12);
  performer.pause();
  pulses(50);
  performer.play();
  pulses(12);
  expect(pitches()).toEqual([0, 1, 11, 12]);
});

test('a division that does not divide 24 falls between the pulses', () => {
  const { hear, pulses, onsets } = following(`division 5\n${COUNTING}`);
  pulses(10);
  hear({ kind: 'start' });
  pulses(25);
  expect(onsets()).toEqual([200, 296, 392, 488, 584, 680]);
});

test('uneven pulses give units that are much more even', () => {
  const { hear, time, onsets } = following();
  hear({ kind: 'start' });
  const arrivals = Array.from({ length: 1200 }, (_, pulse) => 10 + pulse * 20 + 2.5 * Math.sin(pulse ** 2));
  for (const arrival of arrivals) {
    time.pass(arrival - time.now());
    hear({ kind: 'clock' });
  }
  const unevenness = (times: number[]) =>
    Math.hypot(...times.slice(11).map((at, index) => at - times[index + 10] - 120));
  expect(unevenness(onsets())).toBeLessThan(unevenness(arrivals.filter((_, pulse) => pulse % 6 === 0)) / 4);
});

test('it follows a jump of tempo within a beat, and ignores a second clock', () => {
  const { hear, pulses, performer, units } = following();
  hear({ kind: 'start' });
  pulses(48);
  pulses(24, 31.25);
  expect(performer.transport.tempo).toBeCloseTo(80);
  for (let pulse = 0; pulse < 24; pulse++) hear({ kind: 'clock' }, 'other');
  expect(units).toHaveLength(12);
});

test('the pulses that pile up in a stall keep the place, but make no burst', () => {
  const { hear, pulses, time, pitches } = following();
  hear({ kind: 'start' });
  pulses(13);
  time.stall(2000);
  pulses(100, 0);
  time.pass(20);
  pulses(8);
  expect(pitches()).toEqual([0, 1, 2, 19, 20]);
});

test('clock goes out at 24 pulses a beat, and tells followers where to go on', () => {
  const { performer, time, sent } = rehearse('division 8\nmain = !skip');
  performer.setClockOut(true);
  performer.play();
  time.pass(554);
  performer.pause();
  const pulses = sent.filter(({ message }) => message.kind === 'clock').map((entry) => entry.time);
  expect(pulses).toEqual(Array.from({ length: 27 }, (_, pulse) => Math.round((pulse * 500_000) / 24) / 1000));
  performer.play();
  time.pass(100);
  expect(sent.every(({ port }) => port === CLOCK_PORT)).toBe(true);
  expect(sent.map(({ message }) => message).filter(({ kind }) => kind !== 'clock')).toEqual([
    { kind: 'start' },
    { kind: 'stop' },
    { kind: 'position', sixteenths: 5 },
    { kind: 'continue' },
  ]);
});
