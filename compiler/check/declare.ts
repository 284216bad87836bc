import { DEFAULT_INPUT_PORT, midiDeclarations } from '../../runtime/tree/midi-inputs.ts';
import type { Constant, Definition, Parameter, VariableDeclaration } from '../../runtime/tree/model.ts';
import { describePlace, type Origin } from '../../runtime/tree/origin.ts';
import { freeNames } from '../../runtime/tree/subexpressions.ts';
import type { NamedThing } from '../compilation.ts';
import { type Declaration, ofKind } from '../syntax/declaration.ts';
import { PROCESS_WORDS } from '../syntax/words.ts';
import type { Context } from './context.ts';
import { checkExpression } from './expression.ts';
import { numberOf } from './literals.ts';
import { type Meaning, plainValue } from './names.ts';
import { sortOfType } from './sorts.ts';

const PLAYED: VariableDeclaration = {
  name: 'played',
  role: 'var',
  dimensions: 0,
  type: { kind: 'set' },
  at: { text: 'played' },
};

/** Brings every declared name into force, and works out what the constants are. */
export function declareNames(context: Context, declarations: readonly Declaration[]): void {
  const { names } = context;
  for (const { port } of ofKind(declarations, 'port')) {
    if (!isNew(context, port, names.ports.get(port.name)?.thing)) continue;
    if (port.name === DEFAULT_INPUT_PORT && port.direction === 'out') {
      context.nameError('`midi` is already the output that notes go to by default; remove this', port);
    }
    names.ports.set(port.name, { thing: names.create('port', port, port.at), direction: port.direction });
  }
  const ports = ofKind(declarations, 'port').map(({ port }) => port);
  for (const variable of [PLAYED, ...midiDeclarations(ports)]) declareVariable(context, variable);
  const constants = new Map<string, Constant>();
  for (const declaration of declarations) {
    if (declaration.kind === 'def') declareDefinition(context, declaration.definition);
    if (declaration.kind === 'variables')
      for (const variable of declaration.variables) declareVariable(context, variable);
    if (declaration.kind !== 'const') continue;
    const { constant } = declaration;
    if (!isNew(context, constant, names.globals.get(constant.name)?.thing)) continue;
    names.globals.set(constant.name, plainValue(names.create('const', constant, constant.at), 'any'));
    constants.set(constant.name, constant);
  }
  checkConstants(context, constants);
}

/** Reports a name that is declared twice. */
export function isNew(context: Context, node: { name: string; at: Origin }, earlier: NamedThing | undefined): boolean {
  context.at = node.at;
  if (!earlier) return true;
  const place = describePlace(earlier.at);
  const taken = earlier.at === PLAYED.at ? 'is built in' : `is already declared${place && ` (${place})`}`;
  context.nameError(`\`${node.name}\` ${taken}; give this one another name`, node);
  return false;
}

function declareVariable(context: Context, variable: VariableDeclaration): void {
  const { names } = context;
  const { name, role, type, dimensions, at } = variable;
  if (!isNew(context, variable, names.globals.get(name)?.thing)) return;
  const thing = names.create(role, variable, at);
  names.globals.set(name, { thing, sort: sortOfType(type), dimensions, variable: true, cell: role === 'cell' });
}

function declareDefinition(context: Context, definition: Definition): void {
  const { names } = context;
  const { name, at } = definition;
  if (!isNew(context, definition, names.definitions.get(name)?.thing)) return;
  if (PROCESS_WORDS.has(name)) {
    context.nameError(`\`${name}\` is a word of the language; give the definition another name`, definition);
  }
  const thing = names.create('def', definition, at);
  names.definitions.set(name, { thing, definition, parameters: declareParameters(context, definition.parameters) });
}

export function declareParameters(context: Context, parameters: readonly Parameter[]): Meaning[] {
  const seen = new Set<string>();
  return parameters.map((parameter) => {
    const { name, byReference, dimensions = 0 } = parameter;
    if (seen.has(name)) context.nameError(`two parameters are called \`${name}\`; rename one`, parameter);
    seen.add(name);
    const thing = context.names.create('parameter', parameter, context.at);
    return byReference ? { thing, sort: 'any', dimensions, variable: true } : plainValue(thing, 'any');
  });
}

/** Checks each constant after those that it reads, without recursion: the chain may be very long. */
function checkConstants(context: Context, constants: ReadonlyMap<string, Constant>): void {
  const state = new Map<Constant, 'open' | 'done'>();
  const pending = [...constants.values()].reverse();
  context.fixed = 'a constant';
  for (let constant = pending.at(-1); constant; constant = pending.at(-1)) {
    context.at = constant.at;
    if (state.has(constant)) {
      pending.pop();
      if (state.get(constant) === 'open') checkConstant(context, constant);
      state.set(constant, 'done');
      continue;
    }
    state.set(constant, 'open');
    for (const name of freeNames(constant.value)) {
      const read = constants.get(name);
      if (read && !state.has(read)) pending.push(read);
      else if (read && state.get(read) === 'open') {
        context.nameError(`\`${constant.name}\` is defined by way of itself; give it a value of its own`, constant);
      }
    }
  }
  context.fixed = undefined;
}

function checkConstant(context: Context, { name, value }: Constant): void {
  const sort = checkExpression(context, value, 'any');
  Object.assign(context.names.globals.get(name) ?? {}, { sort, number: numberOf(context, value) });
}
