import type { ReactNode } from 'react';
import type { Point } from '../../compiler/layout/geometry.ts';
import { formatCount } from '../../runtime/tree/numerals.ts';
import { seriesHue } from '../inspector/chart/series-hues.ts';
import { noteName } from '../inspector/readings.ts';
import type { Arrow, Network } from './network.ts';

const [WIDTH, HEIGHT, RADIUS] = [260, 160, 14];
const LOWEST_PIANO_KEY = 21;
/** Between arrows that join the same two nodes. */
const SPACING = 12;
const HEAD = 'M0,0 l-7,-3 v6 z';

export function NetworkView({ network: { nodes, arrows } }: { network: Network }): ReactNode {
  const arePitches = nodes[0] >= LOWEST_PIANO_KEY && nodes[nodes.length - 1] <= 127;
  const placeOf = (node: number): Point => {
    const angle = (2 * Math.PI * nodes.indexOf(node)) / nodes.length;
    return { x: -(WIDTH / 2 - RADIUS - 4) * Math.cos(angle), y: -(HEIGHT / 2 - RADIUS - 2) * Math.sin(angle) };
  };
  const asideOf = (arrow: Arrow): number => {
    const fellows = arrows.filter(({ from, to }) => [from, to].every((end) => end === arrow.from || end === arrow.to));
    return (fellows.indexOf(arrow) - (fellows.length - 1) / 2) * SPACING * Math.sign(arrow.to - arrow.from);
  };
  return (
    <svg
      className="solve-network code"
      viewBox={`${-WIDTH / 2} ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Network: ${formatCount(nodes.length, 'node')}, ${formatCount(arrows.length, 'arrow')}`}
    >
      {arrows.map((arrow) => (
        <ArrowView
          key={`${arrow.from} ${arrow.to} ${arrow.label}`}
          arrow={arrow}
          from={placeOf(arrow.from)}
          to={placeOf(arrow.to)}
          aside={asideOf(arrow)}
        />
      ))}
      {nodes.map((node) => (
        <g key={node} transform={`translate(${placeOf(node).x} ${placeOf(node).y})`}>
          <circle r={RADIUS} />
          <text>{arePitches ? noteName(node) : node}</text>
        </g>
      ))}
    </svg>
  );
}

function ArrowView({ arrow, from, to, aside }: { arrow: Arrow; from: Point; to: Point; aside: number }): ReactNode {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  const [start, end] = [RADIUS + 2, length - RADIUS - 2];
  // Off the middle, where the diagonals cross.
  const labelAt = start + 0.36 * (end - start);
  return (
    <g
      transform={`translate(${from.x} ${from.y}) rotate(${degrees}) translate(0 ${aside})`}
      style={{ color: `var(${seriesHue(arrow.kind)})` }}
    >
      <line x1={start + 2} x2={end - 2} />
      <path d={HEAD} transform={`translate(${end})`} />
      {arrow.bothWays && <path d={HEAD} transform={`translate(${start}) rotate(180)`} />}
      <text className="solve-arrow-label" transform={`translate(${labelAt}) rotate(${-degrees})`}>
        {arrow.label}
      </text>
    </g>
  );
}
