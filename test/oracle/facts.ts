import type { ConflictPolicy } from '../../runtime/machine/contract.ts';
import type { Expression } from '../../runtime/tree/expression.ts';
import type { InputValue, Reading } from '../../runtime/tree/unit.ts';
import { equals, NaiveStore, type Scalar } from './store.ts';
import { attempt, membership, Reader, readsStore, type Scope, unknownOf, type Variable, type World } from './terms.ts';

/** What one unit knows: its store, its cells, and whether it has met a conflict. */
export class Facts implements World {
  readonly store = new NaiveStore();
  readonly reals = new Map<string, number>();
  readonly assigned: Record<string, Scalar> = {};
  conflict = false;
  peeked = false;
  private readonly met = new Set<string>();

  constructor(
    private readonly cells: Record<string, Scalar>,
    readonly policy: ConflictPolicy,
  ) {}

  get failed(): boolean {
    return this.conflict && this.policy !== 'refuse';
  }

  meet(variable: Variable): void {
    if (!variable.cell || this.met.has(variable.name)) return;
    this.met.add(variable.name);
    const value = this.cells[variable.name] ?? variable.initial;
    if (value !== undefined) this.give(variable, value);
  }

  peek(): void {
    this.peeked = true;
  }

  give(variable: Variable, value: InputValue): void {
    if (variable.kind === 'real') this.reals.set(variable.name, value as number);
    else if (typeof value !== 'object') this.store.tell(equals(unknownOf(variable), value));
    else for (const each of variable.range) this.store.tell(equals(membership(variable, each), value.includes(each)));
  }

  entails(guard: Expression, scope: Scope): boolean {
    if (this.failed && (guard.kind === 'truth' || readsStore(guard, scope))) return true;
    return attempt(() => this.store.entails(new Reader(this, scope).constraint(guard))) ?? false;
  }

  /** Resolves a tell, and gives the act that adds it. */
  prepareTell(constraint: Expression, scope: Scope): { redundant: boolean; act(): boolean } {
    const reader = new Reader(this, scope);
    if (constraint.kind === 'binary' && constraint.operator === '=') {
      const real = reader.variable(constraint.left);
      if (real) this.meet(real);
      if (real?.kind === 'real' && !this.reals.has(real.name)) {
        const value = reader.number(constraint.right);
        const act = () => this.reals.set(real.name, this.reals.get(real.name) ?? value).get(real.name) === value;
        return { redundant: false, act };
      }
    }
    const term = reader.constraint(constraint);
    return { redundant: this.policy === 'refuse' && this.store.entails(term), act: () => this.store.tell(term) };
  }

  assign(cell: Variable, value: Scalar): boolean {
    if (cell.kind === 'int' && !cell.range.includes(value as number)) return false;
    this.assigned[cell.name] ??= value;
    return this.assigned[cell.name] === value;
  }

  /** Nothing when the store knows no more than the type's bounds. */
  reading(variable: Variable): Reading | undefined {
    this.meet(variable);
    if (variable.kind === 'real') return this.reals.get(variable.name);
    if (variable.kind === 'set') {
      const has = variable.range.filter((member) => this.store.entails(equals(membership(variable, member), true)));
      return has.length > 0 ? { has } : undefined;
    }
    const values = this.store.valuesOf(unknownOf(variable));
    if (values.length === 1) return values[0];
    const [min, max] = [values[0], values.at(-1)] as number[];
    if (variable.kind === 'bool' || (min === variable.range[0] && max === variable.range.at(-1))) return undefined;
    return { min, max };
  }
}
