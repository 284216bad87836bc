import type { ReactNode } from 'react';

export type Tone = 'plain' | 'accent' | 'good' | 'warning' | 'error';

export function Badge({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}
