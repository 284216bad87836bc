import { IntVariable } from '../../store/int-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import { all, any, calculate, compare, implies, not, simplified } from '../../store/terms/build.ts';
import { Element } from '../../store/terms/selection.ts';
import { overlap, setOf, WIDEST_SET } from '../../store/terms/sets.ts';
import { asTerm, isTerm, type Operand, openVariables } from '../../store/terms/term.ts';
import type { Connective, Expression } from '../../tree/expression.ts';
import { FUNCTIONS, type FunctionName } from '../../tree/functions.ts';
import type { Core } from '../core.ts';
import type { Frame } from '../frame.ts';
import { compileComprehension, compileValue, evaluateAll, knownValue } from './evaluate.ts';
import { checkCall, implementationOf } from './functions.ts';
import { compileLocate, isReference, readsStore } from './locate.ts';
import { conjuncts, type Names } from './names.ts';
import { isArithmetic, isComparison } from './operators.ts';
import { asOperand, isIn, itemOf, type Partial, relate } from './partial.ts';

/** Gives nothing while an index or a real is unknown; the agenda's `blocker` then says which. */
export type Residual = (frame: Frame) => Partial | undefined;

/** Arguments that shape a constraint, and so must be known before it can be built. */
export const KNOWN_ARGUMENTS: Readonly<Record<string, readonly number[]>> = {
  pow: [1],
  table: [1],
  regular: [1, 2, 3],
  intervals: [1],
};

/** Compiles an expression into what is left of it once the known values are put in: a term over the rest. */
export class ResidualCompiler {
  /** What must hold for the terms under construction to have a meaning, such as a divisor that is not 0. */
  private needs: Operand[] = [];

  constructor(private readonly core: Core) {}

  compile(expression: Expression, names: Names | undefined): Residual {
    const { core } = this;
    if (isReference(core, expression, names)) return this.reference(expression, names);
    if (!readsStore(core, expression, names)) return compileValue(core, expression, names);
    const each = (parts: readonly Expression[]): Residual[] => parts.map((part) => this.compile(part, names));
    switch (expression.kind) {
      case 'unary':
        return joined(each([expression.operand]), ([operand]) =>
          expression.operator === 'not' ? not(asOperand(operand)) : calculate('-', 0, asOperand(operand)),
        );
      case 'binary':
        return this.binary(expression, names);
      case 'chain':
        return joined(each(conjuncts(expression)), (links) => all(links.map(asOperand)));
      case 'index': {
        const indexes = expression.indexes.map((index) => compileValue(core, index, names));
        return joined([...each([expression.target]), ...indexes], (values) => values.reduce(itemOf));
      }
      case 'set':
        return joined(each(expression.members), (members) => setOf(members.map(asOperand)));
      case 'list':
        return joined(each(expression.items), (items) => items);
      case 'comprehension':
        return compileComprehension(core, expression, names, (inner) => this.compile(expression.item, inner));
      case 'apply':
        return this.call(expression, names);
      default:
        return compileValue(core, expression, names);
    }
  }

  /** Runs a builder and hands over what it needed, in place of leaving that to the comparison around it. */
  collect(residual: Residual, frame: Frame): [Partial | undefined, Operand] {
    const outer = this.needs;
    const needs: Operand[] = [];
    this.needs = needs;
    try {
      return [residual(frame), needs.length === 0 ? 1 : all(needs)];
    } finally {
      this.needs = outer;
    }
  }

  private reference(expression: Expression, names: Names | undefined): Residual {
    const { agenda } = this.core;
    const locate = compileLocate(this.core, expression, names);
    return (frame) => {
      const variable = locate(frame);
      if (variable instanceof IntVariable) return variable.fixed ? variable.min : variable;
      if (variable instanceof SetVariable) return variable.value ?? variable;
      return variable && knownValue(variable, agenda);
    };
  }

  private binary({ operator, left, right }: Expression & { kind: 'binary' }, names: Names | undefined): Residual {
    if (operator === 'in' && right.kind === 'range' && readsStore(this.core, right, names)) {
      return this.compile({ kind: 'chain', operands: [right.from, left, right.to], operators: ['<=', '<='] }, names);
    }
    const sides = [this.compile(left, names), this.compile(right, names)];
    if (isComparison(operator)) return this.atom(joined(sides, ([a, b]) => relate(operator, a, b)));
    if (operator === 'in') return this.atom(joined(sides, ([item, container]) => this.membership(item, container)));
    if (!isArithmetic(operator)) return connective(operator, sides[0], sides[1]);
    const divides = operator === '/' || operator === 'div' || operator === 'mod';
    return joined(sides, ([a, b]) => {
      if (divides && isTerm(b)) this.needs.push(compare('!=', b, 0));
      return calculate(operator, asOperand(a), asOperand(b));
    });
  }

  /** A value that could be any of very many members waits until it is narrowed. */
  private membership(item: Partial, container: Partial): Partial | undefined {
    if (!(container instanceof SetVariable && isTerm(item)) || overlap(container, item).size <= WIDEST_SET) {
      return isIn(item, container);
    }
    this.core.agenda.blocker = openVariables(item);
    return undefined;
  }

  private call(expression: Expression & { kind: 'apply' }, names: Names | undefined): Residual {
    const { name } = expression;
    checkCall(name, expression.arguments.length);
    if (name === 'known') {
      const known = compileValue(this.core, expression, names);
      return (frame) => known(frame) ?? 0;
    }
    const parts = expression.arguments.map((argument, i) =>
      KNOWN_ARGUMENTS[name]?.includes(i) ? compileValue(this.core, argument, names) : this.compile(argument, names),
    );
    if (name === 'if') return this.conditional(parts[0], parts[1], parts[2]);
    const implementation = implementationOf(name);
    const call = joined(parts, (values) => implementation(values, this.needs));
    return FUNCTIONS[name as FunctionName].result === 'truth' ? this.atom(call) : call;
  }

  private conditional(test: Residual, yes: Residual, no: Residual): Residual {
    return (frame) => {
      const condition = test(frame);
      if (!isTerm(condition)) return condition === undefined ? undefined : (condition === 0 ? no : yes)(frame);
      const [ifYes, yesNeeds] = this.collect(yes, frame);
      const [ifNo, noNeeds] = this.collect(no, frame);
      if (ifYes === undefined || ifNo === undefined) return undefined;
      this.needs.push(implies(condition, yesNeeds), any([condition, noNeeds]));
      return simplified(new Element(condition, [asTerm(asOperand(ifNo)), asTerm(asOperand(ifYes))]));
    };
  }

  /** A comparison is false where one of its sides has no meaning. */
  private atom(residual: Residual): Residual {
    return (frame) => {
      const [truth, needs] = this.collect(residual, frame);
      return truth === undefined || needs === 1 ? truth : all([needs, asOperand(truth)]);
    };
  }
}

function joined(parts: readonly Residual[], finish: (values: Partial[]) => Partial | undefined): Residual {
  return (frame) => {
    const values = evaluateAll(parts, frame);
    return values && finish(values);
  };
}

function connective(operator: Connective, left: Residual, right: Residual): Residual {
  const join = operator === 'and' ? all : any;
  const deciding = operator === 'and' ? 0 : 1;
  return (frame) => {
    const written = left(frame);
    const a = written === undefined || operator !== 'implies' ? written : not(asOperand(written));
    if (a === deciding) return a;
    const b = right(frame);
    if (b === deciding) return b;
    return a === undefined || b === undefined ? undefined : join([asOperand(a), asOperand(b)]);
  };
}
