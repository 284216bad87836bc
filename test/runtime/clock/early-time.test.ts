import { expect, test } from 'vitest';
import { DelayLine } from '../../../runtime/clock/delay-line.ts';
import { EarlyTime } from '../../../runtime/clock/early-time.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { createPerformer } from '../../../runtime/performance/performer.ts';
import { modelOf, rehearse } from '../../rig/rehearsal.ts';
import { SimulatedTime } from '../../rig/simulated-time.ts';

const MODEL = 'main = !sum p in 60..63 { play(p, length: 1.5, offset: (p - 60) / 3) } || next[9] tempo(200)';

/** The log is of what leaves the delay line, in the words of `rehearse`. */
function playEarly() {
  const time = new SimulatedTime(-4);
  const early = new EarlyTime(time);
  const performer = createPerformer(early, createMachine);
  const log: string[] = [];
  const leads: number[] = [];
  const line = new DelayLine<string>(time, (text) => log.push(`${Math.round(time.now() * 1000) / 1000 + 0} ${text}`));
  performer.listen({
    midi(_port, message, at) {
      leads.push(at - time.now());
      line.add(at, `${message.kind} ${message.pitch}`);
    },
  });
  performer.load(modelOf(MODEL));
  early.setEarly(true);
  performer.play();
  return { time, early, log, leads };
}

function plainLog(duration: number) {
  const { performer, time, log } = rehearse(MODEL);
  performer.play();
  time.pass(duration);
  return log();
}

test('however far ahead the performer works, the same notes leave at the same times', () => {
  const { time, early, log } = playEarly();
  for (const lead of [0, 700, 30, 1500, 0]) {
    const cancel = early.keepAhead(lead);
    time.pass(1000);
    cancel();
  }
  expect(log).toEqual(plainLog(5000));
});

test('a thread that is woken late takes a longer lead, and gives it up again', () => {
  const { time, leads } = playEarly();
  time.lateness = () => 3;
  time.pass(1000);
  time.lateness = () => 8;
  time.pass(1000);
  expect(Math.min(...leads.slice(2))).toBeGreaterThanOrEqual(0);
  time.lateness = () => 0;
  time.pass(60_000);
  expect(leads.at(-1)).toBeCloseTo(4, 1);
});

test('a delay line keeps its order, so a note never overtakes the ending before it', () => {
  const time = new SimulatedTime();
  const left: [number, string][] = [];
  const line = new DelayLine<string>(time, (item) => left.push([time.now(), item]));
  line.add(-5, 'late');
  line.add(50, 'off');
  line.add(10, 'on');
  time.pass(100);
  expect(left).toEqual([
    [0, 'late'],
    [50, 'off'],
    [50, 'on'],
  ]);
});
