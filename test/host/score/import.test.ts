import { spawn, spawnSync } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveBuild } from '../../../host/score/build-server.ts';
import { LiveBuild } from '../../../host/score/live-build.ts';
import { decodePacket, encodeMessage } from '../../../runtime/osc/packet.ts';
import { INTERVALS, ON_BEATS, RESOLUTIONS } from '../../compiler/antescofo/scores.ts';
import { lacks } from '../../peers/programs.ts';
import { scratchFolder, TALEA, talea } from '../../peers/talea.ts';
import { recordingOf } from './recording.ts';

function inFolder(files: Record<string, string | Uint8Array>) {
  const cwd = scratchFolder(files);
  return {
    cwd,
    run: (...args: string[]) => talea(args, { cwd }),
    text: (name: string) => readFileSync(join(cwd, name), 'utf8'),
  };
}

async function ownSocket() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => void socket.close());
  await once(socket, 'listening');
  const heard = [];
  socket.on('message', (packet) =>
    heard.push(...decodePacket(packet).map(({ address, values }) => [address, ...values].join(' '))),
  );
  return { socket, heard, port: socket.address().port };
}

test.each([
  [INTERVALS, 'eventually (p1 = 59 implies next p1 = 71)', 'holds'],
  [RESOLUTIONS, 'always next (p1 = 71 or p1 = 74)', 'violated'],
  [ON_BEATS, 'eventually (on1 = 74 and on3 = 73)', 'holds'],
])("Perchy's property %# gets its verdict", (score, property, verdict) => {
  const { run } = inFolder({ 'a.asco.txt': score });
  expect(run('import', 'a.asco.txt', '-o', 'a.talea')).toMatchObject({ status: 0, stderr: '' });
  const answer = JSON.parse(run('check', 'a.talea', '--property', property, '--json').stdout);
  expect(answer.verdict).toBe(verdict);
  if (verdict === 'violated') expect([59, 86]).toContain(answer.trace[1].store.p1);
});

test('a note left out, by flag or in a faster recording, drops its local action', () => {
  const { run, text } = inFolder({ 'a.txt': RESOLUTIONS, 'take.mid': recordingOf(RESOLUTIONS, 'long', 1.1) });
  const checked = run(
    'import',
    'a.txt',
    '-o',
    'a.ntcc',
    '--miss',
    'long',
    '--property',
    'always next (p1 = 71 or p1 = 74)',
  );
  expect(checked).toMatchObject({ status: 0, stdout: expect.stringMatching(/holds/i) });
  run('import', 'a.txt', '-o', 'b.ntcc', '--midi-in', 'take.mid');
  for (const name of ['a.ntcc', 'b.ntcc']) expect(text(name)).toContain('sum { tell d1 = 100 }');
});

test.each([
  ['NOTE 60 1\nNOTE H 1', [], 2, /^a\.txt:2:6: "H" is not a pitch/],
  ['/ntcc 0 9 x\n/ntcc/tell y =: 1', [], 2, /^a\.txt:2:1: "y" is not a variable/],
  ['@macro_def m() { @m() }\n@m()', [], 3, /^a\.txt:2:1: Macros lie more than 100 deep/],
  [RESOLUTIONS, ['--miss', 'nowhere'], 2, /no note labelled nowhere/],
])('a faulty import writes nothing: %#', (score, flags, status, message) => {
  const { run, cwd } = inFolder({ 'a.txt': score });
  expect(run('import', 'a.txt', '-o', 'a.ntcc', ...flags)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(join(cwd, 'a.ntcc'))).toBe(false);
});

test('a score in UTF-16 reads the same, and the port that it names hears nothing', async () => {
  const { socket, heard, port } = await ownSocket();
  const score = `\ufeffoscsend say "127.0.0.1" : ${port} "/ntcc/tell"\r\n/ntcc 0 9 été\r\nNOTE 60 1\r\nsay été =: 3`;
  const { run, text } = inFolder({ 'A.TXT': Buffer.from(score, 'utf16le') });
  expect(run('import', 'A.TXT', '-o', 'a.ntcc').stderr).toMatch(/^A\.TXT:1:1: warning/);
  expect(text('a.ntcc')).toContain('tell été = 3');
  socket.send(encodeMessage({ address: '/last', values: [] }), port, '127.0.0.1');
  await expect.poll(() => heard).toEqual(['/last']);
});

test('a run follows a recording, and its model reads the position', () => {
  const model = 'input score_event: int input score_tempo: real main = wait score_event >= 6 do play(72)';
  const { run } = inFolder({
    'a.txt': RESOLUTIONS,
    'take.mid': recordingOf(RESOLUTIONS, 'short', 1.25),
    'm.ntcc': model,
  });
  const lines = run('run', 'm.ntcc', '--follow', 'a.txt', '--midi-in', 'take.mid', '--json').stdout.trim().split('\n');
  const units = lines.map((line) => JSON.parse(line));
  expect(units.filter(({ notes }) => notes.length > 0).map(({ unit }) => unit)).toEqual([16]);
  expect(units.at(-1).store.score_tempo).toBeCloseTo(150, -1);
});

describe.skipIf(lacks('oscsend'))('live', () => {
  test("liblo's messages build a model, which is written and checked", async () => {
    const { cwd, text } = inFolder({});
    const child = spawn(
      process.execPath,
      [TALEA, 'import', '--osc-in', '0', '-o', 'a.ntcc', '--property', 'always x = 1'],
      { cwd },
    );
    onTestFinished(() => void child.kill());
    const exited = once(child, 'exit');
    const port = /:(\d+)\./.exec(String(await once(child.stderr, 'data')))[1];
    for (const message of ['/ntcc ffs 0 9 x', '/ntcc/next s soon', '/ntcc/rep', '/ntcc/tell ssf x =: 1']) {
      spawnSync('oscsend', ['127.0.0.1', port, ...message.split(' ')]);
    }
    expect((await exited)[0]).toBe(0);
    expect(text('a.ntcc')).toContain('main = !tell x = 1');
  });
});

test('a Minuit client finds the builder, sets its nodes and hears when it is complete', async () => {
  const server = await serveBuild(new LiveBuild(), { host: '127.0.0.1', port: 0 }, () => undefined);
  onTestFinished(() => server.close());
  const { socket, heard } = await ownSocket();
  const send = (address: string, ...values) =>
    socket.send(encodeMessage({ address, values }), server.port, '127.0.0.1');
  send('pd?namespace', '/ntcc');
  send('pd?listen', '/ntcc/complete', 'enable');
  send('/ntcc', 0, 9, 'x');
  send('/ntcc/tell', 'x', '>:', 1);
  send('pd?get', '/ntcc/messages');
  await expect
    .poll(() => heard)
    .toEqual([
      expect.stringMatching(/^talea:namespace \/ntcc Container nodes=\{ tell when /),
      'talea:listen /ntcc/complete:value 0',
      'talea:listen /ntcc/complete:value 1',
      'talea:get /ntcc/messages 2',
    ]);
});
