import type { IntVariable } from './int-variable.ts';
import type { Propagator } from './propagator.ts';
import type { Store } from './store.ts';

/** Variables that are not yet fixed and that constraints tie together. The rest of the store cannot affect them. */
export interface Component {
  variables: IntVariable[];
  propagators: Propagator[];
}

/** Everything that is linked to the seeds, nearest first. */
export function componentOf(store: Store, seeds: readonly IntVariable[]): Component {
  store.visit++;
  return spread(store, seeds);
}

/** The separate components around the seeds. A fixed seed stands for the constraints that it is in. */
export function componentsAround(store: Store, seeds: readonly IntVariable[]): Component[] {
  store.visit++;
  return seeds.map((seed) => spread(store, [seed])).filter(({ variables }) => variables.length > 0);
}

function spread(store: Store, seeds: readonly IntVariable[]): Component {
  const { visit } = store;
  const reached: IntVariable[] = [];
  const propagators: Propagator[] = [];
  const reach = (variable: IntVariable): void => {
    if (variable.links === undefined || variable.links.visitedAt === visit) return;
    variable.links.visitedAt = visit;
    reached.push(variable);
  };
  seeds.forEach(reach);
  for (const { links } of reached) {
    for (let i = 0; links !== undefined && i < links.count; i++) {
      const propagator = links.propagators[i];
      if (propagator.visitedAt === visit || propagator.retired) continue;
      propagator.visitedAt = visit;
      propagators.push(propagator);
      for (const variable of propagator.variables) if (!variable.fixed) reach(variable);
    }
  }
  store.work += propagators.length >> 2;
  return { variables: reached.filter((variable) => !variable.fixed), propagators };
}
