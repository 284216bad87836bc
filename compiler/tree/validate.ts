import { CHOOSE_OPTIONS } from '../../runtime/tree/functions.ts';
import { type Model, TREE_FORMAT, TREE_VERSION } from '../../runtime/tree/model.ts';
import { OUTPUTS, type OutputName } from '../../runtime/tree/outputs.ts';
import type { ProcessOf } from '../../runtime/tree/process.ts';
import { breachOf, type NumberRule } from '../catalogue/declaration-box.ts';
import { CHANNEL, CONTROLLER } from '../catalogue/declarations.ts';
import { SETTING_RULES } from '../catalogue/settings.ts';
import { type Outcome, refusal } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { isRecord, versionProblem } from '../syntax/json.ts';
import { BINARY_LEVELS } from '../syntax/operators.ts';
import { isName, noteNumber } from '../syntax/words.ts';
import { byKind, listOf, oneOf, optional, record, type Shape, such } from './shape.ts';

const anything: Shape = () => undefined;
const text = such('text', (value) => typeof value === 'string');
const truth = such('true or false', (value) => typeof value === 'boolean');
const number = such('a number', (value) => typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER);
const name = such('a name', (value) => typeof value === 'string' && isName(value));
const title = such('a name', (value) => typeof value === 'string' && (isName(value) || /^[A-G]b?\d$/.test(value)));
const dotted = such(
  'a name',
  (value) => typeof value === 'string' && value.split('.', 3).every((part, index) => index < 2 && isName(part)),
);
const dimensions = within({ what: '', min: 0, max: 1000, whole: true });
const at = record({
  text,
  box: optional(text),
  line: optional(number),
  column: optional(number),
  file: optional(text),
});

function within(rule: NumberRule): Shape {
  return (value) => breachOf({ ...rule, what: '' }, value);
}

function node(fields: Record<string, Shape>, rule?: Parameters<typeof record>[1]): Shape {
  return record({ kind: anything, ...fields }, rule);
}

function each(kinds: string, shape: Shape): Record<string, Shape> {
  return Object.fromEntries(kinds.split(' ').map((kind) => [kind, shape]));
}

const expression: Shape = byKind(LIMITS.expressionDepth, () => ({
  number: node({
    value: number,
    spelling: optional(such('a note', (value) => typeof value === 'string' && noteNumber(value) !== undefined)),
  }),
  truth: node({ value: truth }),
  text: node({ value: text }),
  name: node({ name: dotted }),
  index: node({ target: expression, indexes: listOf(expression, 1) }),
  unary: node({ operator: oneOf(['-', 'not']), operand: expression }),
  binary: node({ operator: oneOf(Object.keys(BINARY_LEVELS)), left: expression, right: expression }),
  chain: node(
    { operands: listOf(expression, 2), operators: listOf(oneOf(['=', '!=', '<', '<=', '>', '>='])) },
    (chain) =>
      (chain.operands as unknown[]).length === (chain.operators as unknown[]).length + 1
        ? undefined
        : ' needs an operator between each two operands',
  ),
  range: node({ from: expression, to: expression }),
  set: node({ members: listOf(expression) }),
  list: node({ items: listOf(expression) }),
  comprehension: node({ item: expression, name, over: expression, condition: optional(expression) }),
  apply: node({ name, arguments: listOf(expression) }),
}));

const bounds = optional(record({ from: expression, to: expression }));
const type = byKind(1, () => ({ ...each('int set', node({ bounds })), ...each('bool real', node({})) }));
const binder = record({ name, over: expression });

function options(names: readonly string[]): Shape {
  return optional(record(Object.fromEntries(names.map((option) => [option, optional(expression)]))));
}

function oneBranchIfIndexed(choice: Record<string, unknown>): string | undefined {
  const { binder, branches } = choice as ProcessOf<'sum'>;
  return binder && branches.length !== 1 ? ' has a binder, so it must have exactly one branch' : undefined;
}

function outputOptions({ name, options: given }: Record<string, unknown>): string | undefined {
  const problem = options(Object.keys(OUTPUTS[name as OutputName].options))(given);
  return problem && `.options${problem}`;
}

const process: Shape = byKind(LIMITS.processDepth, () => {
  const body = process;
  return {
    skip: node({ at }),
    tell: node({ at, constraint: expression }),
    ...each('when unless wait until absent', node({ at, guard: expression, body })),
    next: node({ at, delay: optional(expression), body }),
    parallel: node({ at, parts: listOf(process, 1) }),
    ...each('replicate eventually', node({ at, window: bounds, body })),
    sum: node({ at, binder: optional(binder), branches: listOf(record({ body })) }, oneBranchIfIndexed),
    prob: node(
      { at, binder: optional(binder), branches: listOf(record({ weight: expression, body }), 1) },
      oneBranchIfIndexed,
    ),
    par: node({ at, binder, body }),
    local: node({ at, name, type, dimensions, cell: truth, initial: optional(expression), body }, (local) =>
      local.initial && !local.cell ? ' is no cell, so it cannot have a first value' : undefined,
    ),
    let: node({ at, name, value: expression, body }),
    call: node({ at, name: title, arguments: listOf(expression) }),
    ...each('assign persist', node({ at, target: expression, value: expression })),
    stretch: node({ at, factor: expression, body }),
    choose: node({ at, targets: listOf(expression), options: options(Object.keys(CHOOSE_OPTIONS)) }),
    output: node(
      { at, name: oneOf(Object.keys(OUTPUTS)), arguments: listOf(expression), options: anything, port: optional(name) },
      outputOptions,
    ),
  };
});

const formula: Shape = byKind(LIMITS.expressionDepth, () => ({
  atom: node({ constraint: expression }),
  ...each('not next', node({ operand: formula })),
  ...each('always eventually', node({ window: bounds, operand: formula })),
  ...each('and or implies', node({ left: formula, right: formula })),
  until: node({ window: bounds, left: formula, right: formula }),
}));

const variable = record(
  {
    name,
    role: oneOf(['var', 'cell', 'input']),
    dimensions,
    type,
    initial: optional(expression),
    binding: optional(record({ port: name, controller: within(CONTROLLER) })),
    at,
  },
  ({ role, initial, binding, dimensions: indexes }) =>
    (initial && role !== 'cell' && (role !== 'input' || indexes !== 0)) || (binding && role !== 'input')
      ? ' may have `initial` only as a cell or a single input, and `binding` only as an input'
      : undefined,
);

const parameter = record({ name, byReference: optional(truth), dimensions: optional(dimensions) }, (given) =>
  given.dimensions && !given.byReference ? ' is a family, so it must be `byReference`' : undefined,
);

const model = record({
  format: anything,
  version: anything,
  tempo: within(SETTING_RULES.tempo),
  division: within(SETTING_RULES.division),
  seed: within(SETTING_RULES.seed),
  constants: listOf(record({ name, value: expression, at })),
  variables: listOf(variable),
  ports: listOf(record({ name, direction: oneOf(['in', 'out']), channels: optional(listOf(within(CHANNEL))), at })),
  definitions: listOf(record({ name: title, parameters: listOf(parameter), body: process, at })),
  properties: listOf(record({ name, formula, at })),
  main: process,
});

/** Makes sure that some JSON has the shape of a tree. Its names and sorts are for the checker. */
export function validateTree(json: unknown): Outcome<Model> {
  if (!isRecord(json) || json.format !== TREE_FORMAT) {
    return refusal(`this is not a compiled Talea tree, which has "format": "${TREE_FORMAT}"`);
  }
  const outdated = versionProblem(json.version, TREE_VERSION, 'tree');
  if (outdated) return refusal(outdated);
  const problem = model(json)?.replace(/^(\S{60})\S{10,}(\S{60})/, '$1…$2');
  if (problem) return refusal(`tree${problem}; export the tree again from its patch or text`);
  return { value: json as unknown as Model, diagnostics: [] };
}
