import { compileText } from '../../../compiler/compile.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';

export function modelOf(text: string) {
  const { model, diagnostics } = compileText(text);
  if (!model) throw new Error(`${diagnostics.map(({ message }) => message).join('\n')}\n${text}`);
  return model;
}

export function machineOf(text: string, options = {}) {
  return createMachine(modelOf(text), { seed: 1, ...options });
}

/** Steps a machine, and gives each unit's result with its store and its pitches. */
export function steps(machine, units: number, inputs = []) {
  return Array.from({ length: units }, (_, unit) => {
    const result = machine.step(inputs[unit]);
    return { ...result, store: machine.store(), pitches: result.notes.map(({ pitch }) => pitch) };
  });
}

export function play(text: string, units = 1, options = {}, inputs = []) {
  return steps(machineOf(text, options), units, inputs);
}

/** The pitches of each unit, as one line: `60 . 62,64`. */
export function tune(units): string {
  return units.map(({ pitches }) => pitches.join() || '.').join(' ');
}
