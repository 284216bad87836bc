import type { Fix } from './diagnostic.ts';

const SHORTLIST = 300;

/** The candidate that takes the fewest slips of the finger to become `word`, and how many. */
function nearest(word: string, candidates: Iterable<string>): { name: string; slips: number } | undefined {
  const plain = fold(word);
  let best: { name: string; slips: number } | undefined;
  for (const name of shortlist(word, [...candidates])) {
    if (name === word || (best && Math.abs(name.length - word.length) >= best.slips)) continue;
    const slips = distance(plain.slice(0, 40), fold(name).slice(0, 40));
    if (!best || slips < best.slips) best = { name, slips };
  }
  return best;
}

/** Among very many names, only some that look alike at a glance are measured. */
function shortlist(word: string, names: string[]): string[] {
  if (names.length <= SHORTLIST) return names;
  const alike = (name: string): boolean =>
    Math.abs(name.length - word.length) <= 2 && (name[0] === word[0] || name.at(-1) === word.at(-1));
  return names.filter(alike).slice(0, SHORTLIST);
}

function fold(name: string): string {
  return name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Edit distance, in which swapping two neighbours is one slip. */
function distance(first: string, second: string): number {
  let older: number[] = [];
  let above = Array.from({ length: second.length + 1 }, (_, column) => column);
  for (let row = 1; row <= first.length; row++) {
    const here = [row];
    for (let column = 1; column <= second.length; column++) {
      const change = first[row - 1] === second[column - 1] ? 0 : 1;
      let least = Math.min(above[column] + 1, here[column - 1] + 1, above[column - 1] + change);
      if (row > 1 && column > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1]) {
        least = Math.min(least, older[column - 2] + 1);
      }
      here.push(least);
    }
    older = above;
    above = here;
  }
  return above[second.length];
}

export interface Suggestion {
  /** The end of a message: `; did you mean …?`, or the advice given. */
  ending: string;
  fixes: Fix[];
}

/** Suggests the nearest candidate, if it has at least half of its letters in common with the word. */
export function suggest(word: string, candidates: Iterable<string>, advice: string): Suggestion {
  const found = nearest(word, candidates);
  if (!found || found.slips > Math.max(1, Math.max(word.length, found.name.length) / 2)) {
    return { ending: `; ${advice}`, fixes: [] };
  }
  return {
    ending: `; did you mean \`${found.name}\`?`,
    fixes: [{ kind: 'replace', title: `Change to ${found.name}`, text: found.name }],
  };
}
