import type { Machine } from '../machine/contract.ts';
import type { VariableDeclaration } from '../tree/model.ts';
import type { InputValue } from '../tree/unit.ts';

/** An input that follows a controller. */
export interface BoundKnob {
  input: string;
  /** The controller's own input, such as `keys.cc[7]`. */
  source: string;
  convert(position: number): InputValue;
}

/** A knob sweeps an integer's whole range, a real from 0 to 1, and turns a `bool` on half-way. */
export function boundKnobs(variables: readonly VariableDeclaration[], machine: Pick<Machine, 'range'>): BoundKnob[] {
  return variables.flatMap(({ name, type, binding }) => {
    if (!binding) return [];
    const { min, max } = machine.range(name) ?? { min: 0, max: 127 };
    const convert = (position: number): InputValue => {
      if (type.kind === 'bool') return position >= 64;
      return type.kind === 'real' ? position / 127 : min + Math.round((position * (max - min)) / 127);
    };
    return { input: name, source: `${binding.port}.cc[${binding.controller}]`, convert };
  });
}

export function applyKnobs(knobs: readonly BoundKnob[], inputs: Record<string, InputValue>): void {
  for (const { input, source, convert } of knobs) {
    const position = inputs[source];
    if (typeof position === 'number') inputs[input] = convert(position);
  }
}
