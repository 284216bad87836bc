import { type Block, bottomOf, boxBlock, inRows, joined, type Part, rightOf, stacked } from './block.ts';
import { BOX_METRICS } from './box-shape.ts';
import type { Forest, Sprig } from './forest.ts';
import { type Rectangle, snap, snapUp } from './geometry.ts';

export interface Manner {
  /** How wide a row of boxes may grow before it wraps: in the first fan of a tree, and in those below it. */
  outer: number;
  inner: number;
  /** The comment on a box that nothing starts stands above it, rather than beside it. */
  commentsAbove: boolean;
}

export interface Trees {
  /** The block of each root, whose box stands at the block's origin. */
  blocks: Map<Sprig, Block>;
  /** How many fans had to wrap. */
  wrapped: number;
}

/** The free height above a box: for a straight wire, for wires that fan out, and for one that turns off a trunk. */
const DROP = { straight: 20, fan: 36, turn: 12 };
const BETWEEN = 24;
const INDENT = 24;
/** The branches of a choice read best side by side, so they wrap only past this width. */
const WIDEST_CHOICE = 1200;

export function growTrees(forest: Forest, manner: Manner): Trees {
  const outerFans = new Set(forest.roots.map(firstFan));
  const roots = new Set(forest.roots);
  const blocks = new Map<Sprig, Block>();
  const take = (sprig: Sprig): Block => {
    const block = blocks.get(sprig) ?? joined([]);
    blocks.delete(sprig);
    return block;
  };
  let wrapped = 0;
  for (const sprig of forest.leavesFirst) {
    const crown = crownOf(sprig, take, manner.commentsAbove && roots.has(sprig));
    const children = sprig.below.map((link) => take(link.sprig));
    const width = outerFans.has(sprig) ? manner.outer : manner.inner;
    const rows = inRows(children, isChoice(sprig) ? Math.max(width, WIDEST_CHOICE) : width, BETWEEN);
    if (rows.length > 1) wrapped++;
    blocks.set(sprig, rows.length === 0 ? crown : hung(sprig, crown, rows));
  }
  return { blocks, wrapped };
}

function firstFan(root: Sprig): Sprig {
  let sprig = root;
  while (sprig.below.length === 1) sprig = sprig.below[0].sprig;
  return sprig;
}

function isChoice({ below }: Sprig): boolean {
  return below[0]?.wire.outlet !== below.at(-1)?.wire.outlet;
}

/** A box with its comments and the value boxes that feed it. */
function crownOf(sprig: Sprig, take: (sprig: Sprig) => Block, commentsAbove: boolean): Block {
  const box = boxBlock(sprig.box.id, sprig.shape);
  const parts: Part[] = [{ block: box, x: 0, y: 0 }];
  const wires: Rectangle[] = [];
  if (sprig.above.length > 0) {
    const [row] = inRows(
      sprig.above.map((link) => take(link.sprig)),
      Infinity,
      BETWEEN - 8,
    );
    const inlet = sprig.shape.inlets[sprig.above[0].wire.inlet] ?? BOX_METRICS.firstPort;
    const straight = sprig.facts.role === 'value' && sprig.above.length === 1;
    const y = -snapUp(bottomOf(row) + (straight ? DROP.straight : DROP.fan));
    const x = snap(inlet - BOX_METRICS.firstPort);
    parts.push({ block: row, x, y });
    wires.push({
      x,
      y: y + bottomOf(row),
      width: row.parts[row.parts.length - 1].x + BETWEEN,
      height: -y - bottomOf(row),
    });
  }
  if (sprig.comments.length > 0) {
    const block = stacked(sprig.comments.map(take), 0);
    const over = commentsAbove && sprig.above.length === 0;
    parts.push(over ? { block, x: 0, y: -snapUp(bottomOf(block)) } : { block, x: sprig.shape.width + 8, y: 0 });
  }
  return parts.length === 1 ? box : joined(parts, wires);
}

/** Single boxes stack closely. Under a whole tree a wider gap shows that the next box is no part of it. */
function dropAfter(row: Block | undefined): number {
  if (!row) return DROP.straight;
  return row.parts.some(({ block }) => block.box === undefined) ? DROP.straight + 8 : DROP.turn;
}

/** One row hangs straight under the box. Several are indented, so that their wires run down on the left. */
function hung(sprig: Sprig, crown: Block, rows: readonly Block[]): Block {
  const leftOf = (index: number): number =>
    (sprig.shape.outlets[sprig.below[index].wire.outlet] ?? 0) - BOX_METRICS.firstPort;
  const x = snap(Math.max(0, rows.length > 1 ? leftOf(sprig.below.length - 1) + INDENT : leftOf(0)));
  const parts: Part[] = [{ block: crown, x: 0, y: 0 }];
  const wires: Rectangle[] = [];
  let bottom = bottomOf(crown);
  for (const row of rows) {
    const drop = row.parts.length > 1 ? DROP.fan : dropAfter(rows[parts.length - 2]);
    const y = snapUp(bottom + (row.bounds.y < 0 ? DROP.turn - row.bounds.y : drop));
    const reach = Math.min(rightOf(row), row.parts[row.parts.length - 1].x + BETWEEN);
    parts.push({ block: row, x, y });
    wires.push({ x: 0, y: y - drop, width: x + reach, height: drop });
    bottom = y + bottomOf(row);
  }
  wires.push({ x: 0, y: 0, width: x + BETWEEN, height: parts[parts.length - 1].y });
  return joined(parts, wires);
}
