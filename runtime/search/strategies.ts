import type { IntVariable } from '../store/int-variable.ts';
import type { Strategy } from './search.ts';

type VariableOrder = Strategy['variable'];
type ValueOrder = Strategy['value'];

/** Draws a whole number below `count`. */
export type Draw = (count: number) => number;

/** Looking at more open variables than this costs more than a better pick saves. */
const LOOKAHEAD = 256;

export function firstOpen(variables: readonly IntVariable[]): IntVariable | undefined {
  for (let i = 0; i < variables.length; i++) if (!variables[i].fixed) return variables[i];
  return undefined;
}

/** The variable with the fewest values left, so that a dead end shows early. */
function tightest(variables: readonly IntVariable[]): IntVariable | undefined {
  let best: IntVariable | undefined;
  let fewest = Infinity;
  for (let i = 0, seen = 0; i < variables.length && fewest > 2 && seen < LOOKAHEAD; i++) {
    const variable = variables[i];
    if (variable.fixed) continue;
    seen++;
    const { size } = variable;
    if (size >= fewest) continue;
    best = variable;
    fewest = size;
  }
  return best;
}

function middleValue(variable: IntVariable): number {
  return variable.after(Math.floor((variable.min + variable.max) / 2) - 1);
}

export function randomValue(variable: IntVariable, draw: Draw): number {
  for (;;) {
    const value = variable.min + draw(variable.max - variable.min + 1);
    if (variable.has(value)) return value;
  }
}

export function variableOrder(name: string, draw: Draw): VariableOrder {
  if (name !== 'random') return name === 'tightest' ? tightest : firstOpen;
  return (variables) => {
    const open = variables.filter((variable) => !variable.fixed);
    return open.length === 0 ? undefined : open[draw(open.length)];
  };
}

export function valueOrder(name: string, draw: Draw): ValueOrder {
  if (name === 'random') return (variable) => randomValue(variable, draw);
  if (name === 'middle') return middleValue;
  // Stepping from one end of a wide domain would never finish, so a failure there halves it.
  return (variable, again) => {
    if (again && variable.wide) return middleValue(variable);
    return name === 'down' ? variable.max : variable.min;
  };
}

/** For when any solution will do. It starts from the last solution, if the variable has a hint of this `era`. */
export function anySolution(era: number): Strategy {
  return {
    variable: tightest,
    value(variable: IntVariable, again: boolean): number {
      const { links } = variable;
      if (links?.hintedAt === era && variable.has(links.hint)) return links.hint;
      if (!variable.wide) return variable.min;
      return again ? middleValue(variable) : variable.after(Math.min(Math.max(variable.min, 0), variable.max) - 1);
    },
  };
}
