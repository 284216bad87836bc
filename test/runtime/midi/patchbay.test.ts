import { expect, test } from 'vitest';
import type { MidiMessage } from '../../../runtime/midi/message.ts';
import { Patchbay, type PatchbayStatus } from '../../../runtime/midi/patchbay.ts';
import { matchDevices } from '../../../runtime/midi/system.ts';
import { off, on } from '../../rig/rehearsal.ts';
import { SimulatedDevice, SimulatedSystem } from '../../rig/simulated-devices.ts';
import { SimulatedTime } from '../../rig/simulated-time.ts';

function studio(...names: string[]) {
  const devices = names.map((name) => new SimulatedDevice(name));
  const system = new SimulatedSystem(devices);
  const time = new SimulatedTime();
  const heard: [readonly string[], MidiMessage][] = [];
  const statuses: PatchbayStatus[] = [];
  const patchbay = new Patchbay(system, time, {
    message: (ports, message) => heard.push([ports, message]),
    status: (status) => statuses.push(status),
  });
  const connected = () => statuses.at(-1)?.routes.map((route) => route.connected);
  return { devices, system, time, heard, statuses, patchbay, connected };
}

test('a device that comes back under new numbers is reconnected, and nothing is left open', () => {
  const { devices, system, time, patchbay, connected, statuses } = studio('Moog:MIDI 1 24:0');
  const [moog] = devices;
  patchbay.setRoutes([{ port: 'bass', direction: 'out', name: moog.name }]);
  for (let client = 25; client < 125; client++) {
    patchbay.send('bass', on(40));
    moog.plugged = false;
    time.pass(2000);
    expect([connected(), system.openPorts]).toEqual([[false], 0]);
    patchbay.send('bass', off(40));
    Object.assign(moog, { plugged: true, name: `Moog:MIDI 1 ${client}:0` });
    time.pass(2000);
    expect([connected(), system.openPorts, moog.sounding]).toEqual([[true], 1, []]);
  }
  expect(statuses).toHaveLength(201);
});

test('of two devices of one make, the one that remains does not stand in for the other', () => {
  const { devices, time, patchbay, connected } = studio('Synth 20:0', 'Synth 24:0');
  patchbay.setRoutes(devices.map(({ name }, index) => ({ port: `p${index}`, direction: 'out', name })));
  devices[0].plugged = false;
  time.pass(2000);
  expect(connected()).toEqual([false, true]);
});

test('an input is opened once for all its ports, and its keys come up when it is unplugged', () => {
  const { devices, system, time, patchbay, heard } = studio('Keys');
  patchbay.setRoutes(['midi', 'left'].map((port) => ({ port, direction: 'in', name: 'Keys' })));
  devices[0].play([0x90, 60, 100]);
  devices[0].play([0xf0, 1, 2]);
  expect(system.openPorts).toBe(1);
  devices[0].plugged = false;
  time.pass(1000);
  expect(heard).toEqual([on(60), off(60)].map((message) => [['midi', 'left'], message]));
});

test('panic silences every channel, and a virtual port is refused where there are none', () => {
  const { devices, system, patchbay, statuses } = studio('Synth');
  system.hasVirtualPorts = false;
  patchbay.setRoutes([
    { port: 'midi', direction: 'out', name: 'Synth' },
    { port: 'daw', direction: 'out', name: 'Talea', virtual: true },
  ]);
  patchbay.panic();
  expect(devices[0].received.filter(([, number]) => number === 123)).toHaveLength(16);
  expect(statuses[0].routes[1].problem).toMatch(/no virtual ports/);
});

test('a part of a name finds its devices, and a whole name wins', () => {
  const names = ['Synth', 'Synth 2', 'Clavier à pédales'];
  expect(['synth', 'syn', 'PÉDALE'.normalize('NFD')].map((part) => matchDevices(part, names))).toEqual([
    ['Synth'],
    ['Synth', 'Synth 2'],
    ['Clavier à pédales'],
  ]);
});
