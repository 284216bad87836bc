import type { Bounds, Expression, VariableType } from '../../runtime/tree/expression.ts';
import type { Formula } from '../../runtime/tree/formula.ts';
import type { Process, ProcessForm } from '../../runtime/tree/process.ts';
import { subexpressions } from '../../runtime/tree/subexpressions.ts';
import { NONE } from '../grouping.ts';

export function deeperThan(expression: Expression, depth: number): boolean {
  return depth === 0 || subexpressions(expression).some((operand) => deeperThan(operand, depth - 1));
}

export function present<Item>(item: Item | undefined): Item[] {
  return item === undefined ? [] : [item];
}

export function endsOf(bounds: Bounds | undefined): Expression[] {
  return bounds ? [bounds.from, bounds.to] : [];
}

export function boundsOf(type: VariableType): Bounds | undefined {
  return 'bounds' in type ? type.bounds : undefined;
}

export function formulaExpressions(formula: Formula): Expression[] {
  if (formula.kind === 'atom') return [formula.constraint];
  const operands = 'operand' in formula ? [formula.operand] : [formula.left, formula.right];
  return [...endsOf('window' in formula ? formula.window : undefined), ...operands.flatMap(formulaExpressions)];
}

/** The processes that a form starts. */
export function bodiesOf(form: ProcessForm): readonly Process[] {
  if ('body' in form) return [form.body];
  if (form.kind === 'parallel') return form.parts;
  return 'branches' in form ? form.branches.map((branch) => branch.body) : NONE;
}

/** The name that a form binds for its bodies and weights. */
export function boundName(form: ProcessForm): string | undefined {
  if (form.kind === 'let' || form.kind === 'local') return form.name;
  return 'binder' in form ? form.binder?.name : undefined;
}

export function weightsOf(form: ProcessForm): Expression[] {
  return form.kind === 'prob'
    ? form.branches.map(({ weight }) => weight).filter((weight) => weight !== undefined)
    : NONE;
}

/** The expressions that a form reads before it binds anything. */
export function expressionsOf(form: ProcessForm): readonly Expression[] {
  switch (form.kind) {
    case 'skip':
    case 'parallel':
      return [];
    case 'tell':
      return [form.constraint];
    case 'next':
      return present(form.delay);
    case 'replicate':
    case 'eventually':
      return endsOf(form.window);
    case 'sum':
    case 'prob':
    case 'par':
      return present(form.binder?.over);
    case 'local':
      return [...endsOf(boundsOf(form.type)), ...present(form.initial)];
    case 'let':
      return [form.value];
    case 'call':
      return form.arguments;
    case 'assign':
    case 'persist':
      return [form.target, form.value];
    case 'stretch':
      return [form.factor];
    case 'choose':
      return [...form.targets, ...Object.values(form.options ?? {})];
    case 'output':
      return [...form.arguments, ...Object.values(form.options ?? {})];
    default:
      return [form.guard];
  }
}

/** Every process of a tree, parents first and in the order of the text. */
export function allProcesses(root: Process): Process[] {
  const found: Process[] = [];
  const pending = [root];
  for (let process = pending.pop(); process; process = pending.pop()) {
    found.push(process);
    const bodies = bodiesOf(process);
    for (let position = bodies.length - 1; position >= 0; position--) pending.push(bodies[position]);
  }
  return found;
}
