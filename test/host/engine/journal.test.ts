import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Journal } from '../../../host/engine/journal.ts';
import { TracePacker } from '../../../host/engine/thread/trace-packer.ts';
import { LiveHistory } from '../../../renderer/run/live-history.ts';

const NAMES = ['x', 'constructor', 'S[-1]', 'S[2]', 'S[10]', 'd[1,2]'];
const name = fc.constantFrom(...NAMES);
const changes = fc.array(fc.tuple(name, fc.option(fc.nat(3))), { maxLength: 3 });
const passing = fc.array(fc.tuple(name, fc.nat(3)), { maxLength: 2 });

const action = fc.oneof(
  { weight: 6, arbitrary: fc.record({ kind: fc.constant('unit' as const), changes, passing, whole: fc.boolean() }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('send' as const) }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('reload' as const) }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('rewind' as const), by: fc.nat(6) }) },
);

function unitNews(packer: TracePacker, unit: number, lasting, passing, whole = false) {
  const lastingSources = Object.fromEntries(
    Object.keys(lasting).map((member) => [member, [{ text: `tell ${member}` }]]),
  );
  const fired = [{ text: `box of unit ${unit % 3}` }];
  const trace = packer.pack({
    lasting,
    lastingSources,
    passing,
    fired,
    blocked: [],
    tells: [],
    choices: [],
    calls: [],
  });
  const record = { inputs: {}, result: { unit, notes: [], messages: [], conflicts: [], warnings: [] }, trace };
  return { kind: 'unit' as const, record, origins: packer.takeFresh(), whole, rewindsTo: 0 };
}

function send(journal: Journal, page: LiveHistory): void {
  while (journal.hasNews) page.apply(JSON.parse(JSON.stringify(journal.takeNews())));
}

describe('the history, from the journal to the page', () => {
  it('reads as a plain list of whole stores does, through trimming, rewinds, edits and reloads', () => {
    const property = fc.property(fc.array(action, { maxLength: 60, size: 'max' }), (actions) => {
      const journal = new Journal({ units: 5, entries: 1e6 });
      const packer = new TracePacker();
      let page = new LiveHistory();
      const stores: { lasting: Map<string, number>; all: Map<string, number> }[] = [];
      for (const step of actions) {
        if (step.kind === 'unit') {
          const lasting = new Map(stores.at(-1)?.lasting);
          for (const [member, value] of step.changes)
            value === null ? lasting.delete(member) : lasting.set(member, value);
          const listed = Object.fromEntries(step.whole ? lasting : step.changes);
          journal.add(unitNews(packer, stores.length, listed, Object.fromEntries(step.passing), step.whole));
          stores.push({ lasting, all: new Map([...lasting, ...step.passing]) });
        } else if (step.kind === 'rewind') {
          stores.length = Math.max(journal.oldestUnit, stores.length - step.by);
          journal.forgetFrom(stores.length);
        } else if (step.kind === 'reload') {
          page = new LiveHistory();
          journal.resend();
        } else send(journal, page);
      }
      send(journal, page);
      const { history } = page;
      expect(history.end).toBe(stores.length);
      expect(history.end - history.first).toBeLessThanOrEqual(5);
      for (let unit = history.first; unit < history.end; unit++) {
        expect(NAMES.map((member) => history.reading(member, unit))).toEqual(
          NAMES.map((member) => stores[unit].all.get(member)),
        );
        expect(history.record(unit)?.trace.fired).toEqual([{ text: `box of unit ${unit % 3}` }]);
        for (const member of stores[unit].lasting.keys()) {
          expect(history.lastingChange(member, unit)?.sources).toEqual([{ text: `tell ${member}` }]);
        }
        const members = ['S[-1]', 'S[2]', 'S[10]'].filter((member) => stores[unit].all.has(member));
        expect(
          history.families
            .get('S')
            ?.members()
            .filter((member) => members.includes(member)) ?? [],
        ).toEqual(members);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  it('keeps fewer units when they are busy, and forgets members that no kept unit knows', () => {
    const journal = new Journal({ units: 1000, entries: 100 });
    const packer = new TracePacker();
    const page = new LiveHistory();
    for (let unit = 0; unit < 200; unit++) {
      const told = Object.fromEntries(Array.from({ length: 9 }, (_, voice) => [`v[${unit},${voice}]`, 1]));
      journal.add(unitNews(packer, unit, {}, told));
      send(journal, page);
    }
    expect([page.history.first, page.history.end]).toEqual([190, 200]);
    expect(page.history.families.get('v')?.size).toBe(90);
  });
});
