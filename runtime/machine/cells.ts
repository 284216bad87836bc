import type { Members } from '../store/collection.ts';
import { type Family, fitsShape, setLasting } from '../store/family.ts';
import { Fault } from '../store/faults.ts';
import { withRoom } from '../store/room.ts';
import type { Variable } from '../store/variable.ts';
import type { Core } from './core.ts';
import { asMembers, asNumber } from './expression/partial.ts';
import { Fact } from './facts.ts';
import type { Value } from './frame.ts';
import type { Lifetime } from './lifetimes.ts';
import type { Form } from './program/form.ts';
import { describeType, describeValue } from './unit/wording.ts';

export type CellValue = number | Members;

/** The assignments of the present unit, which take effect when it ends. */
export class Cells {
  private readonly variables = withRoom<Variable>();
  private readonly values = withRoom<CellValue>();
  private readonly forms = withRoom<Form>();
  private count = 0;

  constructor(
    private readonly core: Core,
    /** What a cell's `Fact` names, since a cell outlives whatever assigned it. */
    private readonly forever: Lifetime,
  ) {}

  assign(variable: Variable, given: Value, form: Form): void {
    const { shape } = variable.family as Family;
    if (shape.role !== 'cell') throw new Fault(`${variable.name} is not a cell, so it cannot be assigned`);
    const value = shape.kind === 'set' ? asMembers(given) : asNumber(given);
    const earlier = variable.assignment;
    if (!fitsShape(shape, value)) {
      const message = `${variable.name} cannot be given ${describeValue(value, shape)}: its type is ${describeType(shape)}`;
      this.core.report.conflict([variable.name], [form.at, shape.at], message);
    } else if (earlier >= this.count || this.variables[earlier] !== variable) {
      variable.assignment = this.count;
      this.variables[this.count] = variable;
      this.values[this.count] = value;
      this.forms[this.count++] = form;
    } else if (this.values[earlier] !== value) {
      const [first, second] = [this.values[earlier], value].map((one) => describeValue(one, shape));
      if (first === second) return;
      const message = `${variable.name} is given both ${first} and ${second}`;
      this.core.report.conflict([variable.name], [this.forms[earlier].at, form.at], message);
    }
  }

  /** Between units. */
  commit(): void {
    for (let i = 0; i < this.count; i++) this.set(this.variables[i], this.values[i], this.forms[i]);
    this.count = 0;
  }

  discard(): void {
    this.count = 0;
  }

  /** Between units. */
  set(variable: Variable, value: CellValue, form: Form): void {
    setLasting(variable, value);
    if (variable.facts === undefined) variable.facts = new Fact(form, this.forever, undefined, undefined);
    else variable.facts.form = form;
    this.core.lastingChanged(variable);
  }
}
