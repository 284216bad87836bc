import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DelayLine } from '../../../runtime/clock/delay-line.ts';
import { EarlyTime } from '../../../runtime/clock/early-time.ts';
import { CLOCK_SOURCES } from '../../../runtime/clock/time.ts';
import type { MachineState } from '../../../runtime/machine/contract.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { createPerformer } from '../../../runtime/performance/performer.ts';
import { modelOf, on, rehearse } from '../../rig/rehearsal.ts';
import { SimulatedDevice, simulatedPatchbay } from '../../rig/simulated-devices.ts';
import { SimulatedTime } from '../../rig/simulated-time.ts';

const TEXTS = [
  'main = !sum p in 60..62 { sum l in 1..9 { play(p, length: l / 2) } }',
  'port b: out\nmain = !sum o in 0..5 { play(60, offset: o / 2, length: 1000) || play(60, port: b, length: 3) }',
  'main = !sum { control(64, 127), play(61, channel: 16, length: 50), release(61, channel: 16, offset: 0.5), tempo(300) }',
  'cell n: 0..9 = 3\nmain = !(play(60 div n, length: 100) || n := max(0, n - 1))',
  'main = !par p in midi.on { play(p, length: 0.01) || play(p + 1, length: 40) }',
];
const MODELS = TEXTS.map(modelOf);

function concert() {
  const time = new SimulatedTime();
  const early = new EarlyTime(time);
  const performer = createPerformer(early, createMachine);
  const dispatcher = new DelayLine<() => void>(time, (action) => action());
  const devices = [new SimulatedDevice('A'), new SimulatedDevice('B')];
  const { patchbay } = simulatedPatchbay(devices, time);
  const disconnect = performer.listen({
    transport: ({ clock }) => early.setEarly(clock === 'internal'),
    midi: (port, message, at) => dispatcher.add(at, () => patchbay.send(port, message)),
    panic: () => dispatcher.add(early.now(), () => patchbay.panic()),
  });
  const route = (n: number) =>
    patchbay.setRoutes(['midi', 'b'].map((port, bit) => ({ port, direction: 'out', name: 'AB'[(n >> bit) & 1] })));
  const sounding = () => devices.flatMap((device) => (device.plugged ? device.sounding : []));
  const silenced = (action: () => void) => () => {
    action();
    dispatcher.add(early.now(), () => expect(sounding()).toEqual([]));
  };
  let saved: MachineState | undefined;
  performer.listen({
    unit({ result }) {
      if (result.unit === 1) saved = performer.machine?.save();
    },
  });
  route(2);
  performer.load(MODELS[0], { onConflict: 'refuse' });
  performer.play();

  const acts: Record<string, (n: number) => void> = {
    wait: (n) => time.pass(n),
    linger: (n) => time.pass(n * 3),
    stall: (n) => time.stall(n * 3),
    play: () => performer.play(),
    step: () => performer.step(),
    pause: () => performer.pause(),
    stop: silenced(() => performer.stop()),
    panic: silenced(() => performer.panic()),
    tempo: (n) => performer.setTempo(30 + n),
    swap: (n) => performer.load(MODELS[n % MODELS.length]),
    getAhead: (n) => time.at(time.now() + n, early.keepAhead(n)),
    sendAhead: (n) => performer.sendAhead(n),
    rewind: () => saved && performer.rewind(saved),
    clock: (n) => performer.setClock(CLOCK_SOURCES[n % 4]),
    tick: () => performer.tick(),
    key: (n) => performer.receiveMidi('midi', on(60 + (n % 2))),
    midiClock: (n) => performer.receiveMidi('midi', { kind: (['start', 'clock', 'clock', 'stop'] as const)[n % 4] }),
    route,
    replug(n) {
      devices[n % 2].plugged = false;
      time.pass(600 + n);
      devices[n % 2].plugged = true;
      time.pass(600);
    },
  };
  const endings: Record<string, () => void> = {
    stop: () => performer.stop(),
    crash() {
      disconnect();
      dispatcher.add(0, () => patchbay.releaseOutputs());
    },
    unmap: () => patchbay.setRoutes([]),
  };
  return { acts, endings, sounding, devices, time };
}

test('whatever happens in a concert and however it ends, no note or pedal is left down', () => {
  const names = concert();
  const act = fc.tuple(fc.constantFrom(...Object.keys(names.acts), 'wait', 'wait', 'play'), fc.nat(400));
  let notes = 0;
  const property = fc.property(
    fc.array(act, { maxLength: 60, size: 'max' }),
    fc.constantFrom(...Object.keys(names.endings)),
    (script, ending) => {
      const { acts, endings, sounding, devices, time } = concert();
      for (const [name, n] of script) acts[name](n);
      endings[ending]();
      time.pass(1000);
      expect(sounding()).toEqual([]);
      notes += devices.flatMap(({ received }) => received).filter(([status]) => status >> 4 === 9).length;
    },
  );
  fc.assert(property, { seed: 5, numRuns: 400 });
  expect(notes).toBeGreaterThan(3000);
});

test('a pitch struck while it sounds is struck anew, and ends with the later note', () => {
  const { performer, time, log } = rehearse(
    'main = play(60, length: 4) || next play(60) || next[6] (play(60) || next play(60))',
  );
  performer.play();
  time.pass(2000);
  expect(log()).toEqual([
    '0 on 60',
    '125 off 60',
    '125 on 60',
    '500 off 60',
    '750 on 60',
    '875 off 60',
    '875 on 60',
    '1000 off 60',
  ]);
});

test("release ends earlier units' notes, and spares its own unit's", () => {
  const { performer, time, log } = rehearse(
    'main = play(60, length: 99) || play(62, length: 99) || next[2] (release(60) || play(62) || release(62, offset: 0.5))',
  );
  performer.play();
  time.pass(1000);
  expect(log()).toEqual(['0 on 60', '0 on 62', '250 off 60', '250 off 62', '250 on 62', '375 off 62']);
  expect(performer.sounding).toBe(false);
});
