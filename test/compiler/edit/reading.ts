import type { Patch } from '../../../compiler/patch/patch.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { modelOf } from '../models.ts';

export const textsOf = (patch: Patch, tab = 0) => patch.tabs[tab].boxes.map(({ text }) => text);

/** In order, by the texts of their boxes: `sum.1>play(60)`. */
export function wiresOf(patch: Patch, tab = 0): string[] {
  const end = (id: string, port: number) =>
    patch.tabs[tab].boxes.find((box) => box.id === id)?.text + (port ? `.${port}` : '');
  return patch.tabs[tab].wires.map(({ from, outlet, to, inlet }) => `${end(from, outlet)}>${end(to, inlet)}`);
}

/** The pitches of each of the first units. */
export function musicOf(patch: Patch, units = 7): number[][] {
  const machine = createMachine(modelOf(patch));
  return Array.from({ length: units }, () =>
    machine
      .step()
      .notes.map(({ pitch }) => pitch)
      .sort((a, b) => a - b),
  );
}

export function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) for (const part of Object.values(Object.freeze(value))) frozen(part);
  return value;
}
