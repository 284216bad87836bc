import type { Inputs, InputValue } from '../../tree/unit.ts';

/** The ways in which some inputs can be given in one unit. The first gives none of them. */
export interface Axis {
  /** Infinite, or too large to list, for a wide type. */
  size: number;
  at(index: number): Inputs;
}

export const NOTHING: Axis = only({});

export function only(inputs: Inputs): Axis {
  return { size: 1, at: () => inputs };
}

/** Values by their place, so that a wide range need not be listed. */
export interface Values {
  size: number;
  at(index: number): InputValue;
}

export function listed(values: readonly InputValue[]): Values {
  return { size: values.length, at: (index) => values[index] };
}

export function subsetsOf(members: readonly number[]): Values {
  return {
    size: 2 ** members.length,
    at: (index) => members.filter((_, place) => Math.floor(index / 2 ** place) % 2 === 1),
  };
}

export function given(name: string, values: Values): Axis {
  return { size: values.size, at: (index) => ({ [name]: values.at(index) }) };
}

export function oneOf(axes: readonly Axis[]): Axis {
  return {
    size: axes.reduce((total, axis) => total + axis.size, 0),
    at(index) {
      let [place, rest] = [0, index];
      while (rest >= axes[place].size) rest -= axes[place++].size;
      return axes[place].at(rest);
    },
  };
}

export function together(axes: readonly Axis[]): Axis {
  return {
    size: axes.reduce((total, axis) => total * axis.size, 1),
    at(index) {
      const inputs = {};
      let rest = index;
      for (const axis of axes) {
        Object.assign(inputs, axis.at(rest % axis.size));
        rest = Math.floor(rest / axis.size);
      }
      return inputs;
    },
  };
}
