import type { ReactNode } from 'react';
import type { UnitRecord } from '../../../host/protocol/engine.ts';
import type { Origin } from '../../../runtime/tree/origin.ts';
import { boxOf } from '../../run/activity.ts';
import type { RunHistory } from '../../run/history.ts';
import { describeReading, knowledgeOf } from '../readings.ts';
import { BlockedEntry, distinctBlocked, ValueList } from './BlockedEntry.tsx';
import { ChoiceEntry } from './ChoiceEntry.tsx';
import { Problems } from './Problems.tsx';
import { Section } from './Section.tsx';
import { UnitLink } from './UnitLink.tsx';

interface BoxWhyProps {
  history: RunHistory;
  record: UnitRecord;
  box: string;
}

/** The search for a box's last run is made for every unit while playing, so it must end. */
const LOOK_BACK = 256;

function lastRun(history: RunHistory, box: string, before: number): number | undefined {
  for (let unit = before - 1; unit >= Math.max(history.first, before - LOOK_BACK); unit--) {
    if (history.record(unit)?.trace.fired.some((at) => boxOf(at) === box)) return unit;
  }
  return undefined;
}

/** What one box did in a unit, each time that it was reached. */
export function BoxWhy({ history, record: { result, trace }, box }: BoxWhyProps): ReactNode {
  const isOwn = (at: Origin | undefined): boolean => at !== undefined && boxOf(at) === box;
  const own = <Entry extends { at?: Origin }>(entries: readonly Entry[]): Entry[] =>
    entries.filter(({ at }) => isOwn(at));
  const fired = trace.fired.some(isOwn);
  const blocked = distinctBlocked(own(trace.blocked));
  const conflicts = result.conflicts.filter(({ tells }) => tells.some(isOwn));
  const told = new Set(own(trace.tells).flatMap(({ variables, refused }) => (refused ? [] : variables)));
  const last = fired ? undefined : lastRun(history, box, result.unit);
  return (
    <>
      <Problems conflicts={conflicts} warnings={own(result.warnings)} />
      {!fired && blocked.length + conflicts.length === 0 && <p>It did not run in this unit.</p>}
      <Section items={own(trace.choices)}>{(choice) => <ChoiceEntry choice={choice} bare />}</Section>
      <Section items={own(trace.calls).filter(({ values }) => Object.keys(values).length > 0)}>
        {({ values }) => (
          <p>
            Called <ValueList values={values} />
          </p>
        )}
      </Section>
      <Section title="After its tell" items={[...told]}>
        {(member) => (
          <div className="why-read" data-look={knowledgeOf(history.reading(member, result.unit))}>
            <code>{member}</code> {describeReading(history.reading(member, result.unit))}
          </div>
        )}
      </Section>
      <Section title={fired ? 'Also blocked' : undefined} items={blocked}>
        {(entry) => <BlockedEntry blocked={entry} bare />}
      </Section>
      {last !== undefined && (
        <p className="soft">
          It last ran in <UnitLink unit={last} />.
        </p>
      )}
    </>
  );
}
