import type { Expression } from '../../runtime/tree/expression.ts';
import type { Binder, Process, ProcessOf } from '../../runtime/tree/process.ts';
import { boundName, weightsOf } from '../../runtime/tree/process-parts.ts';
import { formsOf } from '../syntax/head.ts';
import { printDeclaredName, printExpression, printList, printType, printWindow } from './expression.ts';

/** A form without the processes that it starts: the text of its box. */
export function printHead(process: Process): string {
  if (process.kind !== 'prob') return printOpening(process);
  return `${printOpening(process)}${process.binder ? ':' : ''} ${printList(weightsOf(process))}`;
}

/** The head as a text has it, where weights stand with their branches. */
export function printOpening(process: Process): string {
  switch (process.kind) {
    case 'skip':
    case 'parallel':
      return process.kind;
    case 'tell':
      return `tell ${printExpression(process.constraint)}`;
    case 'next':
      return process.delay ? `next[${printExpression(process.delay)}]` : 'next';
    case 'replicate':
    case 'eventually':
      return (process.kind === 'replicate' ? '!' : '*') + printWindow(process.window);
    case 'sum':
    case 'prob':
    case 'par':
      return process.kind + printBinder(process.binder);
    case 'local':
      return printLocal(process);
    case 'let':
      return `let ${process.name} = ${printExpression(process.value)}`;
    case 'call':
      // A box that reads just `parallel` is never a call.
      if (process.arguments.length === 0 && process.name !== 'parallel') return process.name;
      return `${process.name}(${printList(process.arguments)})`;
    case 'assign':
    case 'persist':
      return `${printExpression(process.target)} ${process.kind === 'assign' ? ':=' : '<-'} ${printExpression(process.value)}`;
    case 'stretch':
      return `stretch ${printExpression(process.factor)}`;
    case 'choose':
      return `choose(${printArguments(process.targets, process.options)})`;
    case 'output':
      return `${process.name}(${printArguments(process.arguments, process.options, process.port)})`;
    default:
      return `${process.kind} ${printExpression(process.guard)}`;
  }
}

function printBinder(binder: Binder | undefined): string {
  return binder ? ` ${binder.name} in ${printExpression(binder.over)}` : '';
}

function printLocal(local: ProcessOf<'local'>): string {
  const names = formsOf(local).map((form) =>
    printDeclaredName({ name: boundName(form) ?? '', dimensions: form.kind === 'local' ? form.dimensions : 0 }),
  );
  const start = local.initial ? ` = ${printExpression(local.initial)}` : '';
  return `local ${local.cell ? 'cell ' : ''}${names.join(', ')}: ${printType(local.type)}${start}`;
}

function printArguments(
  values: readonly Expression[],
  options: Record<string, Expression> = {},
  port?: string,
): string {
  return [
    ...values.map((value) => printExpression(value)),
    ...Object.entries(options).map(([name, value]) => `${name}: ${printExpression(value)}`),
    ...(port === undefined ? [] : [`port: ${port}`]),
  ].join(', ');
}
