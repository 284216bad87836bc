import type { ReactNode } from 'react';
import type { Finding } from '../../host/protocol/check.ts';
import { useDocument } from '../document/store.ts';
import { Badge, type Tone } from '../widgets/Badge.tsx';
import { type Held, isCurrent, useChecks } from './store.ts';

const TONES: Record<Finding['verdict'], Tone> = {
  holds: 'good',
  violated: 'error',
  conflict: 'error',
  unknown: 'warning',
  measured: 'accent',
  estimated: 'accent',
};

export function useIsCurrent(held: Held | undefined): boolean {
  const model = useDocument((state) => state.compilation.model);
  return useChecks(({ settings }) => held !== undefined && isCurrent(held, model, settings));
}

/** Nothing for a finding that an edit has put out of date. */
export function FindingBadge({ held }: { held: Held | undefined }): ReactNode {
  return useIsCurrent(held) && held && <Badge tone={TONES[held.verdict]}>{held.label}</Badge>;
}
