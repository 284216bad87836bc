import type { ReactNode } from 'react';
import type { UnitRecord } from '../../../host/protocol/engine.ts';
import type { RunHistory } from '../../run/history.ts';
import { Badge } from '../../widgets/Badge.tsx';
import { BlockedEntry, distinctBlocked } from './BlockedEntry.tsx';
import { BoxLink } from './BoxLink.tsx';
import { Problems } from './Problems.tsx';
import { Section } from './Section.tsx';
import { tellersOf } from './tellers.ts';
import { UnitLink } from './UnitLink.tsx';

interface ValueWhyProps {
  history: RunHistory;
  record: UnitRecord;
  member: string;
}

/** Who told a value, and who waited for it. */
export function ValueWhy({ history, record: { inputs, result, trace }, member }: ValueWhyProps): ReactNode {
  const { direct, linked } = tellersOf(member, trace.tells);
  const change = history.lastingChange(member, result.unit);
  const given = Object.hasOwn(inputs, member);
  const lasting = change?.reading === null ? undefined : change;
  const since = lasting ? Math.min(result.unit, lasting.unit - Number(history.heldBefore(member, lasting.unit))) : 0;
  return (
    <>
      <Problems conflicts={result.conflicts.filter(({ variables }) => variables.includes(member))} />
      {given && <p>It was given as an input.</p>}
      {!given && !lasting && direct.length === 0 && (
        <p>Nothing told it in this unit, and nothing keeps it from an earlier one.</p>
      )}
      {lasting && (
        <div className="why-line">
          <span>
            It has held since {since < history.first ? `before unit ${history.first}` : <UnitLink unit={since} />}
            {lasting.sources.length > 0 ? ', from' : '.'}
          </span>
          {[...lasting.sources.entries()].map(([place, at]) => (
            <BoxLink key={place} at={at} />
          ))}
        </div>
      )}
      <Section title="Told by" items={direct}>
        {({ at, refused }) => (
          <div className="why-line">
            <BoxLink at={at} />
            {refused && <Badge tone="error">refused</Badge>}
          </div>
        )}
      </Section>
      <Section title="Through other variables" items={linked}>
        {({ at }) => (
          <div className="why-line">
            <BoxLink at={at} />
          </div>
        )}
      </Section>
      <Section
        title="Blocked on it"
        items={distinctBlocked(trace.blocked).filter(({ reads }) => Object.hasOwn(reads, member))}
      >
        {(blocked) => <BlockedEntry blocked={blocked} />}
      </Section>
    </>
  );
}
