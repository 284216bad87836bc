import type { Expression } from '../../runtime/tree/expression.ts';
import { OUTPUTS } from '../../runtime/tree/outputs.ts';
import type { ProcessOf } from '../../runtime/tree/process.ts';
import { suggest } from '../diagnostics/nearest.ts';
import { groupBy } from '../grouping.ts';
import { functionNamed } from '../syntax/expression.ts';
import { isName } from '../syntax/words.ts';
import { type Context, counted, shown } from './context.ts';
import { checkExpression, checkReference, type Reference } from './expression.ts';
import type { Meaning } from './names.ts';
import type { Use } from './variables.ts';

const PROCESS_NAMES = [...Object.keys(OUTPUTS), ...'choose skip tell when unless next wait until parallel'.split(' ')];

export function checkCall(context: Context, call: ProcessOf<'call'>): void {
  const { names, report } = context;
  const callee = names.definitions.get(call.name);
  if (callee) names.mention(callee.thing, report.nameSpans.get(call));
  else if (report.misses(call.name)) reportUnknownCall(context, call);
  if (callee && callee.parameters.length !== call.arguments.length) {
    const takes = counted(callee.parameters.length, 'value');
    context.error(`\`${callee.definition.at.text}\` takes ${takes}, but is given ${call.arguments.length || 'none'}`);
  }
  for (const [position, argument] of call.arguments.entries()) {
    const parameter = callee?.parameters[position];
    if (parameter?.variable) checkPassing(context, argument, parameter, call.name);
    else if (parameter || argument.kind !== 'name') checkExpression(context, argument, 'any');
    else checkReference(context, argument, { wanted: 'any', dimensions: names.find(argument.name)?.dimensions ?? 0 });
    const passed = context.generated.has(call.name) && argument.kind === 'name' && names.find(argument.name);
    if (passed && parameter) names.merge(parameter.thing, passed.thing);
  }
}

function reportUnknownCall(context: Context, call: ProcessOf<'call'>): void {
  const { name } = call;
  if (context.names.find(name) || functionNamed(name)) {
    context.nameError(`\`${name}\` gives a value and is not a process; use it in \`tell\`, \`when\` or \`play\``, call);
    return;
  }
  const passed = call.arguments.map((argument) => (argument.kind === 'name' ? argument.name : ''));
  const parameters = passed.map((given, position) =>
    isName(given) && passed.indexOf(given) === position ? given : `p${position + 1}`,
  );
  const text = `def ${name}${parameters.length > 0 ? `(${parameters.join(', ')})` : ''}`;
  const defined = [...context.names.definitions.keys()].filter((other) => !context.generated.has(other));
  const { ending, fixes } = suggest(name, [...defined, ...PROCESS_NAMES], `define it with \`${text}\``);
  const define = { kind: 'declare', title: `Define ${name}`, text } as const;
  context.nameError(`\`${name}\` is not defined${ending}`, call, [...fixes, define]);
}

/** Checks what must be a variable, and says so in `complaint` if it is not. */
export function checkVariable(context: Context, node: Expression, use: Use, complaint: string): Meaning | undefined {
  const reference: Reference =
    node.kind === 'name' || node.kind === 'index'
      ? checkReference(context, node, use)
      : { sort: checkExpression(context, node, 'any') };
  if (reference.meaning?.variable) return reference.meaning;
  if (!reference.faulty) context.error(`${complaint}, and \`${shown(node)}\` is ${describe(reference.meaning)}`, node);
  return undefined;
}

function describe(meaning: Meaning | undefined): string {
  if (meaning?.thing.kind === 'parameter') return `passed by value; declare it as \`var ${meaning.thing.name}\``;
  return meaning?.thing.kind === 'const' ? 'a constant' : 'only a value';
}

function checkPassing(context: Context, expression: Expression, parameter: Meaning, callee: string): void {
  const { dimensions, thing } = parameter;
  const needs = `\`${callee}\` needs a ${dimensions > 0 ? `family with ${counted(dimensions, 'index', 'indexes')}` : 'variable'} for \`${thing.name}\``;
  const argument = checkVariable(context, expression, { wanted: 'any', dimensions }, needs);
  if (!argument) return;
  if ((expression.kind === 'name' ? argument.dimensions : 0) !== dimensions) context.error(needs, expression);
  else context.passings.push({ argument, parameter, at: context.at, expression });
}

/** A `var` parameter that `:=` changes, here or further down the calls, must be given a cell. */
export function checkPassedCells(context: Context): void {
  const byParameter = groupBy(context.passings, ({ parameter }) => parameter);
  // The set grows while it is walked.
  for (const parameter of context.assigned) {
    for (const { argument, at, expression } of byParameter.get(parameter) ?? []) {
      context.at = at;
      if (argument.cell === undefined) context.assigned.add(argument);
      else if (!argument.cell)
        context.error(`\`${argument.thing.name}\` is changed with \`:=\` below here, so it must be a cell`, expression);
    }
  }
}
