import { addTo } from '../../../compiler/grouping.ts';
import type { UnitRecord } from '../../../host/protocol/engine.ts';
import { formatCount } from '../../../runtime/tree/numerals.ts';
import { familyOf } from '../../run/family.ts';
import type { RunHistory } from '../../run/history.ts';
import { describeReading, formatReading, type Knowledge, knowledgeOf, noteName } from '../readings.ts';
import type { Row } from './rows.ts';

export interface Cell {
  text: string;
  tip: string;
  /** `kept` is known from an earlier unit; `summary` stands for several members. */
  look: Knowledge | 'kept' | 'summary' | 'notes';
  /** The member that a click asks about. */
  member?: string;
}

const BLANK: Cell = { text: '', tip: '', look: 'summary' };
const MOST_IN_TIP = 12;
const MOST_CHARACTERS = 8;

const news = new WeakMap<UnitRecord, Map<string, string[]>>();

/** The members of a family that were told or changed in a unit. */
function newsOf(history: RunHistory, record: UnitRecord, family: string): readonly string[] {
  let byFamily = news.get(record);
  if (!byFamily) {
    byFamily = new Map();
    for (const member of Object.keys({ ...record.trace.lasting, ...record.trace.passing })) {
      if (history.isNew(member, record.result.unit)) addTo(byFamily, familyOf(member), member);
    }
    news.set(record, byFamily);
  }
  return byFamily.get(family) ?? [];
}

function memberCell(history: RunHistory, member: string, unit: number): Cell {
  const reading = history.reading(member, unit);
  const knowledge = knowledgeOf(reading);
  return {
    text: reading === undefined ? '·' : formatReading(reading).replaceAll(', ', ' '),
    tip: `${member} ${describeReading(reading)}`,
    look: knowledge === 'known' && !history.isNew(member, unit) ? 'kept' : knowledge,
    member,
  };
}

function familyCell(history: RunHistory, record: UnitRecord, family: string, unit: number): Cell {
  const members = newsOf(history, record, family);
  if (members.length === 0) return BLANK;
  const cells = members.slice(0, MOST_IN_TIP).map((member) => memberCell(history, member, unit));
  if (members.length === 1) {
    const text = members[0].slice(family.length) + cells[0].text;
    return { ...cells[0], text: text.length > MOST_CHARACTERS ? '1 new' : text, look: 'summary' };
  }
  const tip = [formatCount(members.length, 'member'), ...cells.map((cell) => cell.tip)].join('\n');
  return { text: `${members.length} new`, tip, look: 'summary' };
}

export function cellOf(history: RunHistory, row: Row, unit: number): Cell | undefined {
  const record = history.record(unit);
  if (!record) return undefined;
  if (row.kind === 'member') return memberCell(history, row.name, unit);
  if (row.kind === 'family') return row.open ? BLANK : familyCell(history, record, row.name, unit);
  const { notes } = record.result;
  const tip = notes
    .slice(0, MOST_IN_TIP)
    .map(({ pitch, channel }) => `${noteName(pitch)} (${pitch}), channel ${channel}`);
  const names = notes.map(({ pitch }) => noteName(pitch));
  const text = names.length > 2 ? `${names[0]} +${names.length - 1}` : names.join(' ');
  return { text, tip: tip.join('\n'), look: 'notes' };
}

export type Mark = 'conflict' | 'warning' | 'breakpoint' | 'change';

/** The gravest thing that happened in a unit, and all of them in words. */
export function markOf({ result, flags = [] }: UnitRecord): { mark: Mark; tip: string } | undefined {
  const all = [...result.conflicts, ...flags, ...result.warnings];
  if (all.length === 0) return undefined;
  const tip = all
    .slice(0, MOST_IN_TIP)
    .map(({ message }) => message)
    .join('\n');
  const has = (kind: string): boolean => flags.some((flag) => flag.kind === kind);
  if (result.conflicts.length > 0 || has('alarm')) return { mark: 'conflict', tip };
  if (has('breakpoint')) return { mark: 'breakpoint', tip };
  return { mark: result.warnings.length > 0 || has('late') ? 'warning' : 'change', tip };
}
