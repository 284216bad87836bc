import { expect, test } from 'vitest';
import type { MidiMessage } from '../../../runtime/midi/message.ts';
import type { Route } from '../../../runtime/midi/patchbay.ts';
import { matchDevices } from '../../../runtime/midi/system.ts';
import { off, on } from '../../rig/rehearsal.ts';
import { SimulatedDevice, simulatedPatchbay } from '../../rig/simulated-devices.ts';
import { SimulatedTime } from '../../rig/simulated-time.ts';

function studio(...names: string[]) {
  const devices = names.map((name) => new SimulatedDevice(name));
  const time = new SimulatedTime();
  const heard: [readonly string[], MidiMessage][] = [];
  const { patchbay, open } = simulatedPatchbay(devices, time, { message: (...news) => heard.push(news) });
  const route = (...routes: Route[]) => {
    patchbay.setRoutes(routes);
    time.pass(100);
  };
  return { devices, open, time, heard, patchbay, route, states: () => patchbay.status.map(({ state }) => state) };
}

test('a device that comes back under new numbers is reconnected, and nothing is left open', () => {
  const { devices, open, time, patchbay, route, states } = studio('Moog:MIDI 1 24:0');
  const [moog] = devices;
  route({ port: 'bass', direction: 'out', name: moog.name });
  for (let client = 25; client < 125; client++) {
    expect(patchbay.send('bass', on(40))).toBe(true);
    moog.plugged = false;
    time.pass(2000);
    expect([states(), open.size, patchbay.send('bass', off(40))]).toEqual([['unplugged'], 0, false]);
    Object.assign(moog, { plugged: true, name: `Moog:MIDI 1 ${client}:0` });
    time.pass(2000);
    expect([states(), open.size, moog.sounding]).toEqual([['connected'], 1, []]);
  }
});

test('of two devices of one make, the one that remains does not stand in for the other', () => {
  const { devices, time, route, states } = studio('Synth 20:0', 'Synth 24:0');
  route(...devices.map(({ name }, index): Route => ({ port: `p${index}`, direction: 'out', name })));
  devices[0].plugged = false;
  time.pass(2000);
  expect(states()).toEqual(['unplugged', 'connected']);
});

test('an input is opened once for all its ports, and its keys come up when it is unplugged', () => {
  const { devices, open, time, route, heard } = studio('Keys');
  route(...['midi', 'left'].map((port): Route => ({ port, direction: 'in', name: 'Keys' })));
  devices[0].play([0x90, 60, 100]);
  devices[0].play([0xf0, 1, 2]);
  expect(open.size).toBe(1);
  devices[0].plugged = false;
  time.pass(1000);
  expect(heard).toEqual([on(60), off(60)].map((message) => [['midi', 'left'], message]));
});

test('a port that fails says why, and its notes end when it opens again', () => {
  const { devices, open, patchbay, route } = studio('Synth');
  route({ port: 'midi', direction: 'out', name: 'Synth' });
  patchbay.send('midi', on(60));
  const [port] = open;
  port.failed('the driver does not answer');
  expect(patchbay.status).toMatchObject([{ state: 'failed', problem: 'the driver does not answer' }]);
  port.opened();
  expect([patchbay.status[0].problem, devices[0].sounding]).toEqual([undefined, []]);
});

test('panic silences every channel', () => {
  const { devices, patchbay, route } = studio('Synth');
  route({ port: 'midi', direction: 'out', name: 'Synth' });
  patchbay.panic();
  expect(devices[0].received.filter(([, number]) => number === 123)).toHaveLength(16);
});

test('a part of a name finds its devices, and a whole name wins', () => {
  const names = ['Synth', 'Synth 2', 'Clavier à pédales'];
  expect(['synth', 'syn', 'PÉDALE'.normalize('NFD')].map((part) => matchDevices(part, names))).toEqual([
    ['Synth'],
    ['Synth', 'Synth 2'],
    ['Clavier à pédales'],
  ]);
});
