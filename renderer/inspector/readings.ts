import type { Reading } from '../../runtime/tree/unit.ts';

export type Knowledge = 'known' | 'partial' | 'unknown';

const LARGEST_INT = 2 ** 31 - 1;
const NOTE_NAMES = ['C', 'C#', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'Ab', 'A', 'Bb', 'B'];
const MOST_MEMBERS = 64;

export function noteName(pitch: number): string {
  return `${NOTE_NAMES[((pitch % 12) + 12) % 12]}${Math.floor(pitch / 12) - 1}`;
}

/** A set is known by what it holds, though more might have been told. */
export function knowledgeOf(reading: Reading | null | undefined): Knowledge {
  if (reading === undefined || reading === null) return 'unknown';
  return typeof reading === 'object' && 'min' in reading ? 'partial' : 'known';
}

export function formatNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(4)));
}

function formatSet(members: readonly number[]): string {
  const more = members.length > MOST_MEMBERS ? `, and ${members.length - MOST_MEMBERS} more` : '';
  return `{${members.slice(0, MOST_MEMBERS).join(', ')}${more}}`;
}

/** As it fits in a cell: `60`, `61..127`, `≥ 5`, `{60, 64}`. */
export function formatReading(reading: Reading): string {
  if (typeof reading === 'boolean') return String(reading);
  if (typeof reading === 'number') return formatNumber(reading);
  if ('has' in reading) return formatSet(reading.has);
  if (reading.max >= LARGEST_INT && reading.min > -LARGEST_INT) return `≥ ${reading.min}`;
  if (reading.min <= -LARGEST_INT && reading.max < LARGEST_INT) return `≤ ${reading.max}`;
  return `${reading.min}..${reading.max}`;
}

/** What follows a variable's name in a sentence. A real has all its digits here. */
export function describeReading(reading: Reading | null | undefined): string {
  if (reading === undefined || reading === null) return 'is unknown';
  if (typeof reading !== 'object') return `= ${reading}`;
  if ('min' in reading) return `is only known to be ${formatReading(reading)}`;
  const holds = reading.has.length > 0 ? `holds ${formatSet(reading.has)}` : 'has no known member';
  return reading.lacks?.length ? `${holds}, and lacks ${formatSet(reading.lacks)}` : holds;
}
