import { BOX_METRICS } from '../../../compiler/layout/box-shape.ts';
import { boundsOf, overlap, type Rectangle } from '../../../compiler/layout/geometry.ts';
import { activityOf } from '../../run/activity.ts';
import { themeToken } from '../../theme/theme.ts';
import { hueOf } from '../boxes/look.ts';
import { type BoxNode, rectangleOfNode, worstOf } from '../scene/elements.ts';
import { boxesIn, currentScene } from '../scene/stage.ts';
import { ZOOM } from '../view/viewport.ts';
import { routeOf } from '../wires/dropping.ts';

const TINTS = { fired: ['--live', 0.45], blocked: ['--ground', 0.6], clash: ['--error', 0.6] } as const;

/** Paints in the canvas's own coordinates, of which `area` is in sight. */
export type Painter = (context: CanvasRenderingContext2D, area: Rectangle, zoom: number) => void;

function colours(): (token: `--${string}`) => string {
  const known = new Map<string, string>();
  return (token) => {
    if (!known.has(token)) known.set(token, themeToken(token));
    return known.get(token) ?? '';
  };
}

/** The wires and boxes that are not in the page. */
export const paintPatch: Painter = (context, area, zoom) => {
  const colour = colours();
  context.lineWidth = Math.max(1.5, 0.6 / zoom);
  for (const edge of currentScene().edges.values()) {
    const routed = edge.hidden && routeOf(edge);
    if (!routed || !overlap(boundsOf(routed.points.map((point) => ({ ...point, width: 0, height: 0 }))), area))
      continue;
    const { severity, kind } = edge.data;
    context.strokeStyle = colour(severity ? `--${severity}` : kind === 'value' ? '--hue-value' : '--wire');
    context.stroke(new Path2D(routed.path));
  }
  context.font = `13px ${colour('--font-code')}`;
  for (const node of boxesIn(area)) if (node.hidden) paintBox(context, node, zoom, colour);
};

function paintBox(
  context: CanvasRenderingContext2D,
  node: BoxNode,
  zoom: number,
  colour: ReturnType<typeof colours>,
): void {
  const { x, y, width, height } = rectangleOfNode(node);
  const { facts, shape, mistakes } = node.data;
  const severity = worstOf(mistakes);
  const marked = node.selected || severity !== undefined;
  const hue = colour(node.selected ? '--accent' : severity ? `--${severity}` : hueOf(facts));
  if (facts.role !== 'comment' || marked) {
    context.fillStyle = colour('--raised');
    context.fillRect(x, y, width, height);
    context.globalAlpha = marked ? 1 : 0.55;
    context.lineWidth = (marked ? 2 : 0.8) / zoom;
    context.strokeStyle = hue;
    context.strokeRect(x, y, width, height);
  }
  const { paddingX, paddingY, line } = BOX_METRICS;
  const legible = zoom >= ZOOM.legible;
  context.globalAlpha = legible ? 1 : 0.5;
  context.fillStyle = legible ? colour('--ink-soft') : hue;
  for (const [index, { text }] of shape.lines.entries()) {
    const top = y + paddingY + index * line;
    if (legible) context.fillText(text, x + paddingX, top + 12, width - paddingX);
    else context.fillRect(x + paddingX, top + 4, width - 2 * paddingX, line / 2);
  }
  context.globalAlpha = 1;
}

/** A tint over each box that fired, stayed blocked or clashed. */
export const paintActivity: Painter = (context, area) => {
  const colour = colours();
  const boxes = boxesIn(area).filter(({ hidden }) => hidden);
  for (const [activity, [token, opacity]] of Object.entries(TINTS)) {
    context.fillStyle = colour(token);
    context.globalAlpha = opacity;
    for (const { id, position, data } of boxes) {
      if (activityOf(id) === activity) context.fillRect(position.x, position.y, data.shape.width, data.shape.height);
    }
  }
};
