import type { Task } from '../../machine/calendar.ts';
import type { Family } from '../../store/family.ts';
import type { LastingValues } from './lasting.ts';

/** One task of a state. Entries are reused from state to state, so only the first `size` of a list count. */
export interface Entry {
  task: Task;
  template: number;
  locals: Family[];
  /** The number of each of its locals in the whole state. */
  numbers: number[];
}

interface Local {
  content: number;
  colour: number;
  number: number;
}

const SHORT_LIST = 32;
const NO_CONTENTS: readonly number[] = [];

export function compareEntries(one: Entry, other: Entry): number {
  if (one.template !== other.template) return one.template - other.template;
  for (let i = 0; i < one.numbers.length; i++) {
    if (one.numbers[i] !== other.numbers[i]) return one.numbers[i] - other.numbers[i];
  }
  return 0;
}

export function sortEntries(entries: Entry[], size: number): void {
  if (size > SHORT_LIST) {
    for (const [place, entry] of entries.slice(0, size).sort(compareEntries).entries()) entries[place] = entry;
    return;
  }
  for (let next = 1; next < size; next++) {
    const entry = entries[next];
    let place = next;
    for (; place > 0 && compareEntries(entries[place - 1], entry) > 0; place--) entries[place] = entries[place - 1];
    entries[place] = entry;
  }
}

/**
 * Numbers the locals by what they hold and which tasks name them, and gives their contents in that order.
 * Where that leaves a tie, equal states may be written in two ways. That costs states, never a wrong answer.
 */
export function numberLocals(entries: Entry[], size: number, lasting: LastingValues): readonly number[] {
  let locals: Map<Family, Local> | undefined;
  for (let i = 0; i < size; i++) {
    const { template, locals: named } = entries[i];
    for (let place = 0; place < named.length; place++) {
      locals ??= new Map();
      let local = locals.get(named[place]);
      if (!local) {
        const content = lasting.contentOf(named[place]);
        local = { content, colour: stirred(content, -1), number: -1 };
        locals.set(named[place], local);
      }
      local.colour = (local.colour + stirred(template, place)) | 0;
    }
  }
  if (!locals) return NO_CONTENTS;
  const found = locals;
  const localOf = (family: Family): Local => found.get(family) as Local;
  for (let i = 0; i < size; i++)
    for (const family of entries[i].locals) entries[i].numbers.push(localOf(family).colour);
  sortEntries(entries, size);
  const contents: number[] = [];
  for (let i = 0; i < size; i++) {
    const { locals: named, numbers } = entries[i];
    for (let place = 0; place < named.length; place++) {
      const local = localOf(named[place]);
      if (local.number < 0) local.number = contents.push(local.content) - 1;
      numbers[place] = local.number;
    }
  }
  return contents;
}

function stirred(first: number, second: number): number {
  const mixed = Math.imul(first + 1, 0x9e3779b1) ^ Math.imul(second + 2, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >> 2;
}
