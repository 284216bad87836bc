import { Members } from '../../store/collection.ts';
import { type Family, fitsShape } from '../../store/family.ts';
import type { SetVariable } from '../../store/set-variable.ts';
import type { Inputs, InputValue } from '../../tree/unit.ts';
import type { CellValue } from '../cells.ts';
import type { Core } from '../core.ts';
import { InputError } from '../errors.ts';
import { applyPlain } from '../expression/constraint.ts';
import { knownValue } from '../expression/evaluate.ts';
import type { Form } from '../program/form.ts';
import { describeList, describeType } from './wording.ts';

const MEMBER_NAME = /^(.+?)\[\s*(-?\d+(?:\s*,\s*-?\d+)*)\s*\]$/;

const NO_INDEXES: readonly number[] = [];

export interface Given {
  family: Family;
  indexes: readonly number[];
  value: CellValue;
}

/** `delta[0,60]` as a family's name and indexes. */
export function parseMemberName(name: string): [string, number[]] {
  const match = name.endsWith(']') ? MEMBER_NAME.exec(name) : null;
  return match ? [match[1], match[2].split(',').map((index) => Number(index) + 0)] : [name, []];
}

/** The input in the store's terms, or why it is refused. */
export function readInput({ globals, settable }: Core, name: string, given: InputValue): Given | string {
  const single = globals.family(name);
  if (typeof given === 'number' && single?.shape.role === 'input' && single.shape.dimensions === 0) {
    if (Number.isFinite(given) && fitsShape(single.shape, given))
      return { family: single, indexes: NO_INDEXES, value: given + 0 };
  }
  const isSetting = settable && name.startsWith('=');
  const { 0: familyName, 1: indexes } = parseMemberName(isSetting ? name.slice(1) : name);
  const family = globals.family(familyName);
  if (!family || (family.shape.role !== 'input' && !isSetting)) {
    const { inputNames } = globals;
    const hint = inputNames.length > 0 ? `its inputs are ${describeList(inputNames)}` : 'it declares none';
    return `${familyName} is not an input of the model; ${hint}`;
  }
  const { shape } = family;
  if (indexes.length !== shape.dimensions || !indexes.every(Number.isSafeInteger)) {
    if (shape.dimensions === 0) return `the input ${familyName} takes no index`;
    return `the input ${familyName} is a family: name a member, as in ${familyName}[${new Array(shape.dimensions).fill(0)}]`;
  }
  let value: CellValue | undefined;
  if (Array.isArray(given)) value = given.every(Number.isInteger) ? Members.of(given) : undefined;
  else if (typeof given === 'boolean') value = shape.kind === 'bool' ? +given : undefined;
  else if (Number.isFinite(given)) value = (given as number) + 0;
  if (value !== undefined && fitsShape(shape, value)) return { family, indexes, value };
  return `the input ${name} cannot be ${JSON.stringify(given)?.slice(0, 60)}: its type is ${describeType(shape)}`;
}

export function readInputs(core: Core, inputs: Inputs): Given[] {
  const all: Given[] = [];
  for (const name in inputs) {
    const given = readInput(core, name, inputs[name]);
    if (typeof given === 'string') throw new InputError(given);
    all.push(given);
  }
  return all;
}

/** Between units. */
export function setCells({ cells }: Core, inputs: readonly Given[], main: Form): void {
  for (const { family, indexes, value } of inputs) {
    if (family.shape.role === 'cell') cells.set(family.memberAt(indexes), value, main);
  }
}

/** At the start of a unit. */
export function giveInputs(core: Core, inputs: readonly Given[]): void {
  const { fallbacks, midiSets } = core.globals;
  for (let i = 0; i < inputs.length; i++) give(core, inputs[i]);
  for (let i = 0; i < fallbacks.length; i++) give(core, fallbacks[i]);
  if (midiSets.length > 0) closeMidiSets(core);
}

/** The first value for a variable stands. */
function give({ agenda }: Core, { family, indexes, value }: Given): void {
  const variable = family.memberAt(indexes);
  if (knownValue(variable, agenda) !== undefined) return;
  applyPlain(variable, value, false);
  agenda.wake(variable);
}

export function closeMidiSets({ globals, agenda }: Core): void {
  for (const family of globals.midiSets) {
    const set = family.member(0, 0) as SetVariable;
    set.close();
    agenda.wake(set);
  }
}
