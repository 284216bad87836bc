import type { Machine } from '../machine/contract.ts';
import type { Model, VariableDeclaration } from '../tree/model.ts';
import type { InputValue, Reading } from '../tree/unit.ts';
import type { MinuitNode } from './minuit-server.ts';
import { findDeclaration, isIndex, memberName } from './model-inputs.ts';
import type { OscValue } from './packet.ts';

/** Keeps an answer within one packet. */
const MOST_LISTED = 256;

const MINUIT_TYPES = { int: 'integer', real: 'decimal', bool: 'boolean', set: 'array' } as const;

export interface RunningModel {
  model: Model;
  machine: Machine;
  /** The value that each input was last given, since the store forgets it after one unit. */
  lastGiven: ReadonlyMap<string, InputValue>;
}

/** A running model as Minuit sees it: `/name` for each variable and input, and `/name/0/60` for a member. */
export function findModelNode(running: RunningModel, [name, ...indexes]: readonly string[]): MinuitNode | undefined {
  const { model } = running;
  if (name === undefined) {
    return { children: model.variables.slice(0, MOST_LISTED).map((variable) => variable.name), attributes: {} };
  }
  const declaration = findDeclaration(model, name);
  if (!declaration || indexes.length > declaration.dimensions || !indexes.every(isIndex)) return undefined;
  if (indexes.length < declaration.dimensions) {
    return { children: knownIndexes(running, declaration, indexes), attributes: {} };
  }
  const member = memberName(declaration.name, indexes);
  const range = running.machine.range(declaration.name);
  return {
    attributes: {
      value: toValues(running.lastGiven.get(member) ?? running.machine.store([member])[member]),
      type: [MINUIT_TYPES[declaration.type.kind]],
      service: ['parameter'],
      ...(range && { rangeBounds: [range.min, range.max] }),
      description: [declaration.at.text],
    },
  };
}

function knownIndexes(running: RunningModel, { name }: VariableDeclaration, before: readonly string[]): string[] {
  const prefix = `${name}[${before.map((index) => `${index},`).join('')}`;
  const found = new Set<string>();
  for (const member of [...running.lastGiven.keys(), ...Object.keys(running.machine.store([name]))]) {
    if (member.startsWith(prefix)) found.add(member.slice(prefix.length).split(/[,\]]/)[0]);
    if (found.size >= MOST_LISTED) break;
  }
  return [...found];
}

/** A value that is unknown or only partly known has none. */
function toValues(reading: Reading | InputValue | undefined): OscValue[] {
  if (reading === undefined) return [];
  if (typeof reading !== 'object') return [reading];
  if ('min' in reading) return [];
  return ('has' in reading ? reading.has : reading).slice(0, MOST_LISTED);
}
