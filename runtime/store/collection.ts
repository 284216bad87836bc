/** A known set of numbers, in rising order. */
export type Collection = Range | Members;

/** Up to this many values, inserting each in its place is quicker than a general sort. */
const SHORT = 24;

export class Range {
  constructor(
    readonly min: number,
    readonly max: number,
  ) {}

  get size(): number {
    return Math.max(0, this.max - this.min + 1);
  }

  at(position: number): number {
    return this.min + position;
  }

  has(value: number): boolean {
    return value >= this.min && value <= this.max && Number.isInteger(value);
  }

  /** How many members lie below the value. */
  rank(value: number): number {
    return Math.min(this.size, Math.max(0, Math.ceil(value) - this.min));
  }
}

export class Members {
  private constructor(readonly values: readonly number[]) {}

  static of(values: readonly number[]): Members {
    if (values.length > SHORT) return new Members([...new Set(values)].sort((a, b) => a - b));
    const sorted: number[] = [];
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      let place = sorted.length;
      while (place > 0 && sorted[place - 1] > value) place--;
      if (place > 0 && sorted[place - 1] === value) continue;
      for (let j = sorted.length; j > place; j--) sorted[j] = sorted[j - 1];
      sorted[place] = value;
    }
    return new Members(sorted);
  }

  get size(): number {
    return this.values.length;
  }

  get min(): number {
    return this.values[0] ?? Infinity;
  }

  get max(): number {
    return this.values.at(-1) ?? -Infinity;
  }

  at(position: number): number {
    return this.values[position];
  }

  has(value: number): boolean {
    const position = this.rank(value);
    return position < this.values.length && this.values[position] === value;
  }

  /** How many members lie below the value. */
  rank(value: number): number {
    let low = 0;
    let high = this.values.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.values[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export function isCollection(value: unknown): value is Collection {
  return value instanceof Members || value instanceof Range;
}
