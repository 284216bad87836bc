/** `delta` for `delta[0,60]`; a single variable is its own family. */
export function familyOf(member: string): string {
  const bracket = member.indexOf('[');
  return bracket < 0 ? member : member.slice(0, bracket);
}

/** `[0, 60]` for `delta[0,60]`. */
export function indexesOf(member: string): number[] {
  const bracket = member.indexOf('[');
  if (bracket < 0) return [];
  return member
    .slice(bracket + 1, -1)
    .split(',')
    .map(Number);
}

function compareIndexes(left: readonly number[], right: readonly number[]): number {
  for (let place = 0; place < Math.min(left.length, right.length); place++) {
    if (left[place] !== right[place]) return left[place] - right[place];
  }
  return left.length - right.length;
}

/** Up to this many new members are put in their places one by one; more are sorted in. */
const FEW = 256;

/** The names of a family's members that a run has spoken of. They are put in order only when someone looks. */
export class Family {
  private readonly names = new Set<string>();
  private ordered: string[] = [];
  private readonly added = new Set<string>();
  private readonly removed = new Set<string>();

  get size(): number {
    return this.names.size;
  }

  has(name: string): boolean {
    return this.names.has(name);
  }

  add(name: string): void {
    if (this.names.has(name)) return;
    this.names.add(name);
    if (!this.removed.delete(name)) this.added.add(name);
  }

  delete(name: string): void {
    if (this.names.delete(name) && !this.added.delete(name)) this.removed.add(name);
  }

  /** In the order of their indexes. */
  members(): readonly string[] {
    if (this.added.size + this.removed.size > FEW) {
      this.ordered = [...this.names]
        .map((name) => ({ name, indexes: indexesOf(name) }))
        .sort((left, right) => compareIndexes(left.indexes, right.indexes))
        .map(({ name }) => name);
    } else {
      for (const name of this.removed) this.ordered.splice(this.placeOf(indexesOf(name)), 1);
      for (const name of this.added) this.ordered.splice(this.placeOf(indexesOf(name)), 0, name);
    }
    this.added.clear();
    this.removed.clear();
    return this.ordered;
  }

  /** The members whose first index lies in a range, both ends included. */
  between(from: number, to: number): readonly string[] {
    return this.members().slice(this.placeOf([from]), this.placeOf([to + 1]));
  }

  private placeOf(indexes: readonly number[]): number {
    let [low, high] = [0, this.ordered.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareIndexes(indexesOf(this.ordered[middle]), indexes) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
