import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { ReplayedUnit } from '../../runtime/check/answers.ts';
import type { SketchNode } from '../../runtime/check/sketch.ts';
import type { Reading, StoreReadings } from '../../runtime/tree/unit.ts';
import { noteText, readingText } from '../run/unit-text.ts';

const MOST_LINES = 4;
const LINE_LENGTH = 24;

type Entry = [member: string, reading: Reading];

/** A few short lines for each unit of the state graph. Units that would read the same say what they leave behind. */
export function labelsOf(nodes: readonly Pick<SketchNode, 'unit' | 'left'>[]): string[][] {
  const sound = nodes.filter(({ unit }) => unit.result.conflicts.length === 0);
  const differing = differingMembers(sound.map(({ unit }) => unit.store));
  const own = new Map(sound.map((node) => [node, unitLines(node.unit, differing)]));
  return nodes.map((node) => {
    const lines = own.get(node);
    if (!lines) return ['conflict'];
    const twins = sound.filter((other) => String(own.get(other)) === String(lines));
    const parting = differingMembers(twins.map(({ left }) => left));
    const left = Object.entries(node.left);
    const telling = left.filter(([member]) => parting.has(member));
    const then = byFamily(left, telling).slice(0, MOST_LINES / 2);
    return [...shortened(lines, MOST_LINES - then.length), ...then.map((line) => `then ${line}`)].map((line) =>
      excerpt(line, LINE_LENGTH),
    );
  });
}

/** Where the store does not fit, only what differs from unit to unit. */
function unitLines({ result, store }: ReplayedUnit, differing: ReadonlySet<string>): string[] {
  const notes = result.notes.length > 0 ? [`♪ ${result.notes.map(noteText).join(' ')}`] : [];
  const all = Object.entries(store);
  const telling = differing.size > 0 ? all.filter(([member]) => differing.has(member)) : all;
  const fitting = [all, telling].find((entries) => notes.length + entries.length <= MOST_LINES);
  return [...notes, ...(fitting?.map(entryText) ?? byFamily(all, telling))];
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

function shortened(lines: string[], most: number): string[] {
  if (lines.length <= most) return lines.length > 0 ? lines : ['·'];
  return [...lines.slice(0, most - 1), `and ${lines.length - most + 1} more`];
}
