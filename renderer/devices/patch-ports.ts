import type { ClockPort, Direction } from '../../host/protocol/devices.ts';
import { DEFAULT_INPUT_PORT } from '../../runtime/tree/midi-inputs.ts';
import type { Model, VariableDeclaration } from '../../runtime/tree/model.ts';
import { useDocument } from '../document/store.ts';

export const CLOCK_PORT: ClockPort = '(clock)';

export interface PatchPort {
  name: string;
  channels?: readonly number[];
}

let lastModel: { identity: unknown; model: Model } | undefined;

/** The open patch's latest model that compiled, so that the lists do not empty while a box is half typed. */
export function useLastModel(): Model | undefined {
  return useDocument(({ compilation: { model }, identity }) => {
    if (model) lastModel = { identity, model };
    return lastModel?.identity === identity ? lastModel?.model : undefined;
  });
}

/** The default port has one name in both directions. */
export function portsOf(model: Model | undefined, direction: Direction): PatchPort[] {
  const declared = model?.ports.filter((port) => port.direction === direction) ?? [];
  return declared.some(({ name }) => name === DEFAULT_INPUT_PORT)
    ? declared
    : [{ name: DEFAULT_INPUT_PORT }, ...declared];
}

/** The inputs that one number can give. */
export function plainInputsOf(model: Model | undefined): VariableDeclaration[] {
  const inputs = model?.variables.filter(({ role }) => role === 'input') ?? [];
  return inputs.filter(({ dimensions, type }) => dimensions === 0 && type.kind !== 'set');
}
