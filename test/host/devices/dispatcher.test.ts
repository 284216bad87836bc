import { expect, test } from 'vitest';
import { Dispatcher } from '../../../host/devices/dispatch/dispatcher.ts';
import { on } from '../../rig/rehearsal.ts';
import { SimulatedDevice, simulatedPatchbay } from '../../rig/simulated-devices.ts';
import { SimulatedTime } from '../../rig/simulated-time.ts';

test('a panic that is stamped far ahead ends the notes at once, and one that is nearly due waits', () => {
  const synth = new SimulatedDevice('Synth');
  const time = new SimulatedTime();
  const { patchbay } = simulatedPatchbay([synth], time, { message: () => undefined });
  patchbay.setRoutes([{ port: 'bass', direction: 'out', name: synth.name }]);
  time.pass(100);
  const sounds = [];
  const dispatcher = new Dispatcher(patchbay, { sound: (sound) => sounds.push(sound), oscUnsent: () => undefined });
  dispatcher.dispatch({ kind: 'midi', port: 'bass', message: on(40), time: 0 });

  dispatcher.foresee({ kind: 'panic', time: 1020 }, 1000);
  expect(synth.sounding).toHaveLength(1);
  dispatcher.foresee({ kind: 'panic', time: 2500 }, 1000);
  expect([synth.sounding, sounds]).toEqual([[], [{ message: 'silence', time: 1000 }]]);
});
