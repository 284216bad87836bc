import type { ReactNode } from 'react';
import { selectUnit } from '../../run/store.ts';

export function UnitLink({ unit }: { unit: number }): ReactNode {
  return (
    <button type="button" className="why-link" onClick={() => selectUnit(unit)}>
      unit {unit}
    </button>
  );
}
