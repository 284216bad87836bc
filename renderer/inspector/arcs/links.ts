import type { Reading } from '../../../runtime/tree/unit.ts';
import { type Family, indexesOf } from '../../run/family.ts';
import type { RunHistory } from '../../run/history.ts';
import type { Clues } from './clues.ts';

/** `delta[3,60] = 7` links 3 to 7, with the label 60. */
export interface Link {
  from: number;
  to: number;
  label?: string;
}

export interface Span {
  first: number;
  last: number;
}

const SAMPLE = 48;

function targetsOf(reading: Reading | undefined): readonly number[] {
  if (typeof reading === 'number') return Number.isInteger(reading) ? [reading] : [];
  return typeof reading === 'object' && 'has' in reading ? reading.has : [];
}

/** The least and greatest first index of a family. */
export function spanOf(family: Family): Span {
  const members = family.members();
  return { first: indexesOf(members[0])[0], last: indexesOf(members[members.length - 1])[0] };
}

/** The part of a span in which the families have members, since indexes may have wide gaps. */
export function occupied(families: readonly Family[], span: Span): Span {
  const nodes = families.flatMap((family) =>
    family.between(span.first, span.last).map((member) => indexesOf(member)[0]),
  );
  if (nodes.length === 0) return span;
  return {
    first: nodes.reduce((least, node) => Math.min(least, node)),
    last: nodes.reduce((most, node) => Math.max(most, node)),
  };
}

function sample<Item>(items: readonly Item[]): Item[] {
  const count = Math.min(SAMPLE, items.length);
  return Array.from({ length: count }, (_, place) => items[Math.floor((place * items.length) / count)]);
}

export interface Candidate {
  name: string;
  /** Its values look like its own first indexes, so it is drawn unless the user says otherwise. */
  likely: boolean;
}

function wholeNumberFamilies(history: RunHistory, unit: number): Candidate[] {
  return [...history.families].flatMap(([name, family]) => {
    if (family.size === 0 || family.has(name) || name.includes('.')) return [];
    const members = sample(family.members());
    const targets = members.flatMap((member) => targetsOf(history.reading(member, unit)));
    if (targets.length === 0) return [];
    const { first, last } = spanOf(family);
    const inside = targets.every((target) => target >= first - 1 && target <= last + 1);
    // A long melody's pitches also lie among its indexes, but links reach down to the first few.
    const reachesStart = targets.some((target) => target <= first + 8);
    return [{ name, likely: inside && reachesStart && last > first }];
  });
}

/** The families that could be drawn as arcs, the likely ones first: those that hold whole numbers, or sets of them. */
export function linkFamilies(history: RunHistory, unit: number, { indexing }: Clues): Candidate[] {
  const found = wholeNumberFamilies(history, unit);
  const followsLinks = found.some(({ name, likely }) => likely && indexing.has(name));
  return found
    .map(({ name, likely }) => ({ name, likely: likely && (!followsLinks || indexing.has(name)) }))
    .sort((first, second) => Number(second.likely) - Number(first.likely));
}

export function linksIn(history: RunHistory, name: string, unit: number, { first, last }: Span): Link[] {
  return (history.families.get(name)?.between(first, last) ?? []).flatMap((member) => {
    const [from, ...labels] = indexesOf(member);
    const label = labels.length > 0 ? labels.join(',') : undefined;
    return targetsOf(history.reading(member, unit)).map((to) => ({ from, to, label }));
  });
}
