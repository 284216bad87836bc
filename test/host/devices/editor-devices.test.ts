import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { NO_DEVICES } from '../../../host/devices/remembered.ts';
import type { DeviceSettings, Route } from '../../../host/protocol/devices.ts';
import { connect } from '../../peers/page.ts';
import { scratchFolder, startEditor } from '../../peers/talea.ts';
import { lacksJack, pitchesOf, stillSounding } from '../../rig/jack.ts';
import { jackForSuite } from '../../rig/jack-fixture.ts';
import { openPeer } from '../../rig/osc.ts';
import { until } from '../../rig/program.ts';
import { modelOf } from '../../rig/rehearsal.ts';

const DRONE = 'main = play(60, length: 100000) || !skip';

/** Ends a thread of the editor without warning, when a file with its name appears. */
const SABOTEUR = `
const { isMainThread, workerData } = require('node:worker_threads');
const { existsSync, rmSync } = require('node:fs');
const signal = __dirname + (process.send ? '/nobody' : isMainThread ? '/host' : workerData?.devices ? '/engine' : '/dispatcher');
setInterval(() => {
  if (!existsSync(signal)) return;
  rmSync(signal);
  process.exit(9);
}, 20).unref();`;

async function editing(text: string, env: NodeJS.ProcessEnv = {}) {
  const folder = scratchFolder({ 'saboteur.cjs': SABOTEUR });
  const NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(join(folder, 'saboteur.cjs'))}`;
  const host = await startEditor([], { env: { ...env, NODE_OPTIONS } });
  onTestFinished(() => host.stop());
  const page = await connect(host.url);
  await page.request('engine/attach', {});
  await page.request('engine/command', { kind: 'load', model: modelOf(text) });
  const configure = (settings: Partial<DeviceSettings>) =>
    page.request('devices/configure', { ...NO_DEVICES, ...settings });
  const state = () => page.request('devices/attach', {});
  return {
    host,
    page,
    configure,
    state,
    crash: (thread: 'host' | 'engine' | 'dispatcher') => writeFileSync(join(folder, thread), ''),
    command: (kind: 'play' | 'stop' | 'panic') => page.request('engine/command', { kind }),
    async route(...routes: Route[]) {
      await configure({ routes });
      const connected = JSON.stringify(routes.map(({ name }) => [name, 'connected']));
      await until(
        async () =>
          JSON.stringify((await state()).midi?.routes.map((route) => [route.name, route.state])) === connected,
      );
    },
  };
}

test('the set-up is remembered, and a patch plays on the synth while its device is absent, until the engine dies', async () => {
  const first = await editing(DRONE);
  const routes: Route[] = [{ port: 'midi', direction: 'out', name: 'A synth that is at home' }];
  await first.configure({ routes });
  await first.host.stop();
  const { page, state, command, crash } = await editing('main = !play(60)', { TALEA_HOME: first.host.home });
  expect((await state()).settings.routes).toEqual(routes);
  await page.request('engine/listen', { window: page.window });
  await command('play');
  const sound = await page.event('engine/sound', ({ message }) => typeof message === 'object' && message.kind === 'on');
  expect(sound.message).toMatchObject({ pitch: 60 });
  crash('engine');
  await page.event('engine/sound', ({ message }) => message === 'silence');
});

test('an OSC port that is taken is reported and tried again, and notes sent over OSC end when the engine dies', async () => {
  const [peer, squatter] = [await openPeer(), await openPeer()];
  const { configure, state, command, crash } = await editing(DRONE);
  const [listen, send] = [squatter, peer].map(({ port }) => ({ host: '127.0.0.1', port }));
  await configure({ osc: { ...NO_DEVICES.osc, listen, send, sendNotes: true } });
  await until(async () => (await state()).osc.problem?.includes('another program'));
  await squatter.close();
  await until(async () => (await state()).osc.counts);
  await command('play');
  await peer.hears('/talea/note 60 100 1');
  crash('engine');
  await peer.hears('/talea/note 60 0 1');
  expect(peer.lines).toHaveLength(2);
});

test('only files that the user chose are read or written', async () => {
  const { page } = await editing(DRONE);
  const path = join(scratchFolder({ 'a.mid': '' }), 'a.mid');
  await expect(page.request('devices/play-file', { path })).rejects.toThrow('only files that you chose');
  await expect(page.request('devices/open-take', { path })).rejects.toThrow('only files that you chose');
  await expect(page.request('devices/replay', {})).rejects.toThrow('Nothing has been recorded');
});

describe.skipIf(lacksJack())('on real ports', () => {
  const jack = jackForSuite();

  type Editing = Awaited<ReturnType<typeof editing>>;
  test.each<[string, (editor: Editing) => unknown]>([
    ['stop', ({ command }) => command('stop')],
    ['panic', ({ command }) => command('panic')],
    ['a change of port', ({ route }) => route()],
    ['a crash of the engine', ({ crash }) => crash('engine')],
    ['an abrupt end of the host', ({ crash }) => crash('host')],
    ['a crash of the dispatcher', ({ crash }) => crash('dispatcher')],
    ['SIGKILL', ({ host }) => host.stop('SIGKILL')],
    ['quitting', ({ host }) => host.stop('SIGINT')],
  ])('a note on a virtual port is released by %s', async (_, act) => {
    const daw = await jack.listener('daw');
    const editor = await editing(DRONE, jack.env);
    await editor.route({ port: 'midi', direction: 'out', name: 'Talea midi out', virtual: true });
    jack.connect(await jack.port('Talea midi out'), 'daw:input');
    await editor.command('play');
    await until(() => daw.heard().length > 0);
    expect(stillSounding(daw.heard())).toEqual(['1:60']);
    await act(editor);
    await until(() => stillSounding(daw.heard()).length === 0);
    await editor.host.stop();
  });

  test('a keyboard is heard and answered, also by the engine that follows a crash', async () => {
    const keys = await jack.instrument('keys');
    const { route, command, crash, page, host } = await editing('main = !par p in midi.on { play(p + 7) }', jack.env);
    await route(
      { port: 'midi', direction: 'in', name: await jack.port('keys out') },
      { port: 'midi', direction: 'out', name: await jack.port('keys in') },
    );
    for (const pitch of [60, 62]) {
      await command('play');
      await until(() => keys.send([0x90, pitch, 90]) && pitchesOf(keys.heard()).includes(pitch + 7));
      page.events.length = 0;
      crash('engine');
      await page.event('engine/status', ({ problem }) => problem !== undefined);
    }
    expect(new Set(pitchesOf(keys.heard()))).toEqual(new Set([67, 69]));
    await host.stop();
  });
});
