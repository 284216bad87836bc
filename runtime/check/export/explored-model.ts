import type { LetteredGraph } from '../graph/product.ts';
import type { Logic, Temporal } from '../logic/temporal.ts';

/** All the runs of a model, with what another checker should ask of them. Texts are for comments only. */
export interface ExploredModel extends LetteredGraph {
  logic: Logic;
  /** The node that a unit with a conflict leads to, if any does. */
  conflictNode: number | undefined;
  atomTexts: string[];
  properties: { name: string; text: string; formula: Temporal }[];
  notes: string[];
}

/** The pending `*` that some unit puts off. */
export function debtsOf({ graph }: LetteredGraph): number[] {
  return [...new Set(graph.labels.flatMap(({ debts }) => debts))];
}

/** A user's text on one line, with nothing that could end a comment or join the next line to it. */
export function asComment(text: string): string {
  return text
    .replace(/[\s\p{Cc}\\]+/gu, ' ')
    .replaceAll('*/', '* /')
    .replaceAll('??', '? ?');
}
