import type { Binder, Process, ProcessOf } from '../../runtime/tree/process.ts';
import { bodiesOf, weightsOf } from '../../runtime/tree/process-parts.ts';
import { LIMITS } from '../limits.ts';
import { NESTED_TOO_DEEP } from '../syntax/process.ts';
import { checkCall, checkVariable } from './calls.ts';
import type { Context } from './context.ts';
import { checkExpression, memberSort } from './expression.ts';
import { checkType, checkUnits, checkWindow } from './literals.ts';
import { type Meaning, plainValue } from './names.ts';
import { checkChoose, checkOutput } from './outputs.ts';
import { sortOfType } from './sorts.ts';

export function checkProcess(context: Context, process: Process, depth = 1): void {
  if (depth > LIMITS.processDepth) {
    if (!context.report.failed) context.error(NESTED_TOO_DEEP);
    return;
  }
  // The `parallel` of several wires has no place of its own.
  if (process.at.box !== undefined || process.kind !== 'parallel') context.at = process.at;
  const bound = checkHead(context, process);
  if (bound) context.names.enter(bound);
  for (const weight of weightsOf(process)) {
    checkExpression(context, weight, 'number');
    if (weight.kind === 'number' && weight.value < 0) context.error('a weight cannot be below 0', weight);
  }
  for (const body of bodiesOf(process)) checkProcess(context, body, depth + 1);
  if (bound) context.names.leave(bound);
}

/** Gives the name that the form binds, if any. */
function checkHead(context: Context, form: Process): Meaning | undefined {
  switch (form.kind) {
    case 'sum':
    case 'prob':
    case 'par':
      return form.binder && checkBinder(context, form.binder);
    case 'let': {
      const sort = checkExpression(context, form.value, 'any');
      return plainValue(context.names.create('value', form, form.at), sort);
    }
    case 'local': {
      checkType(context, form.type, form.initial);
      const thing = context.names.create('local', form, form.at);
      return { thing, sort: sortOfType(form.type), dimensions: form.dimensions, variable: true, cell: form.cell };
    }
    default:
      checkPlainHead(context, form);
      return undefined;
  }
}

function checkPlainHead(context: Context, form: Process): void {
  if ('guard' in form) checkExpression(context, form.guard, 'truth', 'guard');
  else if (form.kind === 'tell') checkExpression(context, form.constraint, 'truth');
  else if (form.kind === 'output') checkOutput(context, form);
  else if (form.kind === 'call') checkCall(context, form);
  else if (form.kind === 'assign' || form.kind === 'persist') checkAssignment(context, form);
  else if (form.kind === 'choose') checkChoose(context, form);
  else if (form.kind === 'stretch') checkUnits(context, form.factor, 'a stretch', 1);
  else if (form.kind === 'next' && form.delay) checkUnits(context, form.delay, 'a delay', 0);
  else if ('window' in form && form.window) checkWindow(context, form.window);
}

function checkBinder(context: Context, binder: Binder): Meaning {
  const sort = memberSort(checkExpression(context, binder.over, 'collection'));
  return plainValue(context.names.create('value', binder, context.at), sort);
}

function checkAssignment(context: Context, { kind, target, value }: ProcessOf<'assign' | 'persist'>): void {
  const isCell = kind === 'assign';
  const wanted = value.kind === 'truth' || value.kind === 'set' ? value.kind : 'any';
  const complaint = isCell ? '`:=` changes a cell' : '`<-` gives a value to a variable';
  const meaning = checkVariable(context, target, { wanted, dimensions: 0, role: isCell ? 'cell' : 'var' }, complaint);
  if (meaning && isCell && meaning.cell === undefined) context.assigned.add(meaning);
  if (meaning && isCell && meaning.cell === false) {
    const { name, kind: declared } = meaning.thing;
    const advice =
      declared === 'input'
        ? 'an input comes from outside'
        : `declare it with \`${declared === 'local' ? 'local ' : ''}cell\`, or write \`tell ${name} = …\` for this unit`;
    context.error(`\`:=\` changes a cell, and \`${name}\` is not one; ${advice}`, target);
  }
  const sort = meaning?.sort;
  checkExpression(context, value, sort === 'number' || sort === 'truth' || sort === 'set' ? sort : 'any');
}
