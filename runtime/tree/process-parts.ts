import type { Bounds, Expression, VariableType } from './expression.ts';
import type { Process, ProcessForm } from './process.ts';

const NONE: readonly never[] = [];

export function present<Item>(item: Item | undefined): Item[] {
  return item === undefined ? [] : [item];
}

export function endsOf(bounds: Bounds | undefined): Expression[] {
  return bounds ? [bounds.from, bounds.to] : [];
}

export function boundsOf(type: VariableType): Bounds | undefined {
  return 'bounds' in type ? type.bounds : undefined;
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

export function weightsOf(form: ProcessForm): readonly Expression[] {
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
