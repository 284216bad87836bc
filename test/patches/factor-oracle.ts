import type { StoreReadings } from '../../runtime/tree/unit.ts';
import { dice } from './shipped.ts';

/** The sequential Factor Oracle, with the contexts of Lefebvre and Lecroq and the weights of Toro (2009). */
export class FactorOracle {
  suffix = [-1];
  context = [0];
  links = [new Map<number, number>()];
  weights = [new Map<number, number>()];

  constructor(
    word: number[] = [],
    private gamma = 0.5,
  ) {
    for (const symbol of word) this.add(symbol);
  }

  add(symbol: number) {
    const { suffix, links, weights } = this;
    const state = suffix.length;
    let [before, k] = [state - 1, state - 1];
    for (; k >= 0 && !links[k].has(symbol); [before, k] = [k, suffix[k]]) {
      weights[k].set(symbol, k === state - 1 ? 1 : this.gamma * this.mass(k));
      links[k].set(symbol, state);
    }
    suffix.push(k < 0 ? 0 : links[k].get(symbol));
    this.context.push(k < 0 ? 0 : 1 + this.commonSuffix(before, suffix[state] - 1));
    links.push(new Map());
    weights.push(new Map());
  }

  private commonSuffix(first: number, second: number): number {
    if (second === this.suffix[first]) return this.context[first];
    let state = second;
    while (this.suffix[state] !== this.suffix[first]) state = this.suffix[state];
    return Math.min(this.context[first], this.context[state]);
  }

  mass(state: number) {
    return [...this.weights[state].values()].reduce((sum, weight) => sum + weight, 0);
  }

  /** Φ, kept apart by the state that each link leaves. */
  chances(state: number, alpha: number) {
    const back = this.suffix[state];
    const reward = this.links[state].size === 0 ? 1 : this.context[state] * alpha;
    const whole = this.mass(state) + reward * this.mass(back);
    return [state, back].flatMap((from) =>
      [...this.weights[from]].map(([symbol, weight]) => ({
        from,
        symbol,
        chance: (weight * (from === state ? 1 : reward)) / whole,
      })),
    );
  }

  /** As the store shows them, for an oracle whose first state is `root`. */
  readings(root = 0): StoreReadings {
    return Object.fromEntries([
      ...this.suffix.slice(1).map((target, index) => [`S[${root + index + 1}]`, root + target]),
      ...this.links.flatMap((links, k) => [...links].map(([s, target]) => [`delta[${root + k},${s}]`, root + target])),
    ]);
  }
}

export const pitchesOf = (word: string) => [...word].map((letter) => letter.charCodeAt(0) - 37);

/** The published words, with their suffix links and context lengths from state 1. */
export const LISTED = [
  { word: 'abbbaab', suffix: [0, 0, 2, 3, 1, 1, 2], context: [0, 0, 1, 2, 1, 1, 2] },
  { word: 'abbcabcdabc', suffix: [0, 0, 2, 0, 1, 2, 4, 0, 1, 2, 4], context: [0, 0, 1, 0, 1, 2, 2, 0, 1, 2, 2] },
];

export function randomWord(seed: number, length: number, letters: number) {
  const roll = dice(seed);
  return Array.from({ length }, () => 60 + roll(letters));
}

/** A melody made of a few motives, as a player's is. */
export function motivicWord(seed: number, length: number) {
  const roll = dice(seed);
  const motives = Array.from({ length: 6 }, () => Array.from({ length: 3 + roll(4) }, () => 60 + roll(8)));
  return Array.from({ length }, () => motives[roll(6)])
    .flat()
    .slice(0, length);
}

/** The share of runs of `span` notes that were already heard among the `memory` runs before them. */
export function repetition(pitches: number[], span = 8, memory = 32) {
  const runs = pitches.slice(span - 1).map((_, start) => pitches.slice(start, start + span).join());
  return runs.filter((run, at) => runs.slice(Math.max(0, at - memory), at).includes(run)).length / runs.length;
}
