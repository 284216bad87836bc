import type { ReactNode } from 'react';
import type { Domain } from '../../host/protocol/solve.ts';
import { formatCount } from '../../runtime/tree/numerals.ts';
import { domainText } from './wording.ts';

const MOST_SHOWN = 1000;

function rangesOf(domain: Domain): [number, number][] {
  if ('ranges' in domain) return domain.ranges;
  return [...domain.has, ...domain.open].sort((a, b) => a - b).map((value) => [value, value]);
}

/** The values left to each chosen variable, on one scale. */
export function DomainsView({ domains }: { domains: Record<string, Domain> }): ReactNode {
  const entries = Object.entries(domains);
  const shown = entries.slice(0, MOST_SHOWN).map(([name, domain]) => ({ name, domain, ranges: rangesOf(domain) }));
  const low = Math.min(...shown.map(({ ranges }) => ranges[0]?.[0] ?? Infinity));
  const high = Math.max(...shown.map(({ ranges }) => ranges.at(-1)?.[1] ?? -Infinity));
  const share = (values: number): string => `${(100 * values) / (high - low + 1)}%`;
  return (
    <ul className="solve-domains panel-body padded code" aria-label="Domains">
      {shown.map(({ name, domain, ranges }) => (
        <li key={name} title={`${name}: ${domainText(domain)}`}>
          <span className="clipped">{name}</span>
          <span className="solve-scale">
            {ranges.map(([min, max]) => (
              <i
                key={min}
                data-sure={'has' in domain ? domain.has.includes(min) : ranges.length === 1 && min === max}
                style={{ left: share(min - low), width: share(max - min + 1) }}
              />
            ))}
          </span>
          <span className="clipped soft">{domainText(domain)}</span>
        </li>
      ))}
      {entries.length > MOST_SHOWN && <li className="faint">{formatCount(entries.length - MOST_SHOWN, 'other')}</li>}
    </ul>
  );
}
