import type { VariableType } from '../tree/expression.ts';
import { midiDeclarations } from '../tree/midi-inputs.ts';
import type { Model, VariableDeclaration } from '../tree/model.ts';
import type { InputValue } from '../tree/unit.ts';
import type { OscMessage, OscValue } from './packet.ts';

export type InputReading = { name: string; value: InputValue } | { refusal: string };

/** Among a unit's inputs, it marks a variable or cell that is set from outside. */
export const VARIABLE = '=';

const declarationsOf = new WeakMap<Model, Map<string, VariableDeclaration>>();

export function findDeclaration(model: Model, name: string): VariableDeclaration | undefined {
  let declarations = declarationsOf.get(model);
  if (!declarations) {
    declarations = new Map([...midiDeclarations(model.ports), ...model.variables].map((found) => [found.name, found]));
    declarationsOf.set(model, declarations);
  }
  return declarations.get(name.normalize());
}

export function memberName(name: string, indexes: readonly (number | string)[]): string {
  return indexes.length > 0 ? `${name}[${indexes.join(',')}]` : name;
}

export function isIndex(text: string): boolean {
  return /^(0|-?[1-9]\d{0,9})$/.test(text);
}

/** Ints and floats are alike: Pd has only floats. A `bool` with no value is a bang. */
export function toInputValue(type: VariableType, values: readonly OscValue[]): InputValue | undefined {
  const numbers = values.map((value) => (typeof value === 'string' ? Number.NaN : Number(value)));
  const whole = (value: number): number => Math.round(value) || 0;
  if (type.kind === 'bool' && (values.length === 0 || values[0] === 'bang')) return true;
  if (!numbers.every(Number.isFinite)) return undefined;
  if (type.kind === 'set') return numbers.map(whole);
  if (numbers.length !== 1) return undefined;
  if (type.kind === 'bool') return numbers[0] !== 0;
  return type.kind === 'real' ? numbers[0] : whole(numbers[0]);
}

/** As `readSetting`, but for inputs alone. */
export function readInput(model: Model, message: OscMessage): InputReading {
  const reading = readSetting(model, message);
  const isVariable = 'name' in reading && reading.name.startsWith(VARIABLE);
  return isVariable ? { refusal: `${reading.name.slice(1)} is not an input, so it cannot be set` } : reading;
}

/** `/key 60`, `/chord 60 64 67`, and for a family `/fader/2 0.5` or `/fader 2 0.5`. */
export function readSetting(model: Model, { address, values }: OscMessage): InputReading {
  const [name = '', ...inPath] = address.split('/').filter(Boolean);
  const declaration = findDeclaration(model, name);
  if (!declaration) return { refusal: `there is no input ${name}` };
  const fromValues = Math.max(0, declaration.dimensions - inPath.length);
  const indexes = [...inPath, ...values.slice(0, fromValues).map(String)];
  if (indexes.length !== declaration.dimensions || !indexes.every(isIndex)) {
    return { refusal: `${name} takes ${declaration.dimensions || 'no'} whole-number indexes` };
  }
  const value = toInputValue(declaration.type, values.slice(fromValues));
  if (value === undefined)
    return { refusal: `${name} takes ${declaration.type.kind === 'set' ? 'numbers' : 'one number'}` };
  return { name: (declaration.role === 'input' ? '' : VARIABLE) + memberName(declaration.name, indexes), value };
}
