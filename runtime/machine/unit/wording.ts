import type { Members } from '../../store/collection.ts';
import type { Shape } from '../../store/family.ts';
import { LARGEST_INT } from '../../store/int-variable.ts';
import { grouped } from '../../tree/numerals.ts';

export function isBounded({ kind, min, max }: Shape): boolean {
  return kind !== 'bool' && (min > -LARGEST_INT || max < LARGEST_INT);
}

export function describeType(shape: Shape): string {
  if (!isBounded(shape)) return shape.kind === 'int' ? `int (±${grouped(LARGEST_INT)})` : shape.kind;
  return `${shape.kind === 'set' ? 'set of ' : ''}${shape.min}..${shape.max}`;
}

export function describeValue(value: number | Members, { kind }: Shape): string {
  if (typeof value !== 'number') return `{${value.values.join(', ')}}`;
  return kind === 'bool' && (value === 0 || value === 1) ? String(value === 1) : String(value);
}

/** `a, b and c`, cut short when there are many. */
export function describeList(names: readonly string[], most = 6): string {
  const shown = names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
