import type { Expression } from '../../../runtime/tree/expression.ts';
import type { Model } from '../../../runtime/tree/model.ts';
import type { Process } from '../../../runtime/tree/process.ts';

/** What a model's text says of its links. Values alone cannot tell a link from a small count. */
export interface Clues {
  /** The families whose values reach the first index of a family. */
  indexing: ReadonlySet<string>;
  /** The definitions that call themselves and make sound, as a walk along links does. */
  walkers: ReadonlySet<string>;
}

export const NO_CLUES: Clues = { indexing: new Set(), walkers: new Set() };

/** Neither can be a name in a model. */
const INDEX = '[]';
const SOUND = '♪';

class Graph {
  private readonly edges = new Map<string, Set<string>>();

  link(from: string | undefined, to: string | undefined): void {
    if (from !== undefined && to !== undefined) this.edges.set(from, (this.edges.get(from) ?? new Set()).add(to));
  }

  reachedFrom(start: string): Set<string> {
    const reached = new Set(this.edges.get(start));
    for (const node of reached) for (const next of this.edges.get(node) ?? []) reached.add(next);
    return reached;
  }
}

function nodesIn(body: Process): (Process | Expression)[] {
  const objects: object[] = [body];
  for (const object of objects) {
    for (const part of Object.values(object)) if (typeof part === 'object' && part !== null) objects.push(part);
  }
  return objects.filter((object): object is Process | Expression => 'kind' in object);
}

/** Where an expression takes its value from, give or take a step: a family, or a name in a definition. */
function carrierOf(expression: Expression, scope: string): string | undefined {
  if (expression.kind === 'name') return `${scope}(${expression.name})`;
  if (expression.kind === 'index') return expression.target.kind === 'name' ? expression.target.name : undefined;
  const stepped = expression.kind === 'binary' && (expression.operator === '+' || expression.operator === '-');
  return stepped ? carrierOf(expression.left, scope) : undefined;
}

export function cluesIn({ main, definitions }: Model): Clues {
  const takesFrom = new Graph();
  const calls = new Graph();
  const parameters = new Map(definitions.map((definition) => [definition.name, definition.parameters]));
  for (const { name: scope, body } of [{ name: 'main', body: main }, ...definitions]) {
    const take = (taker: string | undefined, value: Expression): void => takesFrom.link(taker, carrierOf(value, scope));
    for (const node of nodesIn(body)) {
      if (node.kind === 'index') take(INDEX, node.indexes[0]);
      if (node.kind === 'let') take(`${scope}(${node.name})`, node.value);
      if ('binder' in node && node.binder) take(`${scope}(${node.binder.name})`, node.binder.over);
      if (node.kind === 'assign' || node.kind === 'persist') take(carrierOf(node.target, scope), node.value);
      if (node.kind === 'tell' && node.constraint.kind === 'binary' && node.constraint.operator === '=') {
        take(carrierOf(node.constraint.left, scope), node.constraint.right);
      }
      if (node.kind === 'output') calls.link(scope, SOUND);
      if (node.kind !== 'call') continue;
      calls.link(scope, node.name);
      for (const [place, argument] of node.arguments.entries()) {
        take(`${node.name}(${parameters.get(node.name)?.[place]?.name})`, argument);
      }
    }
  }
  const walkers = [...parameters.keys()].filter((name) => {
    const reached = calls.reachedFrom(name);
    return reached.has(name) && reached.has(SOUND);
  });
  return { indexing: takesFrom.reachedFrom(INDEX), walkers: new Set(walkers) };
}
