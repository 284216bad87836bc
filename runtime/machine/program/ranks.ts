import type { Procedure } from './program.ts';

/** Unfolding can double the text at each call; past this size, places are allowed to coincide. */
const LARGEST_SIZE = 2 ** 36;

/** The nodes that can be reached, each after all that it leads to (or that led back to it). Without recursion. */
function postOrder<Node>(start: Node, leadsTo: (node: Node) => readonly Node[], seen: Set<Node>): Node[] {
  const order: Node[] = [];
  if (seen.has(start)) return order;
  seen.add(start);
  const stack = [{ node: start, edges: leadsTo(start), next: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const node = top.edges[top.next++];
    if (node === undefined) {
      order.push(top.node);
      stack.pop();
    } else if (!seen.has(node)) {
      seen.add(node);
      stack.push({ node, edges: leadsTo(node), next: 0 });
    }
  }
  return order;
}

/** Groups of definitions that call each other, callees before callers (Kosaraju). */
function circles(main: Procedure, callees: (procedure: Procedure) => Procedure[]): Procedure[][] {
  const reached = postOrder(main, callees, new Set());
  const callers = new Map(reached.map((procedure): [Procedure, Procedure[]] => [procedure, []]));
  for (const caller of reached) for (const callee of callees(caller)) callers.get(callee)?.push(caller);
  const seen = new Set<Procedure>();
  const groups = reached.reverse().map((procedure) => postOrder(procedure, (node) => callers.get(node) ?? [], seen));
  return groups.filter((group) => group.length > 0).reverse();
}

/**
 * Numbers the forms in the order of the text, as if each call were replaced by its definition. A recursion folds
 * back onto its first call. Processes that earlier units left over start in this order.
 */
export function assignRanks(main: Procedure): void {
  const callees = ({ forms }: Procedure): Procedure[] => forms.flatMap(({ callee }) => callee ?? []);
  const sizes = new Map<Procedure, number>();
  for (const group of circles(main, callees)) {
    let size = 0;
    let recursive = false;
    for (const form of group.flatMap(({ forms }) => forms)) {
      form.rank = size++;
      const { callee } = form;
      const unfolded = callee && sizes.get(callee);
      if (callee && unfolded === undefined) recursive = true;
      if (unfolded === undefined) continue;
      form.shift = size;
      size = Math.min(size + unfolded, LARGEST_SIZE);
    }
    for (const procedure of group) {
      sizes.set(procedure, size);
      procedure.recursive = recursive;
    }
  }
}
