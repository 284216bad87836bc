import { type Block, inRows, joined, type Part, rightOf, stacked, stackedHeight } from './block.ts';
import type { Forest, Sprig } from './forest.ts';
import { snapUp } from './geometry.ts';
import { growTrees, type Manner } from './trees.ts';

/** The part of a small screen that the canvas gets. */
const SCREEN = { width: 1040, height: 400 };
const GUTTER = 40;
/** Wrapping a fan must buy this much zoom to be worth it. */
const WRAP_COST = 0.015;

/** Where the declarations may stand, each with the zoom that it must buy. `corner` is beside the head. */
const SIDES = { left: 0, corner: 0.03, top: 0.04 };

type Side = keyof typeof SIDES;

/** A whole tab: of several arrangements, the one that shows largest on a screen. */
export function bestPage(forest: Forest): Block {
  const area = forest.leavesFirst.reduce((sum, { shape }) => sum + (shape.width + 24) * (shape.height + 32), 0);
  const screens = Math.max(1, Math.sqrt((2 * area) / (SCREEN.width * SCREEN.height)));
  const shares = forest.leavesFirst.length > 200 ? [1] : [2, 1.6, 1.3, 1.1, 0.95, 0.8, 0.65, 0.5, 0.35];
  const commented = forest.roots.some(({ comments }) => comments.length > 0);
  let best = { page: joined([]), cost: Infinity };
  for (const share of shares) {
    const outer = share * screens * SCREEN.width;
    for (const inner of [outer, 0.6 * outer, 0.3 * outer, 0]) {
      for (const commentsAbove of commented ? [true, false] : [true]) {
        for (const next of arrangements(forest, { outer, inner, commentsAbove }))
          if (next.cost < best.cost) best = next;
      }
    }
  }
  return best.page;
}

function arrangements(forest: Forest, manner: Manner): { page: Block; cost: number }[] {
  const { blocks, wrapped } = growTrees(forest, manner);
  const section = (name: Section): Block[] =>
    forest.roots.filter((root) => sectionOf(root) === name).map((root) => stacked([blocks.get(root) ?? joined([])], 0));
  const heading = stacked(section('heading'), 0);
  const trees = stacked(inRows([...section('head'), ...section('loose')], manner.outer, GUTTER), GUTTER);
  const [declarations, controls] = [section('declaration'), section('control')];
  return (Object.keys(SIDES) as Side[]).map((side) => {
    const page = stacked(present([heading, withMargin(trees, declarations, controls, side, manner.outer)]), 8);
    const shrink = Math.max(1, page.bounds.width / SCREEN.width, page.bounds.height / SCREEN.height);
    const taste = SIDES[side] + Math.min(0.2, WRAP_COST * wrapped);
    return { page, cost: Math.log(shrink) + taste };
  });
}

type Section = 'heading' | 'declaration' | 'control' | 'head' | 'loose';

function sectionOf({ facts: { role }, below, above }: Sprig): Section {
  if (role === 'comment') return 'heading';
  if (role === 'head') return 'head';
  return (role === 'declaration' || role === 'control') && below.length + above.length === 0 ? role : 'loose';
}

/** Declarations and controls stand in columns. */
function withMargin(trees: Block, declarations: Block[], controls: Block[], side: Side, width: number): Block {
  const all = [...declarations, ...controls];
  if (all.length === 0) return trees;
  const total = all.reduce((sum, block) => sum + stackedHeight(block), 0);
  const usualWidth = all.reduce((sum, block) => sum + block.bounds.width, 0) / all.length + 2 * GUTTER;
  const tallest = side === 'left' ? Math.max(trees.bounds.height, SCREEN.height - 80, 6 * Math.sqrt(total)) : 0;
  const count =
    side === 'left'
      ? Math.ceil(total / tallest)
      : Math.max(1, Math.floor((side === 'top' ? width : 0.8 * width) / usualWidth));
  const margin = sideBySide(inColumns(all, total / count), 16);
  if (side === 'corner') return inRows(present([trees, margin]), Infinity, 2 * GUTTER)[0];
  return side === 'left' ? sideBySide(present([margin, trees]), GUTTER) : stacked(present([margin, trees]), 16);
}

function inColumns(blocks: readonly Block[], height: number): Block[] {
  const columns: Block[][] = [];
  let used = 0;
  for (const block of blocks) {
    if (used >= height * columns.length) columns.push([]);
    columns[columns.length - 1].push(block);
    used += stackedHeight(block);
  }
  return columns.map((column) => stacked(column, 0));
}

function sideBySide(blocks: readonly Block[], gap: number): Block {
  let x = 0;
  const parts = blocks.map((block): Part => {
    const part = { block, x, y: 0 };
    x += snapUp(rightOf(block)) + gap;
    return part;
  });
  return joined(parts);
}

function present(blocks: readonly Block[]): Block[] {
  return blocks.filter((block) => block.bounds.height > 0);
}
