import type { Expression } from '../../runtime/tree/expression.ts';
import { midiDeclarations } from '../../runtime/tree/midi-inputs.ts';
import type { VariableDeclaration } from '../../runtime/tree/model.ts';
import { describePlace, type Origin } from '../../runtime/tree/origin.ts';
import type { Process } from '../../runtime/tree/process.ts';
import type { Control, NamedThing } from '../compilation.ts';
import { bodyOf, type Declaration, ofKind } from '../syntax/declaration.ts';
import { checkPassedCells } from './calls.ts';
import type { Context } from './context.ts';
import { checkControl } from './controls.ts';
import { declareNames, declareParameters, isNew } from './declare.ts';
import { checkExpression } from './expression.ts';
import { checkFormula } from './formula.ts';
import { checkType } from './literals.ts';
import type { Meaning } from './names.ts';
import { checkPort } from './outputs.ts';
import { checkProcess } from './process.ts';

/** Checks a whole model, and gives its controls. */
export function checkDeclarations(context: Context, declarations: readonly Declaration[]): Control[] {
  declareNames(context, declarations);
  checkSingles(context, declarations);
  const properties = new Map<string, NamedThing>();
  for (const declaration of declarations) {
    context.at = declaration.at;
    const body = bodyOf(declaration);
    if (body) checkBody(context, body, parametersOf(context, declaration));
    if (declaration.kind === 'variables') checkVariables(context, declaration.variables[0]);
    if (declaration.kind !== 'property') continue;
    const { property } = declaration;
    if (isNew(context, property, properties.get(property.name))) {
      properties.set(property.name, context.names.create('property', property, property.at));
    }
    checkFormula(context, property.formula);
  }
  checkPassedCells(context);
  return checkControls(context, declarations);
}

/** Boxes that never run, with the definition on whose tab they lie. */
export type LoosePart = { owner?: string } & ({ process: Process } | { expression: Expression; at: Origin });

/** Finds the mistakes and the names in boxes that never run. The report must be lenient by now. */
export function checkLoose(context: Context, parts: readonly LoosePart[]): void {
  for (const part of parts) {
    const parameters = context.names.definitions.get(part.owner ?? '')?.parameters ?? [];
    if ('process' in part) {
      checkBody(context, part.process, parameters);
    } else {
      context.at = part.at;
      within(context, parameters, () => checkExpression(context, part.expression, 'any', 'guard'));
    }
  }
}

function parametersOf(context: Context, declaration: Declaration): Meaning[] {
  if (declaration.kind !== 'def') return [];
  const { definition } = declaration;
  const callee = context.names.definitions.get(definition.name);
  return callee?.definition === definition ? callee.parameters : declareParameters(context, definition.parameters);
}

function checkBody(context: Context, body: Process, parameters: readonly Meaning[]): void {
  within(context, parameters, () => checkProcess(context, body));
}

function within(context: Context, parameters: readonly Meaning[], check: () => void): void {
  for (const parameter of parameters) context.names.enter(parameter);
  check();
  for (let last = parameters.length - 1; last >= 0; last--) context.names.leave(parameters[last]);
}

function checkVariables(context: Context, { type, initial, binding, dimensions }: VariableDeclaration): void {
  context.fixed = 'a declaration';
  checkType(context, type, initial);
  context.fixed = undefined;
  if (!binding) return;
  checkPort(context, binding, binding.port, 'in');
  if (dimensions > 0 || type.kind === 'set')
    context.error('a controller gives one value, so it cannot feed a set or a family');
}

/** A model has one `main`, one tempo, one title. */
function checkSingles(context: Context, declarations: readonly Declaration[]): void {
  const seen = new Map<string, Origin>();
  for (const declaration of declarations) {
    const { kind, at } = declaration;
    const word = kind === 'setting' ? declaration.setting : kind;
    if (kind !== 'setting' && kind !== 'main' && kind !== 'title' && kind !== 'description') continue;
    const earlier = seen.get(word);
    if (!earlier) seen.set(word, at);
    else context.report.error(`\`${word}\` is already given (${describePlace(earlier)}); keep one of the two`, at);
  }
}

function checkControls(context: Context, declarations: readonly Declaration[]): Control[] {
  const ports = ofKind(declarations, 'port').map(({ port }) => port);
  const declared = ofKind(declarations, 'variables').flatMap(({ variables }) => variables);
  const inputs = new Map(
    [...midiDeclarations(ports), ...declared]
      .filter(({ role }) => role === 'input')
      .map((input) => [input.name, input]),
  );
  // A control is no part of the run, so a faulty one must not stop the music.
  context.report.lenient = true;
  const controls = ofKind(declarations, 'control').flatMap((declaration) => {
    const before = context.report.diagnostics.length;
    context.at = declaration.at;
    const control = checkControl(context, declaration, inputs);
    return control && context.report.diagnostics.length === before && !Number.isNaN(control.min + control.max)
      ? [control]
      : [];
  });
  context.report.lenient = false;
  return controls;
}
