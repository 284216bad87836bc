import type { Origin } from '../../runtime/tree/origin.ts';
import type { Process } from '../../runtime/tree/process.ts';
import { PROCESS_BOXES } from '../catalogue/catalogue.ts';
import type { ProcessBox } from '../catalogue/process-box.ts';
import { CALL_BOX } from '../catalogue/structure.ts';
import type { Cursor } from './cursor.ts';
import { noteNumber, PROCESS_WORDS } from './words.ts';

/** The kind of process that starts here, if a word or sign of the language marks it. */
export function markedProcess(cursor: Cursor): ProcessBox | undefined {
  const { kind, value } = cursor.token;
  if (kind === 'keyword') return PROCESS_BOXES.get(value);
  if (value === '!' || value === '*') return kind === 'sign' ? PROCESS_BOXES.get(value) : undefined;
  if (kind !== 'name' && !cursor.sees('?')) return undefined;
  const after = afterIndexes(cursor);
  if (cursor.sees(':=', after) || cursor.sees('<-', after)) return PROCESS_BOXES.get(cursor.peek(after).value);
  if (cursor.definitions.has(value) && !PROCESS_WORDS.has(value)) return CALL_BOX;
  // In a text, processes run together by `||` alone.
  return value === 'parallel' && !cursor.inlets ? undefined : PROCESS_BOXES.get(value);
}

/** How far ahead the first token stands that follows a name and its indexes. */
function afterIndexes(cursor: Cursor): number {
  let ahead = 1;
  for (let open = 0; open > 0 || cursor.sees('[', ahead); ahead++) {
    const { kind, value } = cursor.peek(ahead);
    if (kind === 'end' || value === '||' || value === ':=') return open > 0 && value === ':=' ? ahead : 0;
    if (cursor.sees('[', ahead)) open++;
    else if (cursor.sees(']', ahead)) open--;
  }
  return ahead;
}

/** Sections are often called `A1` or `B2`. No process starts with a number, so a definition may bear a note's name. */
export function readAsName(cursor: Cursor): void {
  const { token } = cursor;
  if (token.kind === 'number' && noteNumber(token.value) !== undefined && !token.value.includes('#')) {
    cursor.tokens[cursor.index] = { ...token, kind: 'name' };
  }
}

/** Reads a form up to its body. */
export function parseHead(cursor: Cursor, entry: ProcessBox): Process {
  const first = cursor.index;
  const form = entry.read(cursor) as Process;
  form.at = cursor.originFrom(first);
  return form;
}

/** The forms that one head stands for: `local x, y: T` is two, which share their type. */
export function formsOf(head: Process): Process[] {
  const forms = [head];
  for (let form = formWithin(head); form; form = formWithin(form)) forms.push(form);
  return forms;
}

/** The next form of the same head, if it has another. */
export function formWithin(form: Process): Process | undefined {
  return form.kind === 'local' && form.body.kind === 'local' && form.body.type === form.type ? form.body : undefined;
}

/** The form of a head that holds its bodies. */
export function innermost(head: Process): Process {
  return head.kind === 'local' ? (formsOf(head).at(-1) ?? head) : head;
}

export function setBody(head: Process, body: Process): void {
  const inner = innermost(head);
  if ('body' in inner) inner.body = body;
}

/** The processes together, with no node that adds nothing. */
export function together(parts: Process[], at?: Origin): Process {
  if (parts.length === 1) return parts[0];
  if (parts.length === 0) return { kind: 'skip', at: { ...at, text: 'skip' } };
  return { kind: 'parallel', parts, at: at ?? { text: 'parallel' } };
}
