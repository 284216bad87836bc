import { describe, expect, it } from 'vitest';
import { compileCondition } from '../../../compiler/fragments.ts';
import { Timeline } from '../../../host/engine/thread/timeline.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { modelOf } from '../../rig/rehearsal.ts';
import { startEngine } from './engine-rig.ts';

const NO_BREAKPOINTS = { boxes: [], conditions: [], onConflict: false };
const counting = (base: number) => `cell n: 0..99 = 0 main = !n := (n + 1) mod 100 || !play(${base} + n)`;
const WANDERING = `
  input leap: 0..12
  cell p: 0..127 = 60
  main = !(play(p) || sum s in -2..2 { p := 48 + (p + s) mod 24 } || when known(leap) do play(leap))`;
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, place) => from + place);

function plainRun(text: string, units: number, seed = 1): number[] {
  const machine = createMachine(modelOf(text), { seed });
  return range(0, units).flatMap(() => machine.step().notes.map(({ pitch }) => pitch));
}

describe('the engine', () => {
  it('plays what a plain machine does, and again after a stop', () => {
    const engine = startEngine(WANDERING);
    engine.playTo(20);
    expect(engine.pitches).toEqual(plainRun(WANDERING, 20));
    engine.obey({ kind: 'stop' });
    engine.obey({ kind: 'step' });
    expect([engine.status.state, engine.pitches]).toEqual(['paused', [60]]);
  });

  it('gives a button to one unit and a slider to every unit, and refuses a value outside the type', () => {
    const engine = startEngine('input go: bool input level: 0..9 main = !skip');
    engine.obey({ kind: 'hold', name: 'level', value: 7 });
    engine.obey({ kind: 'step' });
    engine.obey({ kind: 'give', name: 'go', value: true });
    engine.playTo(3);
    expect(range(0, 3).map((unit) => ['go', 'level'].map((name) => engine.history.reading(name, unit)))).toEqual([
      [undefined, 7],
      [true, 7],
      [undefined, 7],
    ]);
    expect(() => engine.obey({ kind: 'give', name: 'level', value: 10 })).toThrow(/level/);
  });

  it('stops at a runaway recursion, says where, and can go on from before it once mended', () => {
    const text = (body: string) =>
      `cell n: 0..9 = 0 def Deep(k) = ${body} main = !n := (n + 1) mod 9 || !play(60 + n) || !when n = 3 do Deep(0)`;
    const engine = startEngine(text('par i in 0..2000000000 { skip }'));
    engine.playTo(10);
    expect(engine.status).toMatchObject({
      state: 'stopped',
      problem: { message: expect.stringMatching(/^The run stopped/) },
    });
    expect(engine.status.problem?.at).toBeDefined();
    engine.load(text('skip'));
    engine.obey({ kind: 'rewind', unit: 2 });
    engine.playTo(5);
    expect(engine.pitches).toEqual([60, 61, 62, 63, 64]);
  });

  it('lets an extension watch each unit, flag it and report', () => {
    const watch = (_performer, report) => {
      let limit = 0;
      return {
        configure: (setting) => (limit = setting),
        inspect(_unit, machine) {
          if (machine.store().n !== limit) return [];
          report('seen');
          return [{ kind: 'alarm', message: 'There it is.' }];
        },
      };
    };
    const engine = startEngine(counting(0), { watch });
    engine.obey({ kind: 'extend', name: 'watch', setting: 3 });
    engine.playTo(6);
    expect([engine.flagged('alarm'), engine.reports]).toEqual([[3], ['seen']]);
  });
});

describe('a live edit', () => {
  it('waits for the next bar, where the last of several takes effect and cells carry on', () => {
    const engine = startEngine(counting(0));
    engine.playTo(3);
    engine.load(counting(10));
    engine.load(counting(50));
    expect(engine.status.editWaits).toBe(true);
    engine.playTo(18);
    expect(engine.pitches).toEqual([...range(0, 16), 66, 67]);
    expect([engine.flagged('edit'), engine.status.editWaits]).toEqual([[16], false]);
  });

  it('takes effect at the next unit if the user chooses, and at once in a pause', () => {
    const engine = startEngine(counting(0));
    engine.settle({ swapAt: 'unit' });
    engine.playTo(3);
    engine.load(counting(50));
    engine.playTo(5);
    engine.settle({ swapAt: 'bar' });
    engine.load(counting(20));
    engine.obey({ kind: 'step' });
    expect(engine.pitches).toEqual([0, 1, 2, 53, 54, 25]);
  });

  it('leaves the old music playing if the machine refuses it, but does not start it again', () => {
    const engine = startEngine(counting(0));
    engine.settle({ swapAt: 'unit' });
    engine.playTo(2);
    const at = { text: 'Missing' };
    engine.load(counting(50), { main: { kind: 'call', name: 'Missing', arguments: [], at } });
    engine.playTo(4);
    expect(engine.pitches).toEqual([0, 1, 2, 3]);
    expect(engine.status.problem?.message).toMatch(/^The edit was left out: .*Missing/);
    engine.obey({ kind: 'stop' });
    expect(() => engine.obey({ kind: 'play' })).toThrow(/^The patch cannot start: .*Missing/);
  });

  it('changes the tempo at once, and keeps a new seed for the next run', () => {
    const engine = startEngine(WANDERING);
    engine.playTo(3);
    engine.load(WANDERING, { tempo: 90, seed: 7 }, false);
    expect(engine.status).toMatchObject({ tempo: 90, editWaits: false, seed: 1 });
    engine.playTo(20);
    expect(engine.pitches).toEqual(plainRun(WANDERING, 20));
    engine.obey({ kind: 'stop' });
    engine.obey({ kind: 'step' });
    engine.playTo(20);
    expect(engine.pitches).toEqual(plainRun(WANDERING, 20, 7));
    expect(engine.status).toMatchObject({ tempo: 90, seed: 7 });
  });

  it.each(['bar', 'unit'])('that takes three units to swap in at the next %s delays no note', (swapAt) => {
    const engine = startEngine(counting(0), {}, { swapTakes: 375, megabytes: 50 });
    const leads: number[] = [];
    const onsets: number[] = [];
    engine.performer.listen({
      midi(_port, { kind }, time) {
        leads.push(time - engine.time.now());
        if (kind === 'on') onsets.push(time);
      },
    });
    engine.settle({ swapAt });
    engine.playTo(3);
    engine.load(counting(50));
    engine.playTo(40);
    expect([engine.pitches[39], engine.flagged('late')]).toEqual([89, []]);
    expect(onsets.map((time) => time - onsets[0])).toEqual(onsets.map((_, unit) => unit * 125));
    expect(Math.min(...leads)).toBeGreaterThanOrEqual(0);
    // Input is heard promptly again.
    expect(leads.at(-1)).toBeLessThan(10);
  });

  it('under an outside clock first sends the endings that fall within the swap', () => {
    const text = 'main = !play(60, length: 0.5)';
    const engine = startEngine(text, {}, { swapTakes: 100, megabytes: 20 });
    const leads: number[] = [];
    engine.performer.listen({
      midi: (_port, { kind }, time) => kind === 'off' && leads.push(time - engine.time.now()),
    });
    engine.settle({ swapAt: 'unit' });
    engine.performer.setClock('osc');
    engine.obey({ kind: 'play' });
    engine.performer.tick();
    engine.load(text.replace('60', '62'));
    expect(leads).toEqual([62.5]);
  });

  it('gives a new slider its value as soon as its input exists', () => {
    const engine = startEngine(counting(0));
    engine.playTo(3);
    engine.load(`input level: 0..9 ${counting(0)}`);
    engine.obey({ kind: 'hold', name: 'level', value: 4 });
    engine.playTo(17);
    expect(engine.history.reading('level', 16)).toBe(4);
  });
});

describe('going back', () => {
  it('repeats the run with the same seed, and leaves it with a new one', () => {
    const engine = startEngine(WANDERING);
    engine.playTo(40);
    const first = engine.pitches;
    engine.obey({ kind: 'rewind', unit: 10 });
    expect([engine.status.state, engine.history.end]).toEqual(['paused', 10]);
    engine.playTo(40);
    expect(engine.pitches).toEqual(first);
    engine.obey({ kind: 'rewind', unit: 10, seed: 99 });
    engine.playTo(40);
    const second = engine.pitches;
    expect(second.slice(0, 11)).toEqual(first.slice(0, 11));
    expect(second).not.toEqual(first);
    expect([engine.flagged('seed'), engine.status.seed]).toEqual([[10], 99]);
    engine.obey({ kind: 'rewind', unit: 20 });
    engine.playTo(40);
    expect(engine.pitches).toEqual(second);
    engine.obey({ kind: 'rewind', unit: 5 });
    engine.playTo(40);
    expect([engine.pitches, engine.status.seed]).toEqual([first, 1]);
  });

  it('forgets the facts that were learned later', () => {
    const engine = startEngine('input key: 0..127 var seen[]: bool main = !let k = key do !tell seen[k]');
    for (const value of [60, 62, 64]) {
      engine.obey({ kind: 'give', name: 'key', value });
      engine.obey({ kind: 'step' });
    }
    engine.obey({ kind: 'rewind', unit: 1 });
    engine.obey({ kind: 'step' });
    expect([60, 62, 64].map((key) => engine.history.reading(`seen[${key}]`, 1))).toEqual([true, undefined, undefined]);
    expect([0, 1].map((unit) => engine.history.isNew('seen[60]', unit))).toEqual([true, false]);
  });

  it('shows a member of a cell family with its starting value before its first use', () => {
    const engine = startEngine('cell f[]: int = 3 main = next[2] f[7] := 1');
    engine.playTo(4);
    expect(range(0, 4).map((unit) => engine.history.reading('f[7]', unit))).toEqual([3, 3, 3, 1]);
  });

  it('goes on with the patch as it now is, and refuses a unit that has not run', () => {
    const engine = startEngine(counting(0));
    engine.playTo(4);
    engine.load(counting(50));
    engine.obey({ kind: 'rewind', unit: 2 });
    engine.playTo(4);
    expect(engine.pitches).toEqual([0, 1, 52, 53]);
    expect(() => engine.obey({ kind: 'rewind', unit: 9 })).toThrow('units 0 to 4');
  });

  it('reaches each kept unit of a bounded timeline, across inputs, edits and new seeds', () => {
    const models = [WANDERING, WANDERING.replace('-2..2', '-5..5')].map(modelOf);
    let change = { model: models[0], options: { seed: 3 } };
    let machine = createMachine(change.model, change.options);
    const timeline = new Timeline(change, { units: 12, work: 1000, changes: 100 });
    const past = [];
    for (let unit = 0; unit < 60; unit++) {
      if (unit % 7 === 6) {
        const state = machine.save();
        const reseed = unit % 2 === 0 ? unit : undefined;
        change = { ...change, model: models[unit % 2] };
        machine = createMachine(change.model, change.options);
        machine.restore(state, reseed);
        timeline.changed({ ...change, reseed });
      }
      const inputs = unit % 3 === 0 ? { leap: unit % 12 } : {};
      past.push({ change, inputs, notes: machine.step(inputs).notes });
      timeline.ran(inputs, 1);
      while (timeline.owesSwap) timeline.catchUp();
    }
    expect([timeline.first, timeline.end, timeline.seed]).toEqual([48, 60, 48]);
    for (const unit of range(48, 60).filter((candidate) => past[candidate + 1]?.change === past[candidate].change)) {
      const again = createMachine(past[unit].change.model);
      again.restore(timeline.stateBefore(unit));
      expect([unit, unit + 1].map((next) => again.step(past[next].inputs).notes)).toEqual([
        past[unit].notes,
        past[unit + 1].notes,
      ]);
    }
  });

  it('keeps only as many units as it can replay quickly', () => {
    const timeline = new Timeline({ model: modelOf(WANDERING), options: {} }, { units: 100, work: 50, changes: 100 });
    for (let unit = 0; unit < 30; unit++) {
      timeline.ran({}, 10);
      if (timeline.owesSwap) timeline.catchUp();
    }
    expect(timeline.first).toBe(25);
  });
});

describe('a breakpoint', () => {
  it('on a condition pauses as it becomes true, and not while it stays so', () => {
    const text = 'cell n: 0..9 = 0 main = !n := (n + 1) mod 6';
    const engine = startEngine(text);
    const constraint = compileCondition('n >= 3', modelOf(text)).value;
    engine.obey({
      kind: 'breakpoints',
      breakpoints: { ...NO_BREAKPOINTS, conditions: [{ text: 'n >= 3', constraint }] },
    });
    engine.playTo(50);
    engine.playTo(50);
    expect([engine.status.state, engine.history.end, engine.flagged('breakpoint')]).toEqual(['paused', 10, [3, 9]]);
  });

  it('on conflicts pauses in the unit that has one', () => {
    const engine = startEngine('var x: 0..9 main = !tell x = 1 || next[4] tell x = 2');
    engine.obey({ kind: 'breakpoints', breakpoints: { ...NO_BREAKPOINTS, onConflict: true } });
    engine.playTo(50);
    expect([engine.status.state, engine.flagged('breakpoint')]).toEqual(['paused', [4]]);
  });

  it('is not needed to stop at a conflict, if that is the policy', () => {
    const engine = startEngine('var x: 0..9 main = !tell x = 1 || next[4] tell x = 2');
    engine.settle({ onConflict: 'stop' });
    engine.playTo(50);
    expect([engine.status.state, engine.history.end]).toEqual(['stopped', 5]);
    expect(engine.status.problem?.message).toMatch(/conflict/);
  });
});
