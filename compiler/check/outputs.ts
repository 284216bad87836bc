import type { Expression } from '../../runtime/tree/expression.ts';
import { CHOOSE_OPTIONS, type ChooseOption } from '../../runtime/tree/functions.ts';
import { DEFAULT_INPUT_PORT } from '../../runtime/tree/midi-inputs.ts';
import { OUTPUTS, type OutputSignature } from '../../runtime/tree/outputs.ts';
import type { ProcessOf } from '../../runtime/tree/process.ts';
import { suggest } from '../diagnostics/nearest.ts';
import { type Context, counted, shown } from './context.ts';
import { checkExpression } from './expression.ts';

const SEVEN_BITS = [0, 127] as const;

/** What MIDI can carry, by the name of an argument or option, or by the output for its `value`. */
const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  pitch: SEVEN_BITS,
  velocity: SEVEN_BITS,
  number: SEVEN_BITS,
  channel: [1, 16],
  control: SEVEN_BITS,
  bend: [-8192, 8191],
};

export function checkOutput(context: Context, output: ProcessOf<'output'>): void {
  const signature: OutputSignature = OUTPUTS[output.name];
  const { name, arguments: given } = output;
  const needed = signature.arguments;
  if (given.length < needed.length || (given.length > needed.length && !signature.variadic)) {
    const [option] = Object.entries(signature.options);
    const advice =
      option && given.length > needed.length ? `; name the others, as in \`${option[0]}: ${option[1]}\`` : '';
    context.error(`\`${name}(${needed.join(', ')})\` is given ${counted(given.length, 'value')}${advice}`);
  }
  for (let position = 0; position < given.length; position++) {
    const argument = given[position];
    if (name !== 'send') checkAmount(context, name, needed[position], argument);
    else if (position === 0) checkAddress(context, argument);
    else if (argument.kind !== 'text') checkExpression(context, argument, 'any');
  }
  for (const option in output.options) checkAmount(context, name, option, output.options[option]);
  if (output.port !== undefined) checkPort(context, output, output.port, 'out');
}

function checkAmount(context: Context, output: string, purpose: string, node: Expression): void {
  checkExpression(context, node, 'number');
  const range = RANGES[purpose === 'value' ? output : purpose];
  if (range && node.kind === 'number' && (node.value < range[0] || node.value > range[1])) {
    context.warn(`the ${purpose} ${node.value} is outside what MIDI carries, ${range[0]} to ${range[1]}`, node);
  }
}

function checkAddress(context: Context, address: Expression): void {
  if (address.kind === 'text' && /^\/[^\s\p{Cc}]*$/u.test(address.value)) return;
  context.error('an OSC address stands in quotes, starts with a slash and has no spaces, as in `"/level"`', address);
}

/** `node` is the part of the tree that names the port. */
export function checkPort(context: Context, node: object, name: string, direction: 'in' | 'out'): void {
  const { names, report } = context;
  const port = names.ports.get(name);
  if (port) names.mention(port.thing, report.nameSpans.get(node));
  if (name === DEFAULT_INPUT_PORT || port?.direction === direction || !report.misses(name)) return;
  if (port) {
    context.nameError(`the port \`${name}\` is an ${port.direction}put, but an ${direction}put is needed here`, node);
    return;
  }
  const text = `port ${name}: ${direction}`;
  const { ending, fixes } = suggest(name, names.ports.keys(), `declare it with \`${text}\``);
  const declare = { kind: 'declare', title: `Declare ${name}`, text } as const;
  context.nameError(`there is no port \`${name}\`${ending}`, node, [...fixes, declare]);
}

export function checkChoose(context: Context, { targets, options = {} }: ProcessOf<'choose'>): void {
  if (targets.length === 0) context.error('`choose` needs the variables that it gives values, as in `choose(x, y)`');
  for (const target of targets) {
    checkExpression(context, target, 'any');
    const isLiteral = target.kind === 'number' || target.kind === 'truth' || target.kind === 'range';
    if (isLiteral || (target.kind === 'name' && context.names.find(target.name)?.thing.kind === 'const')) {
      context.error(
        `\`choose\` takes variables; to pick from some values, write \`sum x in ${shown(target)}\``,
        target,
      );
    }
  }
  if (options.minimize && options.maximize) context.error('give `minimize` or `maximize`, not both', options.maximize);
  for (const [name, value] of Object.entries(options)) {
    const { words }: ChooseOption = CHOOSE_OPTIONS[name as keyof typeof CHOOSE_OPTIONS];
    if (!words) checkExpression(context, value, 'number');
    else if (value.kind !== 'text' || !words.includes(value.value)) {
      context.error(`\`${name}\` is one of ${words.map((word) => `"${word}"`).join(', ')}, with the quotes`, value);
    }
  }
}
