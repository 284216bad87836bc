/** One question of a unit, and the answer that the present run gives. */
export interface Level {
  taken: number;
  /** It may be raised while the runs below it are tried. */
  count: number;
  /** Present if chance gives the answer. */
  weights: readonly number[] | undefined;
}

/** Takes a repeatable piece of work through every combination of answers to its questions, depth first. */
export class Odometer {
  readonly levels: Level[] = [];
  /** How many levels the present run has. */
  depth = 0;
  /** How many of them it repeats from the run before. */
  private scripted = 0;

  reset(): void {
    this.depth = this.scripted = 0;
  }

  ask(count: number, weights?: readonly number[]): Level {
    if (this.depth === this.levels.length) this.levels.push({ taken: 0, count, weights });
    const level = this.levels[this.depth];
    if (this.depth++ < this.scripted) return level;
    level.taken = 0;
    level.count = count;
    level.weights = weights;
    return level;
  }

  pick(count: number): number {
    return count === 1 ? 0 : this.ask(count).taken;
  }

  /** Sets up the last run again. */
  repeat(): void {
    this.scripted = this.depth;
    this.depth = 0;
  }

  /** Sets up the next run, and gives the level at which it parts from the last; -1 if all have been made. */
  advance(): number {
    let place = this.depth - 1;
    while (place >= 0 && this.levels[place].taken + 1 >= this.levels[place].count) place--;
    if (place >= 0) this.levels[place].taken++;
    this.scripted = place + 1;
    this.depth = 0;
    return place;
  }
}
