import type { Core } from '../../machine/core.ts';
import { current } from '../../machine/expression/locate.ts';
import { Fact } from '../../machine/facts.ts';
import type { Bound, Value } from '../../machine/frame.ts';
import type { Form } from '../../machine/program/form.ts';
import { Members } from '../../store/collection.ts';
import { Family, setLasting } from '../../store/family.ts';
import { IntVariable } from '../../store/int-variable.ts';
import type { RealVariable } from '../../store/real-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import { Variable } from '../../store/variable.ts';
import type { Dictionary, Thing } from './dictionary.ts';

const NO_LOCALS: Family[] = [];

/** Writes whatever a name can be bound to as one integer: even for a small integer, odd for a thing's number. */
export class ValueCodes {
  private readonly known = new WeakMap<object, number>();
  private readonly globals: (Variable | Family | undefined)[] = [];
  /** By a local's place in its task: the code of the whole of it, if it is a single variable. */
  private readonly singles: number[] = [];
  /** A decoded value names no assignment in particular. */
  private readonly reason: Fact;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly core: Core,
    anyForm: Form,
  ) {
    this.reason = new Fact(anyForm, core.topFrame.scope.lifetime, undefined, undefined);
  }

  /** A local is named by its place in `locals`, and added if it is new. */
  encode(bound: Bound, locals: Family[] = NO_LOCALS): number {
    if (typeof bound === 'number' && (bound << 1) >> 1 === bound) return bound << 1;
    if (typeof bound !== 'object') return this.codeOf({ value: bound });
    const family = bound instanceof Variable ? bound.family : bound instanceof Family ? bound : undefined;
    if (family?.shape.local) return this.encodeLocal(bound as Variable | Family, family, locals);
    let code = this.known.get(bound);
    if (code === undefined) {
      code = this.codeOf(family ? { global: family.shape.name, ...memberOf(bound) } : { value: bound as Value });
      this.known.set(bound, code);
    }
    return code;
  }

  decode(code: number, locals: readonly Family[] = NO_LOCALS): Bound {
    if ((code & 1) === 0) return code >> 1;
    const global = this.globals[code >> 1];
    if (global) return global instanceof Variable ? current(global) : global;
    const thing = this.dictionary.things.values[code >> 1];
    if ('value' in thing) return thing.value;
    const family = 'local' in thing ? locals[thing.local] : (this.core.globals.family(thing.global) as Family);
    const found = thing.member ? family.member(thing.member.first, thing.member.second) : family;
    if ('global' in thing) this.globals[code >> 1] = found;
    return found;
  }

  /** How many locals a task needs for this code. */
  localsIn(code: number): number {
    const thing = (code & 1) === 1 && this.dictionary.things.values[code >> 1];
    return thing && 'local' in thing ? thing.local + 1 : 0;
  }

  /** The value that a cell or a lasting fact gives the variable. */
  encodeLasting(variable: Variable): number {
    if (variable instanceof IntVariable) return this.encode(variable.min);
    if (variable instanceof SetVariable) return this.codeOf({ value: Members.of(variable.members) });
    return this.encode((variable as RealVariable).value as number);
  }

  /** The variable must be as it was made. */
  decodeLasting(variable: Variable, code: number): void {
    const value = this.decode(code) as number | Members;
    const { form, lifetime } = this.reason;
    if (variable.family?.shape.role === 'cell') {
      setLasting(variable, value);
      variable.facts = this.reason;
    } else {
      for (const each of typeof value === 'number' ? [value] : value.values) {
        this.core.facts.install(variable, each, form, lifetime);
      }
    }
  }

  private encodeLocal(bound: Variable | Family, family: Family, locals: Family[]): number {
    const found = locals.indexOf(family);
    const local = found < 0 ? locals.push(family) - 1 : found;
    if (family.shape.dimensions > 0) return this.codeOf({ local, ...memberOf(bound) });
    this.singles[local] ??= this.codeOf({ local, member: { first: 0, second: 0 } });
    return this.singles[local];
  }

  private codeOf(thing: Thing): number {
    return (this.dictionary.things.numberOf(JSON.stringify(thing), thing) << 1) | 1;
  }
}

function memberOf(bound: object): { member?: { first: number; second: number | string } } {
  return bound instanceof Variable ? { member: { first: bound.first, second: bound.second } } : {};
}
