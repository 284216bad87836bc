import { memo, type ReactNode } from 'react';
import { entryBySlug } from '../../compiler/catalogue/catalogue.ts';
import type { BoxFacts } from '../../compiler/catalogue/entry.ts';
import { BOX_METRICS, type BoxShape, boxShape } from '../../compiler/layout/box-shape.ts';
import { boundsOf } from '../../compiler/layout/geometry.ts';
import type { Box, Patch, Tab } from '../../compiler/patch/patch.ts';
import { describeBoxes } from '../../compiler/patch/read-boxes.ts';
import { CATEGORY_HUES } from '../theme/hues.ts';
import './sketch.css';

interface Drawn {
  box: Box;
  facts: BoxFacts;
  shape: BoxShape;
}

const MARGIN = 8;

function drawnBoxes(patch: Patch, tab: Tab): Map<string, Drawn> {
  const all = describeBoxes(patch);
  const drawn = new Map<string, Drawn>();
  for (const box of tab.boxes) {
    const facts = all.get(box.id);
    if (facts && facts.role !== 'comment') drawn.set(box.id, { box, facts, shape: boxShape(box, facts) });
  }
  return drawn;
}

function wirePath(from: Drawn, outlet: number, to: Drawn, inlet: number): string {
  const [x1, y1] = [from.box.x + (from.shape.outlets[outlet] ?? 0), from.box.y + from.shape.height];
  const [x2, y2] = [to.box.x + (to.shape.inlets[inlet] ?? 0), to.box.y];
  const bend = y2 > y1 ? (y2 - y1) / 2 : 60;
  return `M${x1} ${y1}C${x1} ${y1 + bend} ${x2} ${y2 - bend} ${x2} ${y2}`;
}

function SketchedBox({ drawn: { box, facts, shape }, words }: { drawn: Drawn; words: boolean }): ReactNode {
  const category = entryBySlug(facts.slug ?? '')?.category ?? 'Structure';
  const { paddingX, paddingY, line } = BOX_METRICS;
  return (
    <g transform={`translate(${box.x} ${box.y})`} style={{ color: `var(${CATEGORY_HUES[category]})` }}>
      <rect width={shape.width} height={shape.height} rx={facts.role === 'value' ? 14 : 5} />
      {words &&
        shape.lines.map(({ text, start }, index) => (
          <text key={start} x={paddingX} y={paddingY + line * (index + 0.78)}>
            {text}
          </text>
        ))}
    </g>
  );
}

interface PatchSketchProps {
  patch: Patch;
  tab: Tab;
  /** Without them it is a thumbnail. */
  words?: boolean;
}

/** A still picture of one tab, without its comments. It shrinks to fit, and never grows. */
export const PatchSketch = memo(function PatchSketch({ patch, tab, words = false }: PatchSketchProps): ReactNode {
  const drawn = drawnBoxes(patch, tab);
  const boxes = [...drawn.values()];
  if (boxes.length === 0) return null;
  const bounds = boundsOf(boxes.map(({ box, shape }) => ({ ...shape, x: box.x, y: box.y })));
  const [width, height] = [bounds.width + 2 * MARGIN, bounds.height + 2 * MARGIN];
  return (
    <svg
      className={words ? 'sketch' : 'sketch thumbnail'}
      viewBox={`${bounds.x - MARGIN} ${bounds.y - MARGIN} ${width} ${height}`}
      style={{ maxWidth: width * (words ? 0.9 : 0.45) }}
      role="img"
      aria-label="The boxes and wires of the patch"
    >
      {tab.wires.map(({ id, from, outlet, to, inlet }) => {
        const [source, target] = [drawn.get(from), drawn.get(to)];
        return source && target && <path key={id} d={wirePath(source, outlet, target, inlet)} />;
      })}
      {boxes.map((one) => (
        <SketchedBox key={one.box.id} drawn={one} words={words} />
      ))}
    </svg>
  );
});
