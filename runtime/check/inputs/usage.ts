import type { Expression } from '../../tree/expression.ts';
import type { Model } from '../../tree/model.ts';
import type { Process } from '../../tree/process.ts';
import type { Constants } from '../constants.ts';

/** How a model reads one input. It errs on the side of more. */
export interface Usage {
  /** The indexes at which a family is read, as in `[2,0]`; `any` if they are computed as it runs. */
  members: Set<string> | 'any';
  /** The constants that it is compared with; `any` if its value matters in other ways. */
  thresholds: Set<number> | 'any';
}

type Node = Expression | Process;

const COMPARISONS = ['=', '!=', '<', '<=', '>', '>=', 'in'];

/** The usage of each name that the processes or the atoms mention. */
export function findUsage(model: Model, atoms: readonly Expression[], constants: Constants): Map<string, Usage> {
  const roots = [model.main, model.definitions, atoms];
  const valuesOf = valueFinder(model, constants);
  const usages = new Map<string, Usage>();
  let readsPlayed = false;
  walk(roots, (node) => {
    readsPlayed ||= node.kind === 'name' && node.name === 'played';
  });
  const visit = (node: Node, parent: Node | undefined): void => {
    const named = node.kind === 'index' ? node.target : node;
    if (named.kind !== 'name' || (parent?.kind === 'index' && parent.target === node)) return;
    const usage: Usage = usages.get(named.name) ?? { members: new Set(), thresholds: new Set() };
    usages.set(named.name, usage);
    const members = node.kind === 'index' ? memberNames(node.indexes.map(valuesOf)) : undefined;
    usage.members = widened(usage.members, members);
    const silencing = readsPlayed ? silencingOf(node, parent) : undefined;
    usage.thresholds = widened(usage.thresholds, silencing ?? thresholdsOf(node, parent, valuesOf));
  };
  walk(roots, visit);
  return usages;
}

/** For an option of `play`: where it begins to keep the note from sounding, and so out of `played`. */
function silencingOf(node: Node, parent: Node | undefined): number[] | undefined {
  if (parent?.kind !== 'output' || parent.name !== 'play' || parent.arguments[0] === node) return undefined;
  if (parent.options?.channel === node) return [0.5, 16.5];
  return parent.options?.velocity === node ? [0.5] : [0];
}

function thresholdsOf(node: Node, parent: Node | undefined, valuesOf: Constants): number[] | undefined {
  switch (parent?.kind) {
    case 'apply':
      return parent.name === 'known' ? [] : undefined;
    case 'output':
      // Of all that goes out, only a note's pitch comes back into the store.
      return parent.name === 'play' && parent.arguments[0] === node ? undefined : [];
    case 'binary':
      if (!COMPARISONS.includes(parent.operator)) return undefined;
      if (parent.operator !== 'in' || parent.right.kind !== 'range') {
        return valuesOf(parent.left === node ? parent.right : parent.left);
      }
      return all([parent.right.from, parent.right.to].map(valuesOf));
    case 'chain':
      return all(parent.operands.filter((operand) => operand !== node).map(valuesOf));
    default:
      return undefined;
  }
}

/** As `constants`, but a binder's name stands for all its values, and no other bound name passes for a constant. */
export function valueFinder(model: Model, constants: Constants): Constants {
  const ranges = new Map<string, (Expression | undefined)[]>();
  const bind = (name: string, over?: Expression): void => void ranges.set(name, [...(ranges.get(name) ?? []), over]);
  for (const { parameters } of model.definitions) for (const { name } of parameters) bind(name);
  walk([model.main, model.definitions], (node) => {
    if (node.kind === 'comprehension') bind(node.name, node.over);
    else if (node.kind === 'let' || node.kind === 'local') bind(node.name);
    else if ('binder' in node && node.binder) bind(node.binder.name, node.binder.over);
  });
  const plainly = (expression: Expression | undefined): number[] | undefined => {
    let bound = false;
    walk(expression, (node) => {
      bound ||= node.kind === 'name' && ranges.has(node.name);
    });
    return expression && !bound ? constants(expression) : undefined;
  };
  const declared = new Set([...model.constants, ...model.variables].map(({ name }) => name));
  return (expression) => {
    const bound = expression.kind === 'name' && !declared.has(expression.name) && ranges.get(expression.name);
    return bound ? all(bound.map(plainly)) : plainly(expression);
  };
}

function memberNames(indexes: (number[] | undefined)[]): string[] | undefined {
  let names: number[][] = [[]];
  for (const values of indexes) {
    if (!values) return undefined;
    names = names.flatMap((name) => values.map((value) => [...name, value]));
  }
  return names.map((name) => `[${name}]`);
}

function all(parts: (number[] | undefined)[]): number[] | undefined {
  return parts.includes(undefined) ? undefined : (parts as number[][]).flat();
}

function widened<Item>(sofar: Set<Item> | 'any', more: Item[] | undefined): Set<Item> | 'any' {
  if (sofar === 'any' || !more) return 'any';
  for (const item of more) sofar.add(item);
  return sofar;
}

/** Visits each process and expression, with the nearest one around it. */
function walk(part: unknown, visit: (node: Node, parent: Node | undefined) => void): void {
  const pending: [unknown, Node | undefined][] = [[part, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [each, around] = next;
    if (typeof each !== 'object' || each === null) continue;
    const node = 'kind' in each ? (each as Node) : undefined;
    if (node) visit(node, around);
    for (const inner of Object.values(each)) pending.push([inner, node ?? around]);
  }
}
