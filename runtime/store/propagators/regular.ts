import type { IntVariable } from '../int-variable.ts';
import { ANY_CHANGE, Propagator } from '../propagator.ts';
import type { Store } from '../store.ts';
import type { Rule } from '../terms/global.ts';
import { keepOnly } from './supports.ts';

export interface Step {
  from: number;
  item: number;
  to: number;
}

/** Several steps may leave a state on the same item. */
export interface Automaton {
  steps: readonly Step[];
  start: number;
  isEnd(state: number): boolean;
}

/** For each place, the steps that lie on some way from the start to an end; nothing if there is no way. */
function usableSteps(
  { steps, start, isEnd }: Automaton,
  length: number,
  allows: (place: number, item: number) => boolean,
): Step[][] | undefined {
  const layers: Step[][] = [];
  let states = new Set([start]);
  for (let place = 0; place < length; place++) {
    layers.push(steps.filter(({ from, item }) => states.has(from) && allows(place, item)));
    states = new Set(layers[place].map(({ to }) => to));
  }
  states = new Set([...states].filter(isEnd));
  if (states.size === 0) return undefined;
  for (let place = length - 1; place >= 0; place--) {
    layers[place] = layers[place].filter(({ to }) => states.has(to));
    states = new Set(layers[place].map(({ from }) => from));
  }
  return layers;
}

/** The items spell a word that the automaton accepts. */
class Regular extends Propagator {
  constructor(
    variables: IntVariable[],
    private readonly offsets: readonly number[],
    private readonly automaton: Automaton,
  ) {
    super(variables, ANY_CHANGE);
    this.costly = true;
  }

  propagate(store: Store): boolean {
    const { variables, offsets, automaton } = this;
    store.work += (variables.length * automaton.steps.length) >> 2;
    const allows = (place: number, item: number): boolean =>
      Number.isInteger(item) && variables[place].has(item - offsets[place]);
    const layers = usableSteps(automaton, variables.length, allows);
    if (!layers) return false;
    return layers.every((steps, i) => keepOnly(variables[i], new Set(steps.map(({ item }) => item - offsets[i]))));
  }
}

export function regularRule(automaton: Automaton): Rule {
  return {
    admits: (values) =>
      usableSteps(automaton, values.length, (place, item) => (values[place] ?? item) === item) !== undefined,
    propagator: (variables, offsets) => new Regular(variables, offsets, automaton),
  };
}
