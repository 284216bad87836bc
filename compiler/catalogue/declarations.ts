import type { Parameter, VariableDeclaration } from '../../runtime/tree/model.ts';
import { printVariables } from '../print/declaration.ts';
import type { Cursor } from '../syntax/cursor.ts';
import type { Declaration } from '../syntax/declaration.ts';
import { parseExpression } from '../syntax/expression.ts';
import { parseFormula } from '../syntax/formula.ts';
import { parseDeclaredName, parseTypedNames } from '../syntax/variable-type.ts';
import { type DeclarationBox, type NumberRule, readNumber, readQuoted } from './declaration-box.ts';
import { nothing } from './process-box.ts';

export const CONTROLLER: NumberRule = { what: 'a controller', min: 0, max: 127, whole: true };
export const CHANNEL: NumberRule = { what: 'a channel', min: 1, max: 16, whole: true };

function readParameter(cursor: Cursor): Parameter {
  const byReference = cursor.accept('var');
  const { name, span, dimensions } = parseDeclaredName(cursor, 'the parameter');
  if (dimensions > 0 && !byReference) cursor.fail(`a family is passed by reference; write \`var ${name}[]\``, span);
  return cursor.named({ name, ...(byReference && { byReference }), ...(dimensions > 0 && { dimensions }) }, span);
}

/** `keys.cc[7]`. */
function readBinding(cursor: Cursor): Pick<VariableDeclaration, 'binding'> {
  const { kind, value, start } = cursor.token;
  if (kind !== 'name' || !value.endsWith('.cc')) cursor.expected('a controller, as in `from midi.cc[7]`');
  const end = cursor.advance().end - '.cc'.length;
  cursor.expect('[', 'and the number of the controller');
  const binding = { port: value.slice(0, -'.cc'.length), controller: readNumber(cursor, CONTROLLER) };
  cursor.expect(']', 'after the controller');
  return { binding: cursor.named(binding, { source: cursor.source, start, end }) };
}

function readVariables(cursor: Cursor, first: number, role: VariableDeclaration['role']): Declaration {
  const { names, type } = parseTypedNames(cursor, role === 'var' ? 'the variable' : `the ${role}`);
  if (role === 'var' && cursor.sees('=')) cursor.fail('a `var` has no first value; write `cell`, or use `const`');
  if (role === 'input' && cursor.sees('=') && names.some(({ dimensions }) => dimensions > 0)) {
    cursor.fail('a family of inputs has no usual value; leave it out');
  }
  const start = cursor.accept('=') ? { initial: parseExpression(cursor, 'first value') } : {};
  const learned = role === 'input' && cursor.accept('from') ? readBinding(cursor) : {};
  const at = cursor.originFrom(first);
  const variables = names.map(({ name, span, dimensions }) =>
    cursor.named({ name, role, dimensions, type, ...start, ...learned, at }, span),
  );
  // A conflict or a hover quotes just the variable that it is about.
  for (const variable of variables.length > 1 ? variables : [])
    variable.at = { ...at, text: printVariables([variable]) };
  return { kind: 'variables', variables, at };
}

function readPort(cursor: Cursor, first: number): Declaration {
  const { name, span } = cursor.newName('the port');
  cursor.expect(':', `and \`in\` or \`out\`, as in \`port ${name}: in\``);
  const direction = cursor.accept('in') ? 'in' : cursor.accept('out') ? 'out' : cursor.expected('`in` or `out`');
  const channels: number[] = [];
  if (direction === 'in' && (cursor.accept('channel') || cursor.accept('channels'))) {
    do channels.push(readNumber(cursor, CHANNEL));
    while (cursor.accept(','));
  }
  const at = cursor.originFrom(first);
  return {
    kind: 'port',
    port: cursor.named({ name, direction, ...(channels.length > 0 && { channels }), at }, span),
    at,
  };
}

export const DECLARATION_BOXES: readonly DeclarationBox[] = [
  {
    name: 'main',
    slug: 'main',
    role: 'head',
    category: 'Structure',
    template: 'main',
    usage: ['main'],
    summary: 'The start of the piece: what is wired from it runs in unit 0.',
    details: 'A box that no wire leads to from `main` or a `def` does nothing.',
    keywords: ['start', 'loadbang'],
    read: (cursor, first) => ({ kind: 'main', body: nothing(), at: cursor.originFrom(first) }),
  },
  {
    name: 'def',
    slug: 'def',
    role: 'head',
    category: 'Structure',
    template: 'def Name',
    usage: ['def Answer', 'def Voice(i, var pitch)', 'def Fill(var notes[])'],
    summary: 'Names what is wired from it, so that a box with that name runs it.',
    details: 'A plain parameter gets a value. A `var` parameter gets the variable itself, and `var notes[]` a family.',
    keywords: ['definition', 'subpatch', 'abstraction', 'function'],
    read(cursor, first) {
      const { name, span } = cursor.newName('the definition');
      const parameters = cursor.accept('(') ? cursor.list(')', 'after the parameter', () => readParameter(cursor)) : [];
      const at = cursor.originFrom(first);
      return { kind: 'def', definition: cursor.named({ name, parameters, body: nothing(), at }, span), at };
    },
  },
  {
    name: 'var',
    slug: 'var',
    role: 'declaration',
    category: 'Declarations',
    template: 'var pitch: 0..127',
    usage: ['var x, y: 0..127', 'var done: bool', 'var chord: set of 0..127', 'var v[], link[,]: int'],
    summary: 'Declares variables. What is told of them is forgotten when the unit ends.',
    details: '`v[]` is a family with one index, of any size and sign; `link[,]` has two.',
    keywords: ['variable', 'family', 'array'],
    read: (cursor, first) => readVariables(cursor, first, 'var'),
  },
  {
    name: 'cell',
    slug: 'cell',
    role: 'declaration',
    category: 'Declarations',
    template: 'cell step: 0..15 = 0',
    usage: ['cell step: 0..15 = 0'],
    summary: 'Declares a variable that keeps its value from unit to unit, until `:=` changes it.',
    keywords: ['memory', 'state', 'counter'],
    read: (cursor, first) => readVariables(cursor, first, 'cell'),
  },
  {
    name: 'input',
    slug: 'input',
    role: 'declaration',
    category: 'Declarations',
    template: 'input pedal: bool',
    usage: ['input pedal: bool', 'input level: 0..100 = 80', 'input level: 0..100 from midi.cc[7]'],
    summary: 'Declares a value that comes from outside: a control, OSC or a MIDI knob.',
    details:
      'In a unit where it is not given, it has the value after `=`, or else is unknown. `from` spreads a controller over its range.',
    keywords: ['inlet', 'osc', 'learn'],
    read: (cursor, first) => readVariables(cursor, first, 'input'),
  },
  {
    name: 'const',
    slug: 'const',
    role: 'declaration',
    category: 'Declarations',
    template: 'const n = 4',
    usage: ['const n = 4', 'const chord = {C4, E4, G4}', 'const steps = [4, 3, 5]'],
    summary: 'Names a number, truth value, set or list that never changes.',
    details: '`--set n=8` on the command line replaces it.',
    keywords: ['constant'],
    read(cursor, first) {
      const { name, span } = cursor.newName('the constant');
      cursor.expect('=', `after \`const ${name}\``);
      const value = parseExpression(cursor, 'value');
      const at = cursor.originFrom(first);
      return { kind: 'const', constant: cursor.named({ name, value, at }, span), at };
    },
  },
  {
    name: 'port',
    slug: 'port',
    role: 'declaration',
    category: 'Declarations',
    template: 'port keys: in',
    usage: ['port keys: in', 'port pads: in channel 10, 11', 'port synth: out'],
    summary: 'Names a MIDI port, which you map to a device.',
    details:
      'An input `keys` gives `keys.on`, `keys.pitch` and the rest, as `midi` does. `play(C4, port: synth)` uses an output.',
    keywords: ['midi', 'device', 'notein'],
    read: readPort,
  },
  {
    name: 'property',
    slug: 'property',
    role: 'declaration',
    category: 'Declarations',
    template: 'property sounds = eventually 60 in played',
    usage: ['property apart = always not (low = high)'],
    summary: 'States something about every run, for the checker to prove or refute.',
    keywords: ['check', 'always', 'eventually', 'prove'],
    read(cursor, first) {
      const { name, span } = cursor.newName('the property');
      cursor.expect('=', `after \`property ${name}\``);
      const formula = parseFormula(cursor);
      const at = cursor.originFrom(first);
      return { kind: 'property', property: cursor.named({ name, formula, at }, span), at };
    },
  },
  {
    name: 'use',
    slug: 'use',
    role: 'declaration',
    category: 'Declarations',
    template: 'use "other.talea"',
    usage: ['use "voices.talea"'],
    summary: 'Lets this patch call the definitions of another patch or text model.',
    details: 'The path starts at the folder of this file. The `main` of the other file does not run.',
    keywords: ['import', 'include', 'library', 'abstraction'],
    read: (cursor, first) => ({
      kind: 'use',
      text: readQuoted(cursor, 'use "voices.talea"'),
      at: cursor.originFrom(first),
    }),
  },
];
