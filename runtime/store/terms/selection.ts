import { IntVariable } from '../int-variable.ts';
import { Compound, mayBe, ruleOut, type Term } from './term.ts';

/** `min` or `max` of several terms. */
export class Extreme extends Compound {
  constructor(
    parts: readonly Term[],
    private readonly greatest: boolean,
  ) {
    super(
      parts,
      parts.every((part) => part.whole),
    );
  }

  combine(): void {
    const pick = this.greatest ? Math.max : Math.min;
    let { min, max } = this.parts[0];
    for (const part of this.parts) {
      min = pick(min, part.min);
      max = pick(max, part.max);
    }
    this.bound(min, max);
  }

  protected restrict(min: number, max: number): boolean {
    const { parts, greatest } = this;
    if (!parts.every((part) => (greatest ? part.narrow(-Infinity, max) : part.narrow(min, Infinity)))) return false;
    const reaching = parts.filter((part) => (greatest ? part.max >= min : part.min <= max));
    return reaching.length === 1 ? reaching[0].narrow(min, max) : reaching.length > 0;
  }
}

/** `items[index]`. Outside the list the value is arbitrary: the enclosing comparison rules that case out. */
export class Element extends Compound {
  constructor(
    private readonly index: Term,
    private readonly items: readonly Term[],
  ) {
    super(
      [index, ...items],
      items.every((item) => item.whole),
    );
  }

  combine(): void {
    const { index, items } = this;
    const mayMiss = index.min < 0 || index.max >= items.length;
    let min = mayMiss ? 0 : Infinity;
    let max = mayMiss ? 0 : -Infinity;
    for (let i = Math.max(index.min, 0); i <= index.max && i < items.length; i++) {
      if (!mayBe(index, i)) continue;
      min = Math.min(min, items[i].min);
      max = Math.max(max, items[i].max);
    }
    this.bound(min, max);
  }

  protected restrict(min: number, max: number): boolean {
    const { index, items } = this;
    for (let i = Math.max(index.min, 0); i <= index.max && i < items.length; i++) {
      const item = items[i];
      const fits = item instanceof IntVariable ? item.after(min - 1) <= Math.min(max, item.max) : item.max >= min;
      if ((!fits || item.min > max) && !ruleOut(index, i)) return false;
    }
    return index.min !== index.max || (items[index.min]?.narrow(min, max) ?? true);
  }
}
