import type { Model } from '../../runtime/tree/model.ts';
import type { StoreReadings, UnitResult } from '../../runtime/tree/unit.ts';
import { messageText, noteText, readingText } from './unit-text.ts';

const MOST_COLUMNS = 8;
const MOST_OTHERS = 8;
/** A wider cell, such as a large chord, pushes its own row aside and no other. */
const WIDEST_COLUMN = 40;
const UNKNOWN = '·';

/** The table for people: a column for each of the first plain variables, the notes, then the rest of the store. */
export class UnitTable {
  private readonly columns: string[];
  private readonly header: string[];
  private widths: number[] = [];
  private rows: string[][] = [];
  private others = new Set<string>();

  constructor({ variables }: Model, show?: readonly string[]) {
    const plain = variables.filter(({ dimensions, type }) => dimensions === 0 && type.kind !== 'set');
    const names = plain.map(({ name }) => name);
    this.columns = (show?.filter((name) => names.includes(name)) ?? names).slice(0, MOST_COLUMNS);
    this.header = ['unit', ...this.columns, 'plays', ''];
  }

  add({ unit, notes, messages, conflicts }: UnitResult, store: StoreReadings): void {
    const values = this.columns.map((name) => (Object.hasOwn(store, name) ? readingText(store[name]) : UNKNOWN));
    const outputs = [
      ...(conflicts.length > 0 ? ['CONFLICT'] : []),
      ...notes.map(noteText),
      ...messages.map(messageText),
    ];
    this.rows.push([String(unit), ...values, outputs.join(' '), this.restOf(store)]);
  }

  /** The rows added since the last call, under a new header if a column had to grow. */
  take(): string {
    const rows = this.rows;
    if (rows.length === 0) return '';
    const widths = this.header.slice(0, -1).map((title, column) => {
      const widest = rows.reduce((most, row) => Math.max(most, row[column].length), title.length);
      return Math.max(this.widths[column] ?? 0, Math.min(widest, WIDEST_COLUMN));
    });
    const plays = widths.length - 1;
    if (widths.some((width, column) => column < plays && width !== this.widths[column])) rows.unshift(this.header);
    this.widths = widths;
    this.rows = [];
    const pad = (cell: string, column: number): string =>
      column < plays ? cell.padStart(widths[column]) : cell.padEnd(widths[column] ?? 0);
    return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
  }

  /** Of a large store, shows what is new in this unit. */
  private restOf(store: StoreReadings): string {
    const entries = Object.entries(store)
      .filter(([name]) => !this.columns.includes(name))
      .map(([name, reading]) => `${name}=${readingText(reading)}`)
      .filter((entry) => !entry.endsWith('={}'));
    const before = this.others;
    this.others = new Set(entries);
    if (entries.length <= MOST_OTHERS) return entries.join('  ');
    const shown = entries.filter((entry) => !before.has(entry)).slice(0, MOST_OTHERS);
    return [...shown, `(${entries.length - shown.length} more)`].join('  ');
  }
}
