import { printHead } from '../../compiler/print/process.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import type { Process } from '../../runtime/tree/process.ts';
import { bodiesOf } from '../../runtime/tree/process-parts.ts';

export interface TreeRow {
  /** Its place among all rows, folded or not. */
  index: number;
  depth: number;
  text: string;
  at?: Origin;
  /** How many rows stand below it, at any depth. */
  descendants: number;
}

interface TreeNode {
  text: string;
  at?: Origin;
  children: readonly (TreeNode | Process)[];
}

function rootsOf({ main, definitions, constants, variables, ports, properties }: Model): TreeNode[] {
  const declared = [...constants, ...variables, ...ports, ...properties];
  const declarations = declared.map(({ at }) => ({ text: at.text, at, children: [] }));
  return [
    { text: 'main', children: [main] },
    ...definitions.map(({ at, body }) => ({ text: at.text, at, children: [body] })),
    ...(declared.length > 0 ? [{ text: 'declarations', children: declarations }] : []),
  ];
}

/** The whole model, a row for each node, parents before their children. */
export function treeRows(model: Model): TreeRow[] {
  const rows: TreeRow[] = [];
  function add(node: TreeNode | Process, depth: number): void {
    const { text, children } = 'kind' in node ? { text: printHead(node), children: bodiesOf(node) } : node;
    const row = { index: rows.length, depth, text, at: node.at, descendants: 0 };
    rows.push(row);
    for (const child of children) add(child, depth + 1);
    row.descendants = rows.length - row.index - 1;
  }
  for (const root of rootsOf(model)) add(root, 0);
  return rows;
}

export function unfoldedRows(rows: readonly TreeRow[], folded: ReadonlySet<number>): TreeRow[] {
  const shown: TreeRow[] = [];
  for (let index = 0; index < rows.length; index += 1 + (folded.has(index) ? rows[index].descendants : 0)) {
    shown.push(rows[index]);
  }
  return shown;
}
