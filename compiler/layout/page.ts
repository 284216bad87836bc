import { type Block, inRows, joined, type Part, rightOf, stacked } from './block.ts';
import type { Forest, Sprig } from './forest.ts';
import { snapUp } from './geometry.ts';
import { growTrees, type RowWidths } from './trees.ts';

/** The part of a small screen that the canvas gets. */
const SCREEN = { width: 1080, height: 480 };
const GUTTER = 40;
/** Wrapping a fan must buy this much zoom to be worth it. */
const WRAP_COST = 0.015;

type Side = 'left' | 'top';

/** A whole tab: of several arrangements, the one that shows largest on a screen. */
export function bestPage(forest: Forest): Block {
  const area = forest.leavesFirst.reduce((sum, { shape }) => sum + (shape.width + 24) * (shape.height + 32), 0);
  const screens = Math.max(1, Math.sqrt((2 * area) / (SCREEN.width * SCREEN.height)));
  const shares = forest.leavesFirst.length > 400 ? [1] : [1.5, 1.2, 1, 0.85, 0.7, 0.55, 0.4];
  let best = { page: joined([]), cost: Infinity };
  for (const share of shares) {
    const outer = share * screens * SCREEN.width;
    for (const inner of [outer, outer / 2, 0]) {
      for (const { page, cost } of arrangements(forest, { outer, inner })) if (cost < best.cost) best = { page, cost };
    }
  }
  return best.page;
}

function arrangements(forest: Forest, widths: RowWidths): { page: Block; cost: number }[] {
  const { blocks, wrapped } = growTrees(forest, widths);
  const section = (name: Section): Block[] =>
    forest.roots.filter((root) => sectionOf(root) === name).map((root) => stacked([blocks.get(root) ?? joined([])], 0));
  const heading = stacked(section('heading'), 0);
  const trees = stacked(inRows([...section('head'), ...section('loose')], widths.outer, GUTTER), GUTTER);
  const [declarations, controls] = [section('declaration'), section('control')];
  return (['left', 'top'] as const).map((side) => {
    const page = stacked(present([heading, withMargin(trees, declarations, controls, side, widths.outer)]), 8);
    const shrink = Math.max(1, page.bounds.width / SCREEN.width, page.bounds.height / SCREEN.height);
    const taste = (side === 'top' ? 0.04 : 0) + Math.min(0.2, WRAP_COST * wrapped);
    return { page, cost: Math.log(shrink) + taste };
  });
}

type Section = 'heading' | 'declaration' | 'control' | 'head' | 'loose';

function sectionOf({ facts: { role }, below, above }: Sprig): Section {
  if (role === 'comment') return 'heading';
  if (role === 'head') return 'head';
  return (role === 'declaration' || role === 'control') && below.length + above.length === 0 ? role : 'loose';
}

/** Declarations and controls stand in columns, to the left of the trees or above them. */
function withMargin(trees: Block, declarations: Block[], controls: Block[], side: Side, width: number): Block {
  const all = [...declarations, ...controls];
  if (all.length === 0) return trees;
  const total = all.reduce((sum, block) => sum + snapUp(block.bounds.height), 0);
  const usualWidth = all.reduce((sum, block) => sum + block.bounds.width, 0) / all.length + 2 * GUTTER;
  const tallest = side === 'left' ? Math.max(trees.bounds.height, SCREEN.height - 80, 6 * Math.sqrt(total)) : 0;
  const count = side === 'left' ? Math.ceil(total / tallest) : Math.max(1, Math.floor(width / usualWidth));
  const margin = sideBySide(inColumns(all, total / count), 16);
  return side === 'left' ? sideBySide(present([margin, trees]), GUTTER) : stacked(present([margin, trees]), 16);
}

function inColumns(blocks: readonly Block[], height: number): Block[] {
  const columns: Block[][] = [];
  let used = 0;
  for (const block of blocks) {
    if (used >= height * columns.length) columns.push([]);
    columns[columns.length - 1].push(block);
    used += snapUp(block.bounds.height);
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
