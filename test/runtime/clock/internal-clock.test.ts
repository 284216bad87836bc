import { expect, test } from 'vitest';
import { systemTime } from '../../../runtime/clock/system-time.ts';
import { modelOf, on, rehearse } from '../../rig/rehearsal.ts';

test('an hour of late timers leaves no drift', () => {
  const { performer, time, units } = rehearse('tempo 133\ndivision 3\nmain = !skip');
  let count = 0;
  time.lateness = () => (count++ % 7) / 2;
  performer.play();
  time.pass(3_600_000);
  expect(units).toHaveLength(133 * 3 * 60);
  expect(units.at(-1)?.time).toBeCloseTo(((units.length - 1) * 60_000) / 399, 6);
  expect(units.filter(({ late, skipped }) => late > 0 || skipped > 0)).toEqual([]);
});

test('offsets and fractional lengths fall within and across units', () => {
  const { performer, time, log } = rehearse('main = play(60, length: 0.5) || play(64, offset: 0.4, length: 1.2)');
  performer.play();
  time.pass(1000);
  expect(log()).toEqual(['0 on 60', '50 on 64', '62.5 off 60', '200 off 64']);
});

test('a change of tempo keeps the place within the unit, and stretches sounding notes', () => {
  const { performer, time, log } = rehearse('main = play(48, length: 2) || next play(60) || next[2] play(62)');
  performer.play();
  time.pass(104);
  performer.setTempo(60);
  time.pass(1000);
  expect(log().sort()).toEqual(['0 on 48', '150 on 60', '400 off 48', '400 off 60', '400 on 62', '650 off 62']);
});

test('the patch sets the tempo from its own unit on, for that run only', () => {
  const { performer, time, onsets } = rehearse('main = !play(60) || next[2] tempo(240)');
  performer.play();
  time.pass(400);
  expect(onsets()).toEqual([0, 125, 250, 312.5, 375]);
  performer.stop();
  performer.play();
  expect(performer.transport.tempo).toBe(120);
});

test('a unit that overruns is reported, and the next is on the grid again', () => {
  const { performer, time, units, onsets } = rehearse('main = !play(60)');
  performer.setScript((unit, live) => {
    if (unit === 1) time.stall(84);
    return live;
  });
  performer.play();
  time.pass(400);
  expect(onsets()).toEqual([0, 205, 250, 375]);
  expect(units.map(({ late }) => late)).toEqual([0, 80, 0, 0]);
});

test('the grid waits for a slow first unit', () => {
  const { performer, time, onsets, units } = rehearse('main = !play(60)');
  performer.setScript((unit, live) => {
    if (unit === 0) time.stall(304);
    return live;
  });
  performer.play();
  time.pass(600);
  expect([onsets(), units[0].late]).toEqual([[300, 425, 550], 0]);
});

test('after a long stall the music goes on at the next place on the grid, with no burst', () => {
  const { performer, time, units, onsets } = rehearse(
    'main = !play(60) || par i in 1..20 { play(60 + i, offset: 2 + i / 4) }',
  );
  performer.play();
  time.pass(150);
  time.stall(5000);
  time.pass(300);
  expect(onsets()).toEqual([0, 125, 5250, 5375]);
  expect(units.map(({ result, skipped }) => [result.unit, skipped])).toEqual([
    [0, 0],
    [1, 0],
    [2, 40],
    [3, 0],
  ]);
});

test('pause releases and keeps the place; step plays one unit; stop goes back to the start', () => {
  const { performer, time, log, units } = rehearse(
    'cell n: 0..99 = 0\nmain = !(play(60 + n, length: 4) || n := n + 1)',
  );
  performer.play();
  time.pass(54);
  performer.pause();
  time.pass(950);
  performer.step();
  time.pass(1000);
  expect(log()).toEqual(['0 on 60', '50 off 60', '1000 on 61', '1500 off 61']);
  performer.stop();
  performer.step();
  expect(units.map(({ result }) => result.unit)).toEqual([0, 1, 0]);
});

test('a pause from within a unit, as at a breakpoint, lets no further unit run', () => {
  const { performer, time, units } = rehearse('main = !play(60)');
  performer.listen({ unit: ({ result }) => result.unit === 2 && performer.pause() });
  performer.play();
  time.pass(2000);
  expect(units).toHaveLength(3);
});

test('a hot swap keeps the cells, the grid and the sounding notes', () => {
  const text = (base: number) => `cell n: 0..99 = 0\nmain = !n := n + 1 || !play(${base} + n, length: 2)`;
  const { performer, time, log } = rehearse(text(60));
  performer.play();
  time.pass(100);
  performer.load(modelOf(text(70)));
  time.pass(160);
  expect(log()).toEqual(['0 on 60', '125 on 71', '250 off 60', '250 on 72']);
});

test('a fault stops the music with its notes released', () => {
  const { performer, time, log, failures } = rehearse(
    'cell n: 0..9 = 1\nmain = !(play(60 div n, length: 9) || n := 0)',
  );
  performer.play();
  time.pass(1000);
  expect(log().map((line) => line.replace(/^\d+ /, ''))).toEqual(['on 60', 'off 60']);
  expect([failures.length, performer.transport.state]).toEqual([1, 'stopped']);
});

test('the note clock answers each note at once, and the OSC clock measures its ticks', () => {
  const { performer, time, log, units } = rehearse('main = !par p in midi.on { play(p + 12) }');
  performer.setClock('note');
  performer.play();
  time.pass(1004);
  performer.receiveMidi('midi', on(60));
  performer.receiveMidi('midi', on(64));
  time.pass(1000);
  expect(log()).toEqual(['1000 on 72', '1000 on 76', '1125 off 72', '1125 off 76']);
  performer.setClock('osc');
  performer.tick();
  time.pass(300);
  performer.tick();
  expect(units.map(({ length }) => length)).toEqual([125, 125, 125, 300]);
});

test('real alarms ring in order and never early, unless they are cancelled', async () => {
  const start = systemTime.now();
  const rung: number[] = [];
  await new Promise<void>((done) => {
    for (const delay of [2, 1, 1.5, 0]) {
      systemTime.at(start + delay, () => rung.push(systemTime.now() >= start + delay ? delay : -1));
    }
    for (const delay of [0.5, 10]) systemTime.at(start + delay, () => rung.push(-2))();
    systemTime.at(systemTime.now() + 30, done);
  });
  expect(rung).toEqual([0, 1, 1.5, 2]);
});
