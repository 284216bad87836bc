import type { ReactNode } from 'react';

interface AddSelectProps {
  label: string;
  names: readonly string[];
  onAdd(name: string): void;
}

/** Offers what a chart could draw and does not. */
export function AddSelect({ label, names, onAdd }: AddSelectProps): ReactNode {
  if (names.length === 0) return null;
  return (
    <select aria-label={label} value="" onChange={({ target }) => onAdd(target.value)}>
      <option value="">Add…</option>
      {names.toSorted().map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}
