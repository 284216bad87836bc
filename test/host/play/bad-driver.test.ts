import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { scratchFolder } from '../../peers/talea.ts';
import { pitchesOf, stillSounding } from '../../rig/jack.ts';
import { startTalea, stopPrograms, until } from '../../rig/program.ts';

/** Stands in for the binding. Each synth writes what it hears to a file, and misbehaves as other files tell it to. */
const DRIVER = `
const { appendFileSync, existsSync } = require('node:fs');
const Module = require('node:module');
const NAMES = ['good', 'bad'];
class Client {
  getPortCount() { return NAMES.length; }
  getPortName(index) { return NAMES[index]; }
  openPort(index) { this.name = NAMES[index]; appendFileSync('processes', process.pid + ' '); this.misbehave('open'); }
  sendMessage(bytes) { this.misbehave('send'); appendFileSync(this.name, JSON.stringify(bytes) + '\\n'); }
  destroy() { this.misbehave('close'); }
  misbehave(call) {
    if (this.name !== 'bad') return;
    if (existsSync(call + ' hangs')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60000);
    if (existsSync(call + ' crashes')) process.kill(process.pid, 'SIGKILL');
    if (existsSync(call + ' throws')) throw new Error('Internal RtMidi error');
  }
}
const load = Module._load;
Module._load = (name, ...rest) => name === '@julusian/midi' ? { Input: Client, Output: Client } : load(name, ...rest);`;

const MODEL = 'cell n: int = 0\nmain = !(play(n mod 128, length: 3) || n := n + 1)';

/** One that has ended stays listed, with no command line, until it is reaped. */
function isRunning(id: string): boolean {
  try {
    return readFileSync(`/proc/${id}/cmdline`).length > 0;
  } catch {
    return false;
  }
}

afterEach(() => stopPrograms());

function concert(files: Record<string, string> = {}) {
  const cwd = scratchFolder({ 'driver.cjs': DRIVER, 'count.ntcc': MODEL, ...files });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(cwd, 'driver.cjs'))}` };
  const player = startTalea(['play', 'count.ntcc', '--out', 'good', '--out', 'bad', '--quiet'], { cwd, env });
  const heard = (synth: string): number[][] => {
    const text = existsSync(join(cwd, synth)) ? readFileSync(join(cwd, synth), 'utf8') : '';
    return (text.match(/^\[.*\]$/gm) ?? []).map((line) => JSON.parse(line));
  };
  return { cwd, player, heard, sounding: () => ['good', 'bad'].flatMap((synth) => stillSounding(heard(synth))) };
}

test.each([
  ['hangs', 'does not answer'],
  ['crashes', 'has crashed'],
])('a driver that %s is reported and replaced, while the other device plays on', async (fault, report) => {
  const { cwd, player, heard, sounding } = concert();
  await until(() => heard('bad').length > 2);
  writeFileSync(join(cwd, `send ${fault}`), '');
  await player.prints(new RegExp(`"bad" has failed, because the driver ${report}`));
  rmSync(join(cwd, `send ${fault}`));
  await player.prints(/"bad" is back/);
  expect(await player.stop('SIGINT')).toBe(0);
  const pitches = pitchesOf(heard('good'));
  expect(pitches).toEqual(pitches.map((_, unit) => unit % 128));
  expect(pitchesOf(heard('bad')).length).toBeLessThan(pitches.length);
  expect(sounding()).toEqual([]);
});

test('a driver that hangs as it closes does not keep play from ending', async () => {
  const { player, heard, sounding } = concert({ 'close hangs': '' });
  await until(() => heard('bad').length > 2);
  expect([await player.stop('SIGINT'), sounding()]).toEqual([0, []]);
});

test('a device that cannot be opened is refused before the music starts', async () => {
  const { player, heard } = concert({ 'open throws': '' });
  expect([await player.ended, heard('good')]).toEqual([2, []]);
  expect(player.stderr).toContain('"bad" could not be opened: another program may be using it');
});

test('even SIGKILL leaves no note sounding, and no process that hangs', async () => {
  const { cwd, player, heard, sounding } = concert({ 'close hangs': '' });
  await until(() => heard('bad').length > 2);
  await player.stop('SIGKILL');
  await until(() => sounding().length === 0);
  const ids = readFileSync(join(cwd, 'processes'), 'utf8').trim().split(' ');
  expect(ids).toHaveLength(2);
  await until(() => !ids.some(isRunning));
});
