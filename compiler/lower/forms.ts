import type { Expression } from '../../runtime/tree/expression.ts';
import { grouped } from '../../runtime/tree/numerals.ts';
import type { Process, ProcessOf } from '../../runtime/tree/process.ts';
import { nothing } from '../catalogue/process-box.ts';
import type { Report } from '../diagnostics/report.ts';
import { addTo } from '../grouping.ts';
import { LIMITS } from '../limits.ts';
import { type Link, type Node, originOf } from '../patch/node.ts';
import { printHead } from '../print/process.ts';
import { type BoxReading, parseBox } from '../syntax/box.ts';
import { HOLE, TOO_DEEP } from '../syntax/expression.ts';
import { setBody, together } from '../syntax/head.ts';

const TOO_LARGE = `with its shared boxes written out, the patch has more than ${grouped(LIMITS.tokens)} words and signs, which is the limit; name a shared value with \`let\``;

/** Makes tree nodes from boxes, with the values that are wired into them. No two uses of a box share a node. */
export class Forms {
  private readonly sizes = new Map<Node, number>();
  private budget: number = LIMITS.tokens;

  constructor(private readonly report: Report) {}

  /** The form of a process box, with no bodies yet. A box that cannot be read stands as a `when` with its text. */
  head(node: Node): Process {
    const reading = this.affords(node) ? this.read(node) : undefined;
    if (reading?.role !== 'process') {
      return { kind: 'when', guard: { kind: 'truth', value: true }, body: nothing(), at: originOf(node) };
    }
    if (node.values.length > 0) reading.process.at.text = printHead(reading.process);
    return reading.process;
  }

  value(node: Node): Expression {
    return this.affords(node) ? this.valueOf(node) : { kind: 'name', name: HOLE };
  }

  private valueOf(node: Node): Expression {
    const reading = this.read(node);
    if (reading.role === 'value') return reading.expression;
    const name = node.reading.role === 'broken' && node.box.text.trim() ? node.box.text : HOLE;
    this.report.brokenNames.add(name);
    return { kind: 'name', name };
  }

  private readonly wiredValue = (link: Link | undefined): Expression | undefined => link && this.valueOf(link.from);

  private read(node: Node): BoxReading {
    const { reading, source, vocabulary } = node;
    if (reading.role === 'broken' || (node.values.length === 0 && !node.lowered)) {
      node.lowered = true;
      return reading;
    }
    const again = parseBox(source, this.report, vocabulary, node.values.map(this.wiredValue));
    if (again.role === 'broken') this.report.error(again.fault.message, originOf(node), again.fault.span);
    return again;
  }

  /** Shared values can double at each step, so a box is measured before it is written out. */
  private affords(node: Node): boolean {
    const size = node.values.length === 0 ? node.reading.size : this.sizeOf(node, 0);
    if (size <= this.budget) {
      this.budget -= size;
      return true;
    }
    this.report.error(Number.isNaN(size) ? TOO_DEEP : TOO_LARGE, originOf(node));
    return false;
  }

  /** Not a number if the values above it are too deep. */
  private sizeOf(node: Node, depth: number): number {
    if (depth > LIMITS.expressionDepth) return Number.NaN;
    let size = this.sizes.get(node);
    if (size !== undefined) return size;
    size = node.reading.size;
    for (const link of node.values) if (link) size += this.sizeOf(link.from, depth + 1);
    if (node.wiresOut > 1) this.sizes.set(node, size);
    return size;
  }
}

/** Gives a head the processes that its wires start: `parts[k]` comes from `links[k]`. */
export function withParts(head: Process, links: readonly Link[], parts: Process[]): Process {
  if (head.kind === 'parallel') return together(parts, head.at);
  if (head.kind !== 'sum' && head.kind !== 'prob') {
    setBody(head, together(parts));
    return head;
  }
  return withBranches(head, links, parts);
}

function withBranches(head: ProcessOf<'sum' | 'prob'>, links: readonly Link[], parts: Process[]): Process {
  const byOutlet = new Map<number, Process[]>();
  for (const [position, { wire }] of links.entries()) addTo(byOutlet, wire.outlet, parts[position]);
  head.branches =
    head.branches.length === 0
      ? [...byOutlet.values()].map((branch) => ({ body: together(branch) }))
      : head.branches.map((branch, outlet) => Object.assign(branch, { body: together(byOutlet.get(outlet) ?? []) }));
  return head;
}
