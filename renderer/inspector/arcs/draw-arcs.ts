import type { Pen } from '../chart/Drawing.tsx';
import type { Link, Span } from './links.ts';

export interface ArcPicture {
  view: Span;
  /** The last node of the whole run. */
  newestNode: number;
  /** The last node that exists in the shown unit. */
  lastNode: number;
  families: { hue: `--${string}`; links: readonly Link[] }[];
  /** The states that the walk has passed, the current one last. */
  walk: readonly number[];
}

const MARGIN = 18;
const WIDEST_SPACING = 46;
const SHOWN_MOVES = 12;
const STUB = 16;

interface Layout {
  spacing: number;
  radius: number;
  middle: number;
  xOf(node: number): number;
  isNear(node: number): boolean;
}

function layOut({ width, height }: Pen, { first, last }: Span): Layout {
  const spacing = Math.min(WIDEST_SPACING, (width - 2 * MARGIN) / Math.max(1, last - first));
  const radius = spacing >= 22 ? 8 : Math.max(0.6, Math.min(3, spacing / 3.5));
  // An arc to a far node looks no different from one that ends a view's width away, and costs more to draw.
  const xOf = (node: number): number => Math.max(-width, Math.min(2 * width, MARGIN + (node - first) * spacing));
  const isNear = (node: number): boolean => Math.abs(xOf(node) - width / 2) < 0.75 * width;
  return { spacing, radius, middle: Math.round(height / 2), xOf, isNear };
}

/** Forward links arch above the line and backward ones below it, so that none needs an arrow. Gives the arc's top. */
function addArc({ context }: Pen, { xOf, middle }: Layout, { from, to }: Link): { x: number; y: number } {
  const x = (xOf(from) + xOf(to)) / 2;
  const reach = Math.abs(xOf(to) - xOf(from)) / 2;
  const rise = to === from + 1 ? 0 : (middle - 7) * (1 - Math.exp(-Math.max(reach, 4) / middle));
  if (to === from) {
    context.moveTo(x + 5, middle - 10);
    context.arc(x, middle - 10, 5, 0, 2 * Math.PI);
    return { x, y: middle - 15 };
  }
  context.moveTo(x - reach, middle);
  context.ellipse(x, middle, reach, rise, 0, Math.PI, 0, to < from);
  return { x, y: to < from ? middle + rise : middle - rise };
}

/** Hundreds of arcs that leave the view would hide those within it, so each is only a stub that leans its way. */
function addStub({ context }: Pen, { xOf, middle }: Layout, { from, to }: Link): void {
  const way = Math.sign(to - from) * Math.min(STUB, middle / 2);
  context.moveTo(xOf(from), middle);
  context.lineTo(xOf(from) + way / 2, middle - way);
}

function drawLinks(pen: Pen, layout: Layout, hue: string, links: readonly Link[], strong: boolean): void {
  const { context } = pen;
  context.beginPath();
  const arcs: Link[] = [];
  for (const link of links) {
    if (strong || layout.isNear(link.to)) arcs.push(link);
    else addStub(pen, layout, link);
  }
  const tops = arcs.map((link) => addArc(pen, layout, link));
  context.strokeStyle = hue;
  context.lineWidth = strong ? 1.5 : 1;
  context.globalAlpha = strong ? 1 : Math.max(0.2, Math.min(0.55, layout.spacing / 30));
  context.stroke();
  context.globalAlpha = 1;
  context.fillStyle = hue;
  context.strokeStyle = pen.colour('--panel');
  context.lineWidth = 3;
  for (const [place, { from, to, label }] of arcs.entries()) {
    const labelled = to === from + 1 ? layout.spacing >= 32 : strong && layout.spacing >= 10;
    if (label === undefined || !labelled) continue;
    const y = tops[place].y - (to === from + 1 ? 7 : 0);
    context.strokeText(label, tops[place].x, y);
    context.fillText(label, tops[place].x, y);
  }
}

/** The latest moves, the older the fainter. */
function drawWalk(pen: Pen, layout: Layout, walk: readonly number[]): void {
  const { context } = pen;
  const recent = walk.slice(-SHOWN_MOVES - 1);
  context.strokeStyle = pen.colour('--live');
  context.lineWidth = 2.5;
  for (let place = 1; place < recent.length; place++) {
    context.globalAlpha = 1 - (recent.length - 1 - place) / SHOWN_MOVES;
    context.beginPath();
    addArc(pen, layout, { from: recent[place - 1], to: recent[place] });
    context.stroke();
  }
  context.globalAlpha = 1;
}

function drawNode(pen: Pen, { xOf, middle, radius }: Layout, node: number, current: boolean): void {
  const { context, colour } = pen;
  const numbered = current || radius >= 8;
  const half = numbered ? Math.max(8, context.measureText(String(node)).width / 2 + 3) : radius;
  const rise = numbered ? 8 : radius;
  context.beginPath();
  context.roundRect(xOf(node) - half, middle - rise, 2 * half, 2 * rise, rise);
  if (current) context.fillStyle = colour('--live-soft');
  else context.fillStyle = colour(numbered ? '--raised' : '--ink-soft');
  context.fill();
  if (!numbered) return;
  context.strokeStyle = colour(current ? '--live' : '--line-strong');
  context.lineWidth = current ? 2 : 1;
  context.stroke();
  context.fillStyle = colour('--ink');
  context.fillText(String(node), xOf(node), middle + 0.5);
}

export function drawArcs(pen: Pen, { view, newestNode, lastNode, families, walk }: ArcPicture): void {
  const layout = layOut(pen, view);
  const current = walk.at(-1);
  const last = Math.min(view.last, lastNode);
  pen.context.textAlign = 'center';
  for (const { hue, links } of families) drawLinks(pen, layout, pen.colour(hue), links, false);
  drawWalk(pen, layout, walk);
  for (const { hue, links } of families) {
    const leaving = links.filter(({ from, to }) => from === current && to !== from + 1);
    drawLinks(pen, layout, pen.colour(hue), leaving, true);
  }
  for (let node = view.first; node <= last; node++) drawNode(pen, layout, node, false);
  if (current !== undefined) drawNode(pen, layout, current, true);
  if (layout.radius >= 8) return;
  pen.context.fillStyle = pen.colour('--ink-faint');
  pen.context.textAlign = 'left';
  pen.context.fillText(String(view.first), 6, pen.height - 8);
  pen.context.textAlign = 'right';
  pen.context.fillText(
    view.last < newestNode ? `${view.last} of ${newestNode}` : String(view.last),
    pen.width - 6,
    pen.height - 8,
  );
}
