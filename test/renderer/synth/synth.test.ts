import { describe, expect, it } from 'vitest';
import type { ChannelMessage, Sound } from '../../../host/protocol/engine.ts';
import { PLAYOUT_DELAY, PlayoutClock } from '../../../renderer/synth/dsp/playout-clock.ts';
import { Synth } from '../../../renderer/synth/dsp/synth.ts';
import { decibels, note, pitchNear, RATE, render, strength } from './listening.ts';

const ORGAN = 9;
const at = (time: number, message: ChannelMessage): Sound => ({ time, message });
const pedal = (time: number, value: number) => at(time, { kind: 'control', channel: ORGAN, number: 64, value });

describe('the built-in synth', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13])('plays channel %i in tune, and lets it die away', (channel) => {
    const samples = render(note(0, 69, { channel }), 2600);
    expect(Math.abs(pitchNear(samples, 69, 20, 250) - 69)).toBeLessThan(0.25);
    expect(decibels(samples, 20, 250)).toBeGreaterThan(-34);
    expect(decibels(samples, 2400, 2600)).toBeLessThan(-75);
  });

  it('sounds every key of the drum channel', () => {
    for (let pitch = 0; pitch < 128; pitch++) {
      expect(decibels(render(note(0, pitch, { channel: 10 }), 40), 0, 40), `key ${pitch}`).toBeGreaterThan(-45);
    }
  });

  it('has a low kick and a high hi-hat', () => {
    const [kick, hiHat] = [36, 42].map((pitch) => render(note(0, pitch, { channel: 10 }), 100));
    expect(strength(kick, 60, 0, 100)).toBeGreaterThan(100 * strength(hiHat, 60, 0, 100));
  });

  it('changes instrument with the program', () => {
    const organ = render(note(0, 60, { channel: ORGAN }), 200);
    expect(render([at(0, { kind: 'program', channel: 1, number: 19 }), ...note(0, 60)], 200)).toEqual(organ);
    expect(render(note(0, 60), 200)).not.toEqual(organ);
  });

  it('bends by two semitones', () => {
    const samples = render(
      [at(0, { kind: 'bend', channel: ORGAN, value: -8192 }), ...note(0, 69, { channel: ORGAN })],
      300,
    );
    expect(pitchNear(samples, 69, 20, 300)).toBeCloseTo(67, 1);
  });

  it('holds a note until the sustain pedal is let go', () => {
    const samples = render([pedal(0, 127), ...note(0, 60, { channel: ORGAN, length: 50 }), pedal(1000, 0)], 2200);
    expect(decibels(samples, 800, 1000)).toBeGreaterThan(-32);
    expect(decibels(samples, 2000, 2200)).toBeLessThan(-65);
  });

  it('plays louder with the velocity', () => {
    const [soft, loud] = [40, 120].map((velocity) => decibels(render(note(0, 60, { velocity }), 200), 0, 200));
    expect(loud - soft).toBeGreaterThan(10);
  });

  it('does not clip, however many notes sound', () => {
    const notes = Array.from({ length: 400 }, (_, place) =>
      note(place / 4, place % 128, { channel: 1 + (place % 13), velocity: 127 }),
    );
    const peak = render(notes.flat(), 500).reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    expect(peak).toBeGreaterThan(0.7);
    expect(peak).toBeLessThan(0.97);
  });

  it('falls silent at a panic, pedal or no pedal, and drops what was still to come', () => {
    const synth = new Synth(RATE);
    const left = new Float32Array(2 * RATE);
    for (const sound of [pedal(0, 127), note(0, 60, { channel: ORGAN })[0]]) synth.hear(sound);
    synth.render(left.subarray(0, RATE / 4), new Float32Array(RATE / 4));
    synth.hear(note(250, 64, { channel: ORGAN })[0]);
    synth.hear({ time: 250, message: 'silence' });
    synth.render(left.subarray(RATE / 4), new Float32Array(2 * RATE));
    expect(decibels(left, 100, 250)).toBeGreaterThan(-32);
    expect(decibels(left, 1500, 2000)).toBeLessThan(-75);
  });
});

describe('the playout clock', () => {
  const EPOCH = 1.8e12;
  const unevenly = (beat: number) => (beat * 7919) % 35;

  it.each([0, 1e-4, -1e-4])(
    'keeps the spacing of notes that arrive unevenly, for an hour at a drift of %d',
    (drift) => {
      const clock = new PlayoutClock();
      let [worst, previous] = [0, 0];
      for (let beat = 0; beat < 28_800; beat++) {
        const sent = 125 * beat * (1 + drift);
        const placed = clock.place(EPOCH + 125 * beat, sent + unevenly(beat));
        if (beat > 0) worst = Math.max(worst, Math.abs(placed - previous - 125));
        previous = placed;
        if (Math.abs(placed - sent - PLAYOUT_DELAY) > 5) throw new Error(`beat ${beat} is off by ${placed - sent}`);
      }
      expect(worst).toBeLessThan(0.25);
    },
  );

  it('plays a late note at once, and the next on the grid again', () => {
    const clock = new PlayoutClock();
    const placed = [0, 225, 250].map((arrival, beat) => clock.place(EPOCH + 125 * beat, arrival));
    expect(placed.map(Math.round)).toEqual([PLAYOUT_DELAY, 225, 250 + PLAYOUT_DELAY]);
  });

  it.each([500, -500])('finds its delay again after the sound card jumps by %i ms', (jump) => {
    const clock = new PlayoutClock();
    const arrivals = Array.from({ length: 40 }, (_, beat) => 125 * beat + (beat >= 10 ? jump : 0));
    const delays = arrivals.map((arrival, beat) => clock.place(EPOCH + 125 * beat, arrival) - arrival);
    expect(delays.at(-1)).toBeCloseTo(PLAYOUT_DELAY, 0);
  });
});
