import { expect, it } from 'vitest';
import { heardNotes } from '../../../renderer/inspector/roll/heard-notes.ts';
import { placeNotes, soundsOfRun } from '../../../renderer/run/sounds.ts';

const unit = (notes = [], messages = []) => ({ unit: 0, notes, messages, conflicts: [], warnings: [] });
const note = (pitch: number, length: number, rest = {}) => ({ pitch, length, velocity: 100, channel: 1, ...rest });

it('ends a note when its key is struck again or released', () => {
  const results = [
    unit([note(60, 8), note(64, 8), note(67, 8)]),
    unit([note(60, 1, { offset: 0.5 }), note(67, 1, { channel: 2 })]),
    unit([], [{ kind: 'release', pitch: 64, channel: 1 }]),
  ];
  expect(placeNotes(results, 10).map(({ pitch, start, length }) => [pitch, start, length])).toEqual([
    [60, 10, 1.5],
    [64, 10, 2],
    [67, 10, 8],
    [60, 11.5, 1],
    [67, 11, 1],
  ]);
});

it('times a run by its changes of tempo, with ends before programs before starts', () => {
  const messages = [
    { kind: 'tempo', bpm: 60 },
    { kind: 'program', number: 3, channel: 1 },
  ];
  const { sounds, times } = soundsOfRun([unit([note(60, 1)]), unit([note(60, 2)], messages)], {
    tempo: 120,
    division: 4,
  });
  expect(times).toEqual([0, 125, 375]);
  expect(sounds.map(({ time, message }) => `${time} ${message.kind}`)).toEqual([
    '0 on',
    '125 off',
    '125 program',
    '125 on',
    '625 off',
  ]);
});

it('finds the notes that were heard, for as long as each was held', () => {
  const units = [
    { 'midi.on': [60, 64], 'midi.held': [60, 64] },
    { 'midi.on': [], 'midi.held': [60], key: 72, level: 3 },
    { 'midi.on': [60], 'midi.held': [60] },
    {},
  ];
  expect(heardNotes(units, 4, ['key'])).toEqual([
    { pitch: 60, start: 4, length: 2 },
    { pitch: 64, start: 4, length: 1 },
    { pitch: 72, start: 5, length: 1 },
    { pitch: 60, start: 6, length: 1 },
  ]);
});
