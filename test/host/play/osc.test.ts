import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { readMidiFile } from '../../../runtime/midi-file/read.ts';
import { lacks } from '../../peers/programs.ts';
import { scratchFolder, talea } from '../../peers/talea.ts';
import { freePort, openPeer } from '../../rig/osc.ts';
import { Program, playWithOsc, startTalea, stopPrograms, until } from '../../rig/program.ts';
import { PHRASE } from '../../runtime/midi-file/files.ts';

const cwd = scratchFolder({
  'double.ntcc':
    'input key: 0..127\ninput mix: real\nmain = !when known(key) and known(mix) do send("/twice", key * 2, mix * 2)',
  'drone.ntcc': 'main = play(60, length: 100000) || !send("/alive")',
  'dice.ntcc':
    'tempo 1200\ninput key: 0..127\ncell low: 0..80 = 40\nmain = !sum p in 0..40 { play(low + p) } || !when known(key) do play(key, channel: 2)',
  'fault.ntcc': 'tempo 1200\ncell n: 0..9 = 1\nmain = !(play(60 div n, length: 99) || n := 0)',
  'clash.ntcc': 'tempo 1200\nvar x: 0..9\nmain = play(60, length: 99) || next (tell x = 1 || tell x = 2)',
  'echo.ntcc': 'main = !par p in midi.on { play(p) }',
  'short.ntcc': 'tempo 1200\nmain = next play(60, length: 3)',
  'keys.jsonl': '{"key": 1}\n{}\n{"key": 3}\n',
  'bad.jsonl': '{}\n{"key": 300}\n',
  'phrase.mid': PHRASE,
});

afterEach(() => stopPrograms());

describe.skipIf(lacks('oscsend', 'oscdump'))('with liblo', () => {
  test('oscsend gives inputs and ticks, as ints or floats, and oscdump hears the sends and Minuit', async () => {
    const out = await freePort();
    const dump = new Program('oscdump', ['-L', out]);
    const { player, port } = await playWithOsc(['double.ntcc', '--clock', 'osc', '--osc-out', out, '--quiet'], { cwd });
    const oscsend = (...words: string[]) => execFileSync('oscsend', ['127.0.0.1', String(port), ...words]);
    await until(() => oscsend('B?get', 's', '/key:type') && dump.stdout.includes('talea:get ss "/key:type" "integer"'));
    for (const words of ['/key f 30', '/mix i 1', '/tick', '/key h 7', '/mix d 0.125', '/tick'])
      oscsend(...words.split(' '));
    await dump.prints(/\/twice ii 60 2\n.*\/twice if 14 0\.250000/);
    expect(await player.stop('SIGINT')).toBe(0);
  });
});

test('malformed packets, unknown addresses and a flood are counted, and the music goes on', async () => {
  const [peer, flooder] = [await openPeer(), await openPeer()];
  const { player, port } = await playWithOsc(['drone.ntcc', '--osc-out', peer.port, '--quiet'], { cwd });
  await peer.sendPacket(port, Buffer.from('/no end'));
  await peer.send(port, '/nothing\u001b[2J', 1);
  await player.prints(/there is no input nothing/);
  for (let count = 0; count < 3000; count++) await flooder.send(port, '/junk', 'x'.repeat(2000));
  peer.lines.length = 0;
  await until(() => peer.lines.length > 2);
  expect(await player.stop()).toBe(0);
  expect(player.stderr).toMatch(/OSC dropped: 1 malformed, \d+ past the limits, \d+ not taken by the model/);
  expect(player.stderr).not.toContain('\u001b');
});

test.each([
  ['its last unit', ['drone.ntcc', '--units', 2], undefined, 0],
  ['SIGTERM', ['drone.ntcc'], 'SIGTERM', 0],
  ['a closed terminal', ['drone.ntcc'], 'SIGHUP', 0],
  ['a fault', ['fault.ntcc'], undefined, 2],
  ['a conflict', ['clash.ntcc', '--on-conflict', 'stop'], undefined, 1],
] as const)('ending by %s releases the notes', async (_, args, signal, status) => {
  const peer = await openPeer();
  const player = startTalea(['play', ...args, '--osc-out', peer.port, '--osc-notes'], { cwd });
  await peer.hears('/talea/note 60 100 1');
  expect(await (signal ? player.stop(signal) : player.ended)).toBe(status);
  await peer.hears('/talea/note 60 0 1');
});

test('play prints what run prints, and ends with its input, its MIDI file or its model', () => {
  for (const args of [
    ['dice.ntcc', '--input', 'keys.jsonl', '--seed', 3],
    ['echo.ntcc', '--midi-in', 'phrase.mid', '--clock', 'note'],
  ]) {
    const { lines } = talea(['play', ...args, '--json'], { cwd });
    expect([lines.length, lines]).toEqual([3, talea(['run', ...args, '--json'], { cwd }).lines]);
  }
  expect(talea(['play', 'short.ntcc'], { cwd }).status).toBe(0);
});

test('a reader that takes nothing does not stop the music', async () => {
  const peer = await openPeer();
  const folder = scratchFolder({
    'wide.ntcc': 'tempo 6000\nvar v[]: int\nmain = !(par i in 0..999 { tell v[i] = i } || send("/unit"))',
  });
  const player = startTalea(['play', 'wide.ntcc', '--json', '--osc-out', peer.port], { cwd: folder });
  player.child.stdout.pause();
  await until(() => peer.lines.length > 100);
  player.child.stdout.resume();
  expect(await player.stop()).toBe(0);
});

test('a recording replays to the same notes, and saves the same MIDI file', async () => {
  const [live, again] = [await openPeer(), await openPeer()];
  const keep = ['--record', 'a.take', '--midi-out', 'live.mid'];
  const { player, port } = await playWithOsc(
    ['dice.ntcc', '--seed', 9, '--osc-out', live.port, '--osc-notes', ...keep],
    { cwd },
  );
  await live.send(port, '/low', 0);
  await live.send(port, '/key', 100);
  await live.hears('/talea/note 100 0 2');
  await player.stop('SIGINT');
  const replay = startTalea(['replay', 'a.take', '--osc-out', again.port, '--osc-notes', '--midi-out', 'again.mid'], {
    cwd,
  });
  expect(await replay.ended).toBe(0);
  const struck = (lines: string[]) => lines.filter((line) => / 100 \d+$/.test(line));
  const { events } = readMidiFile(readFileSync(join(cwd, 'live.mid')));
  await until(() => struck(again.lines).length === events.length / 2);
  expect(struck(again.lines)).toEqual(struck(live.lines));
  expect(readFileSync(join(cwd, 'again.mid'))).toEqual(readFileSync(join(cwd, 'live.mid')));
});

test.each([
  ['--clock osc', 'add --osc-in PORT'],
  ['--clock midi', 'add --in DEVICE'],
  ['--osc-out nowhere', 'Give HOST:PORT'],
  ['--minuit-bind key=/a', 'go together'],
  ['--input bad.jsonl', 'bad.jsonl:2:1:'],
  ['--record dice.ntcc', 'would replace a file that is being read'],
  ['--record a --midi-out ./a', 'name the same file'],
  ['--record missing/a.take', 'missing/a.take'],
])('play %s is refused', (words, message) => {
  const { status, stderr } = talea(['play', 'dice.ntcc', ...words.split(' ')], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a port that is taken is refused', async () => {
  const peer = await openPeer();
  const { status, stderr } = talea(['play', 'dice.ntcc', '--osc-in', peer.port], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining('another program is using that port')]);
});
