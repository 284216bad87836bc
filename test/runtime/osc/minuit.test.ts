import { afterEach, expect, test, vi } from 'vitest';
import { NO_OSC, type OscSettings } from '../../../runtime/osc/settings.ts';
import { OscSocket } from '../../../runtime/osc/socket.ts';
import { OscLink } from '../../../runtime/performance/osc-link.ts';
import { openPeer } from '../../rig/osc.ts';
import { until } from '../../rig/program.ts';
import { rehearse } from '../../rig/rehearsal.ts';

const MODEL = `input level: 0..100
cell n: 0..99 = 0
var seen[,]: int
var rough: 0..9
main = !(n := n + 1 || tell seen[n, 7] = 5 || tell rough > 2)`;

const NO_OUTLET = { unsent: 0, aimOsc() {}, sendOsc() {}, sendMidiAsOsc() {} };
const local = (port: number) => ({ host: '127.0.0.1', port });
const opened: { close(): Promise<void> }[] = [];

afterEach(async () => {
  vi.restoreAllMocks();
  for (const thing of opened.splice(0).reverse()) await thing.close();
});

async function serving(settings: (peerPort: number) => Partial<OscSettings> = () => ({})) {
  const rehearsal = rehearse(MODEL);
  const peer = await openPeer();
  const link = await OscLink.open(rehearsal.performer, rehearsal.time, NO_OUTLET, {
    ...NO_OSC,
    listen: local(0),
    ...settings(peer.port),
  });
  opened.push(peer, link);
  const port = link.port ?? 0;
  const ask = async (address: string, ...values: string[]) => {
    peer.lines.length = 0;
    await peer.send(port, address, ...values);
    return until(() => peer.lines[0]);
  };
  return { ...rehearsal, peer, link, port, ask };
}

test('a client discovers the inputs, the variables and the members of a family', async () => {
  const { ask, performer } = await serving();
  performer.step();
  expect(await ask('B?namespace', '/')).toBe(
    'talea:namespace / Application nodes={ level n seen rough } attributes={ }',
  );
  expect(await ask('B?namespace', '/level')).toBe(
    'talea:namespace /level Data attributes={ value type service rangeBounds description }',
  );
  expect(await ask('B?namespace', '/seen/0')).toBe('talea:namespace /seen/0 Container nodes={ 7 } attributes={ }');
  expect(await ask('B?namespace', '/nothing')).toBe('talea!namespace /nothing');
});

test('it gets values and attributes, and sets an input', async () => {
  const { ask, performer, peer, port, units } = await serving();
  expect(await ask('B?get', '/level')).toBe('talea:get /level');
  await peer.send(port, '/level', 42);
  expect(await ask('B?get', '/level:value')).toBe('talea:get /level:value 42');
  performer.step();
  expect(units[0].inputs).toEqual({ level: 42 });
  expect(await ask('B?get', '/level:rangeBounds')).toBe('talea:get /level:rangeBounds 0 100');
  expect(await ask('B?get', '/n:service')).toBe('talea:get /n:service parameter');
  expect(await ask('B?get', '/seen/0/7')).toBe('talea:get /seen/0/7 5');
  expect(await ask('B?get', '/rough')).toBe('talea:get /rough');
  expect(await ask('B?get', '/n:constructor')).toBe('talea!get /n:constructor');
});

test('it sets a cell for good and a variable for one unit, within their types', async () => {
  const { ask, performer, peer, port, units, link } = await serving();
  await peer.send(port, '/n', 50);
  await peer.send(port, '/rough', 7);
  await peer.send(port, '/n', 100);
  await ask('B?get', '/n');
  performer.step();
  expect([await ask('B?get', '/n'), await ask('B?get', '/rough')]).toEqual(['talea:get /n 50', 'talea:get /rough 7']);
  performer.step();
  expect([await ask('B?get', '/n'), await ask('B?get', '/rough')]).toEqual(['talea:get /n 51', 'talea:get /rough']);
  expect([units.map(({ inputs }) => inputs), link.counts.refused]).toEqual([[{ '=n': 50, '=rough': 7 }, {}], 1]);
});

test('a listener hears each change until it disables, at the configured port', async () => {
  const { ask, performer, peer, port } = await serving((answer) => ({ answer: local(answer), name: 'piece' }));
  const asker = await openPeer();
  opened.push(asker);
  await asker.send(port, 'B?listen', '/n', 'enable');
  await ask('B?get', '/n');
  performer.step();
  performer.step();
  await peer.hears('piece:listen /n:value 1');
  expect(peer.lines.slice(1)).toEqual(['piece:listen /n:value 0', 'piece:listen /n:value 1']);
  await asker.send(port, 'B?listen', '/n', 'disable');
  await ask('B?get', '/n');
  performer.step();
  expect([await ask('B?get', '/n'), asker.lines]).toEqual(['piece:get /n 2', []]);
});

test('as a client it asks until the remote answers, and holds the input at the remote value', async () => {
  const bindings = [{ input: 'level', path: '/mixer/gain' }];
  const { performer, peer, port, time, units, link } = await serving((remote) => ({ remote: local(remote), bindings }));
  await peer.hears('talea?get /mixer/gain');
  time.pass(2000);
  await until(() => peer.lines.filter((line) => line === 'talea?listen /mixer/gain enable').length === 2);
  await peer.send(port, 'desk:listen', '/mixer/gain:value', 70.2);
  await peer.send(port, 'desk:listen', '/mixer/gain:value', 700);
  await until(() => link.counts.refused === 1);
  performer.step();
  performer.step();
  expect(units.map(({ inputs }) => inputs)).toEqual([{ level: 70 }, { level: 70 }]);
  await link.close();
  await peer.hears('talea?listen /mixer/gain disable');
});

test.each(['listen', 'send', 'answer', 'remote'])(
  'no socket is opened for an outside "%s" unless agreed',
  async (field) => {
    const { performer, time } = rehearse(MODEL);
    const listen = vi.spyOn(OscSocket, 'listen').mockRejectedValue(new Error('a socket was asked for'));
    // The check does not know this spelling of the loopback address, so it stands in for another computer's.
    const settings = { ...NO_OSC, [field]: { host: '127.1', port: 9000 } };
    await expect(OscLink.open(performer, time, NO_OUTLET, settings)).rejects.toThrow('have not allowed');
    expect(listen).not.toHaveBeenCalled();
  },
);
