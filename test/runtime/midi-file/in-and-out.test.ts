import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { OfflineMidi, type OfflineMidiOptions } from '../../../runtime/midi-file/offline.ts';
import { readMidiFile } from '../../../runtime/midi-file/read.ts';
import { lacks } from '../../peers/programs.ts';
import { modelOf, rehearse } from '../../rig/rehearsal.ts';
import { PHRASE } from './files.ts';

const ECHO = 'main = !par p in midi.on { play(p) }';

function runOffline(text: string, options: OfflineMidiOptions, most = 1000) {
  const model = modelOf(text);
  const machine = createMachine(model, {});
  const midi = new OfflineMidi(model, { ...options, machine, output: true });
  const inputs = [];
  while (inputs.length < most && !midi.ended) {
    inputs.push(midi.nextInputs());
    midi.played(machine.step(inputs.at(-1)));
  }
  return { inputs, file: midi.toFile() };
}

test.each([
  ['internal', [[60, 64], undefined, [67], undefined, undefined], [0, 0, 250]],
  ['note', [[60], [64], [67]], [0, 0, 130]],
] as const)('with the %s clock a file gives the same inputs and times, offline and live', (clock, struck, times) => {
  const input = readMidiFile(PHRASE);
  const { inputs, file } = runOffline(ECHO, { input, clock });
  expect(inputs.map((unit) => unit['midi.on'])).toEqual(struck);
  const written = readMidiFile(file).events.filter(({ message }) => message.kind === 'on');
  expect(written.map(({ time }) => Math.round(time))).toEqual(times);

  const { performer, time, units, onsets } = rehearse(ECHO);
  performer.setClock(clock);
  performer.setMidiFile(input);
  if (clock === 'note') time.pass(4);
  performer.play();
  time.pass(510);
  expect([units.map((unit) => unit.inputs), onsets(), performer.fileEnded]).toEqual([inputs, times, true]);
  performer.stop();
  performer.step();
  expect(units.at(-1)?.inputs['midi.on']).toEqual(struck[0]);
});

describe.skipIf(lacks('midicsv'))('midicsv', () => {
  const rows = (file: Uint8Array) => execFileSync('midicsv', { input: file, encoding: 'utf8' }).trim().split('\n');

  test('reads a track for each port, with tempo changes, offsets and controllers on their ticks', () => {
    const { file } = runOffline(
      `division 3
       port bass: out
       main = play(60, length: 2.5) || program(5) || next (tempo(60) || play(40, port: bass, channel: 16, offset: 0.5))
           || next[2] (bend(-8192) || control(64, 127) || play(60, velocity: 1, length: 3))`,
      {},
      3,
    );
    expect(rows(file).filter((row) => !/Start_track|End_/.test(row))).toEqual([
      '0, 0, Header, 1, 3, 960',
      '1, 0, Tempo, 500000',
      '1, 320, Tempo, 1000000',
      '2, 0, Title_t, "midi"',
      '2, 0, Program_c, 0, 5',
      '2, 0, Note_on_c, 0, 60, 100',
      '2, 640, Pitch_bend_c, 0, 0',
      '2, 640, Control_c, 0, 64, 127',
      '2, 640, Note_off_c, 0, 60, 0',
      '2, 640, Note_on_c, 0, 60, 1',
      '2, 1600, Note_off_c, 0, 60, 0',
      '2, 1600, Control_c, 0, 64, 0',
      '3, 0, Title_t, "bass"',
      '3, 480, Note_on_c, 15, 40, 100',
      '3, 800, Note_off_c, 15, 40, 0',
    ]);
  });

  test('finds the last of many units at an awkward tempo exactly on its tick', () => {
    const { file } = runOffline('tempo 133.3\ndivision 7\nmain = next[49999] play(60, length: 2000000000)', {}, 50_000);
    expect(rows(file)).toContain(`2, ${49_999 * 138}, Note_on_c, 0, 60, 100`);
    expect(rows(file).filter((row) => row.includes('Note_off_c'))).toHaveLength(1);
  });
});
