import { readFileSync } from 'node:fs';
import { compileFile } from '../../compiler/compile.ts';
import { formatDiagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import type { CheckOptions } from '../../runtime/check/answers.ts';
import { checkFormulas } from '../../runtime/check/verdicts.ts';
import type { MachineOptions } from '../../runtime/machine/contract.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { Inputs } from '../../runtime/tree/unit.ts';
import { ROOT } from '../peers/talea.ts';

export const pathOf = (name: string) => `${ROOT}/patches/${name}.talea`;
export const textOf = (name: string) => readFileSync(pathOf(name), 'utf8');

/** A shipped patch, which must compile without a word. `change` spoils its text, to show that a test can fail. */
export function shipped(name: string, change?: [from: string, to: string]): Model {
  const text = textOf(name);
  if (change && !text.includes(change[0])) throw new Error(`${name} has no "${change[0]}"`);
  const load = (file: string) => ({ file, text: textOf(file.replace('.talea', '')) });
  const { model, diagnostics } = compileFile(change ? text.replace(...change) : text, { file: `${name}.talea`, load });
  if (!model || diagnostics.length > 0) throw new Error(diagnostics.map((one) => formatDiagnostic(one)).join('\n'));
  return model;
}

/** A run in which any conflict or warning throws. */
export function perform(model: Model, options: MachineOptions = {}) {
  const machine = createMachine(model, options);
  const step = (inputs?: Inputs) => {
    const result = machine.step(inputs);
    const [problem] = [...result.conflicts, ...result.warnings];
    if (problem) throw new Error(`unit ${result.unit}: ${problem.message}`);
    return result;
  };
  /** The notes of so many units, each with its unit. */
  const run = (units: number, inputsAt: (unit: number) => Inputs = () => ({})) =>
    Array.from({ length: units }, () => step(inputsAt(machine.unit))).flatMap(({ unit, notes }) =>
      notes.map((note) => ({ unit, ...note })),
    );
  return { machine, step, run };
}

export function strike(pitch: number, velocity = 100): Inputs {
  return {
    'midi.on': [pitch],
    'midi.held': [pitch],
    'midi.pitch': pitch,
    'midi.velocity': velocity,
    [`midi.velocities[${pitch}]`]: velocity,
  };
}

export function verdictsOf(model: Model, options?: CheckOptions) {
  const verdicts = checkFormulas(
    model,
    model.properties.map(({ formula }) => formula),
    options,
  );
  return Object.fromEntries(model.properties.map(({ name }, index) => [name, verdicts[index]]));
}

/** Seeded whole numbers below a bound. */
export function dice(seed: number) {
  let state = seed;
  return (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
