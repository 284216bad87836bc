import { memo, type ReactNode } from 'react';
import type { Relation, RelationKind } from '../../../compiler/score/score.ts';
import { type Placement, SHAPE_HEIGHT, xOf, yOf } from './geometry.ts';

type Edge = 'start' | 'end';

/** The two dates that say most about each relation. */
const JOINS: Record<RelationKind, [from: Edge, to: Edge]> = {
  before: ['end', 'start'],
  meets: ['end', 'start'],
  overlaps: ['end', 'end'],
  starts: ['start', 'start'],
  finishes: ['end', 'end'],
  during: ['start', 'start'],
};

interface LineProps {
  id: string;
  kind: RelationKind;
  label: string;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  state?: 'selected' | 'near' | 'clash';
}

const Line = memo(function Line({ id, kind, label, x1, y1, x2, y2, state }: LineProps): ReactNode {
  const middle = { x: (x1 + x2) / 2, y: (y1 + y2) / 2 };
  const path = `M${x1} ${y1}C${x1} ${middle.y} ${x2} ${middle.y} ${x2} ${y2}`;
  // On an upright line the knot sits in the gap beside the first object, so that relations at one date stay apart.
  const aside = y1 === y2 ? -SHAPE_HEIGHT / 2 - 4 : Math.sign(y2 - y1) * Math.min(18, Math.abs(y2 - y1) / 2);
  const { x, y } = x1 === x2 ? { x: x1, y: y1 + aside } : middle;
  const width = 12 + 5.6 * kind.length;
  return (
    <g className="score-relation" data-relation={id} data-kind={kind} data-state={state} aria-label={label}>
      <title>{label}</title>
      <path d={path} />
      <circle cx={x} cy={y} r={3} />
      <g className="score-relation-name">
        <rect x={x - width / 2} y={y - 7.5} width={width} height={15} rx={7.5} />
        <text x={x} y={y + 3.5}>
          {kind}
        </text>
      </g>
    </g>
  );
});

/** A line leaves the top or bottom of a shape, or its middle if the other is in the same lane. */
function sideFacing({ object }: Placement, other: Placement): number {
  const side = Math.sign(other.object.lane - object.lane);
  return yOf(object.lane) + ((1 + side) * SHAPE_HEIGHT) / 2;
}

interface RelationLinesProps {
  relations: readonly Relation[];
  placements: ReadonlyMap<string, Placement>;
  scale: number;
  selected: ReadonlySet<string>;
  clashing: ReadonlySet<string>;
}

export function RelationLines({ relations, placements, scale, selected, clashing }: RelationLinesProps): ReactNode {
  const onTop = (id: string): number => Number(selected.has(id) || clashing.has(id));
  return relations
    .toSorted((a, b) => onTop(a.id) - onTop(b.id))
    .map(({ id, kind, from, to }) => {
      const [first, second] = [placements.get(from) as Placement, placements.get(to) as Placement];
      const near = selected.has(from) || selected.has(to) ? 'near' : undefined;
      return (
        <Line
          key={id}
          id={id}
          kind={kind}
          label={`${first.object.name} ${kind} ${second.object.name}`}
          x1={xOf(first[JOINS[kind][0]], scale)}
          y1={sideFacing(first, second)}
          x2={xOf(second[JOINS[kind][1]], scale)}
          y2={sideFacing(second, first)}
          state={clashing.has(id) ? 'clash' : selected.has(id) ? 'selected' : near}
        />
      );
    });
}
