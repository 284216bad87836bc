import { MANY, type PendingStar } from '../codec/codec.ts';
import type { Label } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import { VectorTable } from '../graph/vector-table.ts';
import type { Letter } from '../logic/temporal.ts';

const WORD = 30;
const NONE: readonly number[] = [];

/** Numbers the letters and labels of a model's units. */
export class Alphabet {
  readonly letters: Letter[] = [];
  private readonly letterTable = new VectorTable();
  private readonly labelTable = new VectorTable();
  /** By letter: the label of a unit that no pending `*` takes part in. */
  private readonly plainLabels: number[] = [];
  private readonly vector = new IntList();

  constructor(readonly labels: Label[]) {}

  letterOf(atoms: readonly (() => boolean)[]): number {
    const { vector } = this;
    vector.length = 0;
    for (let atom = 0; atom < atoms.length; atom++) {
      if (atom % WORD === 0) vector.push(0);
      if (atoms[atom]()) vector.items[vector.length - 1] |= 1 << (atom % WORD);
    }
    const letter = this.letterTable.numberOf(vector);
    if (letter === this.letters.length) {
      this.letters.push(atoms.map((_, atom) => ((vector.items[Math.floor(atom / WORD)] >> (atom % WORD)) & 1) === 1));
    }
    return letter;
  }

  /** The label of a unit, given the pending `*` before and after it. */
  labelOf(letter: number, before: readonly PendingStar[], after: readonly PendingStar[]): number {
    if (before.length + after.length === 0) {
      this.plainLabels[letter] ??= this.numberOf({ letter, debts: NONE, drains: NONE, fills: NONE });
      return this.plainLabels[letter];
    }
    const owed: number[] = [];
    const paid: number[] = [];
    const drains: number[] = [];
    for (const star of before) {
      const survivor = untouched(star, after);
      (survivor ? owed : paid).push(star.pile);
      (survivor?.strand === star.strand ? owed : paid).push(star.strand);
      if (!survivor && star.copies === MANY) drains.push(star.pile);
    }
    const fills = after.filter(({ task }) => !before.some((star) => star.task === task)).map(({ pile }) => pile);
    const debts = owed.filter((debt) => !paid.includes(debt));
    return this.numberOf({ letter, debts: inOrder(debts), drains: inOrder(drains), fills: inOrder(fills) });
  }

  private numberOf(label: Label): number {
    const { vector } = this;
    vector.length = 0;
    vector.push(label.letter);
    for (const list of [label.debts, label.drains, label.fills]) {
      vector.push(list.length);
      for (const item of list) vector.push(item);
    }
    const number = this.labelTable.numberOf(vector);
    if (number === this.labels.length) this.labels.push(label);
    return number;
  }
}

/** The star as it is after a unit in which no copy of it ran or was ended. */
export function untouched(star: PendingStar, after: readonly PendingStar[]): PendingStar | undefined {
  return after.find(({ task, copies }) => task === star.task && copies === star.copies);
}

function inOrder(items: number[]): readonly number[] {
  return items.length < 2 ? items : [...new Set(items)].sort((a, b) => a - b);
}
