import type { ReactNode } from 'react';
import type { UnitFlag } from '../../../host/protocol/engine.ts';
import type { Origin } from '../../../runtime/tree/origin.ts';
import type { Conflict, Warning } from '../../../runtime/tree/unit.ts';
import { Prose } from '../../help/Prose.tsx';
import { BoxLink } from './BoxLink.tsx';
import { Section } from './Section.tsx';

interface ProblemsProps {
  conflicts: readonly Conflict[];
  warnings?: readonly Warning[];
  flags?: readonly UnitFlag[];
}

interface Remark {
  tone: 'error' | 'warning' | 'plain';
  message: string;
  places: readonly Origin[];
}

const FLAG_TONES = { alarm: 'error', late: 'warning', breakpoint: 'plain', edit: 'plain', seed: 'plain' } as const;

export function Problems({ conflicts, warnings = [], flags = [] }: ProblemsProps): ReactNode {
  const remarks: Remark[] = [
    ...conflicts.map(
      ({ message, tells }): Remark => ({ tone: 'error', message: `Conflict: ${message}`, places: tells }),
    ),
    ...flags.map(({ kind, message, at }): Remark => ({ tone: FLAG_TONES[kind], message, places: at ? [at] : [] })),
    ...warnings.map(
      ({ message, at }): Remark => ({ tone: 'warning', message: `Warning: ${message}`, places: at ? [at] : [] }),
    ),
  ];
  return (
    <Section items={remarks}>
      {({ tone, message, places }) => (
        <div className="why-note why-line" data-tone={tone}>
          <span>
            <Prose text={message} />
          </span>
          {[...places.entries()].map(([place, at]) => (
            <BoxLink key={place} at={at} />
          ))}
        </div>
      )}
    </Section>
  );
}
