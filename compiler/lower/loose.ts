import type { Process } from '../../runtime/tree/process.ts';
import { nothing } from '../catalogue/process-box.ts';
import type { LoosePart } from '../check/model.ts';
import type { Report } from '../diagnostics/report.ts';
import { tabName } from '../patch/facts.ts';
import { type Node, originOf } from '../patch/node.ts';
import type { Tab } from '../patch/patch.ts';
import { namesGivenBy } from '../patch/vocabulary.ts';
import { Forms, withParts } from './forms.ts';
import type { Graph } from './graph.ts';

/** Below this depth, loose boxes are checked as if they began a group of their own. */
const DEEPEST = 200;

/** Lowers the boxes that never run, each once, so that their mistakes and names can be found too. */
export function lowerLoose({ nodes, loose }: Graph, report: Report): LoosePart[] {
  if (loose.length === 0) return [];
  // A loose box may be about to be wired below the box that binds its names.
  for (const { reading } of nodes.all) {
    if (reading.role === 'process') for (const name of namesGivenBy(reading)) report.brokenNames.add(name);
  }
  const forms = new Forms(report);
  const lowered = new Set<Node>();
  const lower = (node: Node, depth: number): Process => {
    if (node.live || lowered.has(node) || depth > DEEPEST) return nothing();
    lowered.add(node);
    return withParts(
      forms.head(node),
      node.starts,
      node.starts.map(({ to }) => lower(to, depth + 1)),
    );
  };
  const owners = new Map<Tab, string>();
  const started = new Set(loose.flatMap((node) => node.starts.map(({ to }) => to)));
  const parts: LoosePart[] = [];
  for (const node of [...loose.filter((node) => !started.has(node)), ...started]) {
    if (node.live || lowered.has(node)) continue;
    const owner = owners.get(node.tab) ?? tabName(node.tab);
    owners.set(node.tab, owner);
    if (node.reading.role !== 'value') parts.push({ owner, process: lower(node, 0) });
    else if (node.wiresOut === 0) parts.push({ owner, expression: forms.value(node), at: originOf(node) });
  }
  return parts;
}
