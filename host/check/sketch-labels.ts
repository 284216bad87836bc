import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { ReplayedUnit } from '../../runtime/check/answers.ts';
import type { Reading, StoreReadings } from '../../runtime/tree/unit.ts';
import { noteText, readingText } from '../run/unit-text.ts';

const MOST_LINES = 4;
const LINE_LENGTH = 24;

type Entry = [member: string, reading: Reading];

/** A few short lines for each unit of the state graph. Where the store does not fit, they show how the units differ. */
export function labelsOf(units: readonly Pick<ReplayedUnit, 'result' | 'store'>[]): string[][] {
  const stores = units.filter(({ result }) => result.conflicts.length === 0).map(({ store }) => store);
  const differing = differingMembers(stores);
  return units.map(({ result, store }) => {
    if (result.conflicts.length > 0) return ['conflict'];
    const notes = result.notes.length > 0 ? [`♪ ${result.notes.map(noteText).join(' ')}`] : [];
    const all = Object.entries(store);
    const telling = differing.size > 0 ? all.filter(([member]) => differing.has(member)) : all;
    const fitting = [all, telling].find((entries) => notes.length + entries.length <= MOST_LINES);
    return shortened([...notes, ...(fitting?.map(entryText) ?? byFamily(all, telling))]);
  });
}

function differingMembers(stores: StoreReadings[]): Set<string> {
  const members = new Set(stores.flatMap((store) => Object.keys(store)));
  const differs = (member: string): boolean => new Set(stores.map((store) => JSON.stringify(store[member]))).size > 1;
  return new Set([...members].filter(differs));
}

function entryText([member, reading]: Entry): string {
  return reading === true ? member : `${member} = ${readingText(reading)}`;
}

/** A line for each family that has a telling member: `state = 0 1 0 2`, or for flags `eats[0] [2]`. */
function byFamily(all: Entry[], telling: Entry[]): string[] {
  const familyOf = ([member]: Entry): string => member.split('[')[0];
  const families = new Map(telling.map((entry): [string, Entry[]] => [familyOf(entry), []]));
  for (const entry of all) families.get(familyOf(entry))?.push(entry);
  return [...families].map(([name, members]) => {
    if (members.length === 1) return entryText(members[0]);
    if (members.every(([, reading]) => reading === true)) {
      return name + members.map(([member]) => member.slice(name.length)).join(' ');
    }
    return `${name} = ${members.map(([, reading]) => readingText(reading)).join(' ')}`;
  });
}

function shortened(whole: string[]): string[] {
  const lines = whole.map((line) => excerpt(line, LINE_LENGTH));
  if (lines.length <= MOST_LINES) return lines.length > 0 ? lines : ['·'];
  return [...lines.slice(0, MOST_LINES - 1), `and ${lines.length - MOST_LINES + 1} more`];
}
