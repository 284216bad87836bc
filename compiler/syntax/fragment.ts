import type { Report } from '../diagnostics/report.ts';
import type { Source } from '../diagnostics/source.ts';
import { asFault, Cursor } from './cursor.ts';

/** Parses a text that must be one formula, value or process and nothing more. */
export function parseWhole<Part>(
  source: Source,
  report: Report,
  parser: (cursor: Cursor) => Part,
  definitions: ReadonlySet<string> = new Set(),
): Part | undefined {
  const cursor = new Cursor(source, report);
  cursor.definitions = definitions;
  try {
    const part = parser(cursor);
    return cursor.ended ? part : cursor.expected('nothing more');
  } catch (thrown) {
    cursor.note(asFault(thrown));
    return undefined;
  }
}
