import type { ConnectionLineComponentProps, EdgeProps } from '@xyflow/react';
import { type ReactNode, useCallback } from 'react';
import { activityOf } from '../../run/activity.ts';
import { useActivity } from '../boxes/useActivity.ts';
import { type BoxNode, PORT_SIZE, type WireEdge } from '../scene/elements.ts';
import { useCanvas } from '../state.ts';
import { route } from './route.ts';

export function WireView(props: EdgeProps<WireEdge>): ReactNode {
  const { id, source, target, sourceX, sourceY, targetX, targetY, selected, data } = props;
  const { kind, severity, turn, overhang, swing, shared } = data;
  const read = useCallback(() => {
    const reached = kind === 'process' && activityOf(target) !== undefined;
    return reached && (!shared || activityOf(source) === 'fired') ? 'fired' : undefined;
  }, [kind, shared, source, target]);
  const ref = useActivity<SVGGElement>([target, shared ? source : undefined], read);
  const receiving = useCanvas(({ dropWire }) => dropWire === id);
  const to = { x: targetX, y: targetY + PORT_SIZE / 2 };
  const { path } = route({ x: sourceX, y: sourceY - PORT_SIZE / 2 }, to, overhang, swing);
  return (
    <g
      ref={ref}
      className="canvas-wire"
      data-wire={id}
      data-kind={kind}
      data-severity={severity}
      data-selected={selected || receiving || undefined}
    >
      <path className="canvas-wire-line" d={path} />
      <path className="canvas-wire-grip" d={path} />
      {turn !== undefined && (
        <text className="canvas-turn" x={to.x + 8} y={to.y - 5}>
          {turn}
        </text>
      )}
    </g>
  );
}

/** The wire that follows the pointer. */
export function DrawnWire({
  fromX,
  fromY,
  toX,
  toY,
  fromHandle,
  fromNode,
}: ConnectionLineComponentProps<BoxNode>): ReactNode {
  const refused = useCanvas(({ refusal }) => refusal !== undefined);
  const downwards = fromHandle.type === 'source';
  const { inlets, outlets } = fromNode.data.facts;
  const pull = downwards ? 32 : -32;
  return (
    <g
      className="canvas-wire"
      data-kind={(downwards ? outlets : inlets)[Number(fromHandle.id)]?.kind}
      data-severity={refused ? 'error' : undefined}
      data-selected={!refused || undefined}
    >
      <path
        className="canvas-wire-line"
        d={`M${fromX} ${fromY}C${fromX} ${fromY + pull} ${toX} ${toY - pull} ${toX} ${toY}`}
      />
    </g>
  );
}
