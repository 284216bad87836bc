import type { Dice } from './dice.ts';

/** The names in scope. Every integer among them lies in 0..3. */
export interface Names {
  variables: string[];
  cells: string[];
  /** Parameters, binders and `let` values. */
  values: string[];
  flags: string[];
  sets: string[];
  families: string[];
  cellFamilies: string[];
  /** Read, and never told. */
  inputs: string[];
  inputFlags: string[];
  inputSets: string[];
}

const COMPARISONS = ['=', '=', '!=', '<', '<=', '>', '>='];

/** Writes random expressions over some names. */
export class ConstraintWriter {
  constructor(
    private readonly dice: Dice,
    private readonly names: Names,
    /** The rules leave open whether one side of a connective may decide it while the other waits for an index. */
    private readonly indexesMayWait = true,
  ) {}

  /** A number that needs no store. */
  plain(): string {
    const { dice, names } = this;
    return names.values.length > 0 && dice.percent(60) ? dice.pick(names.values) : `${dice.roll(0, 3)}`;
  }

  variable(): string {
    return this.nameOrMember(this.names.variables, this.names.families);
  }

  cell(): string {
    return this.nameOrMember(this.names.cells, this.names.cellFamilies);
  }

  readable(): string {
    const { dice, names } = this;
    return dice.weighted([
      [5, () => this.variable()],
      [3, () => this.cell()],
      [names.inputs.length * 2, () => dice.pick(names.inputs)],
    ]);
  }

  /** A number in 0..3. */
  small(): string {
    return this.dice.weighted([
      [3, () => this.plain()],
      [3, () => this.readable()],
      [3, () => `(${this.cell()} + ${this.dice.roll(1, 3)}) mod 4`],
      [1, () => `(${this.number()}) mod 4`],
    ]);
  }

  number(): string {
    const { dice } = this;
    const two = (between: string) => `${this.readable()}${between}${this.readable()}`;
    return dice.weighted([
      [8, () => this.readable()],
      [2, () => `${this.readable()} ${dice.pick(['+', '-'])} ${this.plain()}`],
      [2, () => two(dice.pick([' + ', ' - ', ' * ']))],
      [1, () => `(${two(' - ')}) ${dice.pick(['div', 'mod'])} ${dice.pick(['2', '3', '(-2)'])}`],
      [1, () => dice.pick([`abs(${two(' - ')})`, `min(${two(', ')})`, `max(${two(', ')})`])],
      [1, () => dice.pick([`total([${two(', ')}])`, `count([${two(', ')}], ${this.plain()})`])],
    ]);
  }

  /** Mostly weak, so that most units have a solution. */
  told(): string {
    const { dice, names } = this;
    return dice.weighted([
      [8, () => `${this.variable()} = ${this.plain()}`],
      [5, () => dice.pick(names.flags)],
      [4, () => `${this.variable()} ${dice.pick(['!=', '<=', '>='])} ${this.plain()}`],
      [5, () => `${this.variable()} ${dice.pick(COMPARISONS)} ${this.number()}`],
      [names.sets.length * 5, () => `${this.plain()} in ${dice.pick(names.sets)}`],
      [3, () => this.compound()],
      [1, () => this.simple()],
    ]);
  }

  guard(): string {
    const { dice, names } = this;
    return dice.weighted([
      [10, () => this.simple()],
      [3, () => `known(${this.readable()})`],
      [2, () => this.compound()],
      [1, () => `known(${this.side.readable()}) ${dice.pick(['and', 'or'])} ${this.side.simple()}`],
      [names.inputFlags.length * 4, () => dice.pick(names.inputFlags)],
      [names.inputSets.length, () => `${this.plain()} in ${dice.pick(names.inputSets)}`],
      [names.values.length, () => `${dice.pick(names.values)} ${dice.pick(COMPARISONS)} ${dice.roll(0, 3)}`],
      [1, () => dice.pick(['true', 'false', `${dice.roll(60, 63)} in played`])],
    ]);
  }

  private simple(): string {
    const { dice, names } = this;
    return dice.weighted([
      [8, () => `${this.readable()} ${dice.pick(COMPARISONS)} ${this.plain()}`],
      [5, () => dice.pick(names.flags)],
      [4, () => `${this.number()} ${dice.pick(COMPARISONS)} ${this.number()}`],
      [2, () => `${this.readable()} in ${dice.pick(['{0, 2}', '{1, 2, 3}', '1..2', '[3, 0]'])}`],
      [names.sets.length * 3, () => `${dice.percent(80) ? this.plain() : this.readable()} in ${dice.pick(names.sets)}`],
      [1, () => `${this.plain()} <= ${this.side.readable()} < ${this.side.readable()}`],
      [1, () => `distinct([${dice.several(2, 3, () => this.readable()).join(', ')}])`],
    ]);
  }

  private get side(): ConstraintWriter {
    return new ConstraintWriter(this.dice, this.names, false);
  }

  private compound(): string {
    const part = () => this.side.simple();
    const connective = this.dice.pick(['and', 'or', 'or', 'implies', 'not']);
    return connective === 'not' ? `not (${part()})` : `(${part()} ${connective} ${part()})`;
  }

  private nameOrMember(singles: string[], families: string[]): string {
    const { dice, names } = this;
    if (families.length === 0 || dice.percent(75)) return dice.pick(singles);
    const index =
      !this.indexesMayWait || dice.percent(70) ? this.plain() : dice.pick([...names.variables, ...names.cells]);
    return `${dice.pick(families)}[${index}]`;
  }
}
