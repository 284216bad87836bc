import { addTo } from '../../../compiler/grouping.ts';
import type { TracedTell } from '../../../runtime/tree/trace.ts';
import { placeKey } from './branch-names.ts';

export interface Tellers {
  /** The tells that spoke of the member. */
  direct: TracedTell[];
  /** The tells that reach it through other variables, the nearest first. */
  linked: TracedTell[];
}

function distinct(tells: readonly TracedTell[]): TracedTell[] {
  return [...new Map(tells.map((tell) => [`${placeKey(tell.at)} ${tell.refused}`, tell])).values()];
}

export function tellersOf(member: string, tells: readonly TracedTell[]): Tellers {
  const byVariable = new Map<string, TracedTell[]>();
  for (const tell of tells) for (const variable of tell.variables) addTo(byVariable, variable, tell);
  const direct = byVariable.get(member) ?? [];
  const reached = new Set(direct.filter(({ refused }) => !refused));
  for (const tell of reached) {
    for (const variable of tell.variables) {
      for (const other of byVariable.get(variable) ?? []) if (!other.refused) reached.add(other);
      byVariable.delete(variable);
    }
  }
  return {
    direct: distinct(direct),
    linked: distinct([...reached].filter(({ variables }) => !variables.includes(member))),
  };
}
