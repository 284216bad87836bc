import type { Expression } from '../../runtime/tree/expression.ts';
import type { Definition, Parameter } from '../../runtime/tree/model.ts';
import type { Process, ProcessOf } from '../../runtime/tree/process.ts';
import { boundName, expressionsOf, weightsOf } from '../../runtime/tree/process-parts.ts';
import { freeNames } from '../../runtime/tree/subexpressions.ts';
import { nothing } from '../catalogue/process-box.ts';
import type { Report } from '../diagnostics/report.ts';
import { grown, NONE } from '../grouping.ts';
import { LIMITS } from '../limits.ts';
import { type Node, originOf } from '../patch/node.ts';
import { formWithin, setBody, together } from '../syntax/head.ts';
import { NESTED_TOO_DEEP } from '../syntax/process.ts';
import { type Forms, withParts } from './forms.ts';

/** The names bound above a point, innermost first, each as the parameter that could carry it further. */
export interface Scope {
  parameter: Parameter;
  outer?: Scope;
}

/** The boxes below a head, or below a shared box, as far as the next shared boxes. */
export interface Segment {
  root: Node;
  /** The definition that a shared box becomes; a head has none. */
  definition?: Definition;
  /** The names that a shared box's definition reads and does not bind. */
  free?: Set<string>;
  /** The wires that lead into it, as calls that still lack their arguments. */
  callers: { call: ProcessOf<'call'>; from: Segment; scope?: Scope }[];
}

export function lookUp(scope: Scope | undefined, name: string): Parameter | undefined {
  let found = scope;
  while (found && found.parameter.name !== name) found = found.outer;
  return found?.parameter;
}

/** The scope below a head. Gathers into `free` what the head reads from beyond `scope`. */
function scopeBelow(head: Process, scope: Scope | undefined, free?: Set<string>): Scope | undefined {
  let inner = scope;
  for (let form: Process | undefined = head; form; form = formWithin(form)) {
    if (free) noteFree(expressionsOf(form), inner, free);
    const name = boundName(form);
    if (name !== undefined) inner = { parameter: parameterFor(form, name), outer: inner };
  }
  if (free) noteFree(weightsOf(head), inner, free);
  return inner;
}

function noteFree(expressions: readonly Expression[], scope: Scope | undefined, free: Set<string>): void {
  for (const expression of expressions) {
    for (const name of freeNames(expression)) if (!lookUp(scope, name)) free.add(name);
  }
}

function parameterFor(form: Process, name: string): Parameter {
  if (form.kind !== 'local') return { name };
  return { name, byReference: true, ...(form.dimensions > 0 && { dimensions: form.dimensions }) };
}

/**
 * Follows the wires down from each head. A box that several wires start is lowered once, as a definition that
 * each wire calls: that keeps sharing linear, and turns a loop of wires into recursion.
 */
export class Segments {
  readonly shared = new Map<Node, Segment>();
  /** Every name that is bound anywhere. Only these can have to travel along a wire. */
  readonly bound = new Set<string>();
  private pending: Segment[] = [];
  private owner = '';

  constructor(
    private readonly forms: Forms,
    private readonly report: Report,
    /** The names that definitions already have. */
    private readonly taken: Set<string>,
  ) {}

  /** Gives a head's body, and the definitions of the shared boxes that it is the first to reach. */
  lowerHead(root: Node, name: string, parameters: readonly Parameter[]): { body: Process; definitions: Definition[] } {
    let scope: Scope | undefined;
    for (const parameter of parameters) scope = { parameter, outer: scope };
    this.owner = name;
    this.pending = [];
    const body = together(
      this.partsOf(root, { root, definition: undefined, free: undefined, callers: NONE }, scope, 1),
    );
    const definitions: Definition[] = [];
    // The list grows while it is walked.
    for (const segment of this.pending) {
      const { root: box, definition } = segment;
      if (!definition) continue;
      definition.body = isWhen(box)
        ? together(this.partsOf(box, segment, undefined, 1))
        : this.whole(box, segment, undefined, 1);
      definitions.push(definition);
    }
    return { body, definitions };
  }

  private partsOf(node: Node, segment: Segment, scope: Scope | undefined, depth: number): Process[] {
    let parts: Process[] = [];
    for (const { to } of node.starts) {
      const isShared = to.entries > 1 && to.starts.length > 0;
      parts = grown(parts, isShared ? this.share(to, segment, scope) : this.whole(to, segment, scope, depth));
    }
    return parts;
  }

  private whole(node: Node, segment: Segment, scope: Scope | undefined, depth: number): Process {
    if (depth > LIMITS.processDepth) {
      this.report.error(NESTED_TOO_DEEP, originOf(node));
      return nothing();
    }
    const head = this.forms.head(node);
    const inner = scopeBelow(head, scope, segment.free);
    return withParts(head, node.starts, this.partsOf(node, segment, inner, depth + 1));
  }

  private share(node: Node, from: Segment, scope: Scope | undefined): Process {
    const segment = this.shared.get(node) ?? this.open(node);
    const name = segment.definition?.name ?? '';
    const call: ProcessOf<'call'> = { kind: 'call', name, arguments: [], at: { text: name } };
    segment.callers = grown(segment.callers, { call, from, scope });
    for (let above = scope; above; above = above.outer) this.bound.add(above.parameter.name);
    if (!isWhen(node)) return call;
    // A choice must see the `when` of its branch, so each wire gets the condition, and they share what is below it.
    const head = this.forms.head(node);
    scopeBelow(head, scope, from.free);
    setBody(head, call);
    return head;
  }

  private open(root: Node): Segment {
    let name = `${this.owner.slice(0, 100)}_${root.box.id.slice(0, 40).replace(/[^A-Za-z0-9]/g, '_')}`;
    if (this.taken.has(name)) name += `_${this.shared.size}`;
    while (this.taken.has(name)) name += '_';
    this.taken.add(name);
    const definition = { name, parameters: [], body: nothing(), at: root.source.originAt(0, `def ${name}`) };
    const segment: Segment = { root, definition, free: new Set(), callers: NONE };
    this.shared.set(root, segment);
    this.pending.push(segment);
    return segment;
  }
}

function isWhen({ reading }: Node): boolean {
  return reading.role === 'process' && reading.process.kind === 'when';
}
