import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import { hashWords } from '../program/fingerprint.ts';

type Generator = ReturnType<typeof xoroshiro128plusFromState>;

/** A xoroshiro128+ generator whose state follows from the piece's seed and a key. */
export class Stream {
  private generator: Generator;

  constructor(
    readonly key: string,
    seed: number,
  ) {
    this.generator = start(key, seed);
  }

  get state(): readonly number[] {
    return this.generator.getState();
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return uniformFloat64(this.generator);
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  restore(state: readonly number[] | undefined, seed: number): void {
    this.generator = state ? xoroshiro128plusFromState(state) : start(this.key, seed);
  }
}

function start(key: string, seed: number): Generator {
  const [a, b, c, d] = hashWords(`${seed} ${key}`);
  // A state of all zeros would stay so.
  return xoroshiro128plusFromState([a, b, c, d | 1]);
}
