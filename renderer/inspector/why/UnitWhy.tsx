import type { ReactNode } from 'react';
import type { UnitRecord } from '../../../host/protocol/engine.ts';
import type { Message, Note } from '../../../runtime/tree/unit.ts';
import { formatNumber, noteName } from '../readings.ts';
import { BlockedEntry, distinctBlocked } from './BlockedEntry.tsx';
import { ChoiceEntry } from './ChoiceEntry.tsx';
import { Problems } from './Problems.tsx';
import { Section } from './Section.tsx';

/** As a box that sends it would read. */
function describeOutput(output: Note | Message): string {
  const { kind, ...fields } = { kind: 'play', ...output };
  const parts = Object.entries(fields).map(([field, value]) => {
    if (field === 'pitch') return noteName(value as number);
    if (field === 'address' || field === 'values') return JSON.stringify(value).replace(/^\[|\]$/g, '');
    const text = typeof value === 'number' ? formatNumber(value) : String(value);
    return ['number', 'value', 'bpm'].includes(field) ? text : `${field}: ${text}`;
  });
  return `${kind}(${parts.filter(Boolean).join(', ')})`;
}

/** All that is worth saying of a unit. */
export function UnitWhy({ record: { result, trace, flags } }: { record: UnitRecord }): ReactNode {
  return (
    <>
      <Problems conflicts={result.conflicts} warnings={result.warnings} flags={flags} />
      <Section title="Choices" items={trace.choices}>
        {(choice) => <ChoiceEntry choice={choice} />}
      </Section>
      <Section title="Blocked" items={distinctBlocked(trace.blocked)}>
        {(blocked) => <BlockedEntry blocked={blocked} />}
      </Section>
      <Section title="Sent" items={[...result.notes, ...result.messages]}>
        {(output) => <div className="code">{describeOutput(output)}</div>}
      </Section>
      <p className="faint">Click a value or a box to ask about it.</p>
    </>
  );
}
