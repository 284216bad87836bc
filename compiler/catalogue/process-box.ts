import type { Binder, Process, ProcessForm } from '../../runtime/tree/process.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { parseExpression } from '../syntax/expression.ts';
import type { CatalogueEntry } from './entry.ts';

/** A kind of process. Texts and patches both read it through `read`, so they cannot come to differ. */
export interface ProcessBox extends CatalogueEntry {
  role: 'process';
  /** The label of the outlet for its body. A box that starts nothing has none, and a choice labels its own. */
  outlet?: string;
  /** What stands between the head and the body in a text. */
  joiner?: 'do' | 'next' | '{';
  /** Lowers the head, from its first word on. The bodies are `nothing()` until they are read or wired. */
  read(cursor: Cursor): ProcessForm;
}

export function nothing(): Process {
  return { kind: 'skip', at: { text: 'skip' } };
}

/** `i in 0..3`. */
export function readBinder(cursor: Cursor): Binder {
  const { name, span } = cursor.newName('the counter');
  cursor.expect('in', `after \`${name}\`, as in \`${name} in 0..3\``);
  return cursor.named({ name, over: parseExpression(cursor, 'range') }, span);
}
