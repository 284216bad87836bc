import type { ReactNode } from 'react';
import type { BlockedProcess } from '../../../runtime/tree/trace.ts';
import { describeReading, formatReading, knowledgeOf } from '../readings.ts';
import { BoxLink } from './BoxLink.tsx';
import { Section } from './Section.tsx';

const LIST = new Intl.ListFormat('en-GB');
const MOST_NAMED = 5;

function verdictOf({ at, reads, refuted }: BlockedProcess): string {
  if (refuted && /^(unless|absent)\b/.test(at.text)) return 'Its condition held, so it started nothing.';
  if (refuted) return 'The store says that it is false.';
  const missing = Object.keys(reads).filter((name) => knowledgeOf(reads[name]) !== 'known');
  if (missing.length === 0) return 'Nothing that was told makes it certain.';
  const named = missing.length > MOST_NAMED ? [...missing.slice(0, MOST_NAMED), 'others'] : missing;
  return `It waited to learn more of ${LIST.format(named)}.`;
}

/** Copies of a process that waited for the same thing are shown once. */
export function distinctBlocked(blocked: readonly BlockedProcess[]): BlockedProcess[] {
  return [...new Map(blocked.map((entry) => [JSON.stringify(entry), entry])).values()];
}

export function ValueList({ values }: { values: Readonly<Record<string, number | boolean>> }): ReactNode {
  const pairs = Object.entries(values).map(([name, value]) => `${name} = ${formatReading(value)}`);
  return pairs.length > 0 && <code className="soft">with {pairs.join(', ')}</code>;
}

/** What a guard knew, and what it missed. */
export function BlockedEntry({ blocked, bare }: { blocked: BlockedProcess; bare?: boolean }): ReactNode {
  return (
    <div className="why-entry">
      <div className="why-line">
        {!bare && <BoxLink at={blocked.at} />}
        <span>{verdictOf(blocked)}</span>
        <ValueList values={blocked.values} />
      </div>
      <Section items={Object.entries(blocked.reads)}>
        {([name, reading]) => (
          <div className="why-read" data-look={knowledgeOf(reading)}>
            <code>{name}</code> {describeReading(reading)}
          </div>
        )}
      </Section>
    </div>
  );
}
