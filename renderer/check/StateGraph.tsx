import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { StateSketch } from '../../host/protocol/check.ts';
import { showDialog } from '../app/dialogs.tsx';
import { Button } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { LINE_HEIGHT, layOutSketch } from './graph-layout.ts';
import './check.css';

/** A wide graph shrinks to fit, until its words would be too small to read. */
const SMALLEST_SCALE = 0.75;
const MARGINS = 88;

export function showStateGraph(sketch: StateSketch): Promise<unknown> {
  return showDialog((close) => <StateGraph sketch={sketch} close={() => close()} />);
}

function StateGraph({ sketch, close }: { sketch: StateSketch; close: () => void }): ReactNode {
  const { width, height, boxes, arrows } = useMemo(
    () => layOutSketch(sketch, (innerWidth - MARGINS) / SMALLEST_SCALE),
    [sketch],
  );
  const start = useRef<SVGGElement>(null);
  useEffect(() => {
    start.current?.scrollIntoView({ block: 'center', inline: 'center' });
  }, []);
  const isWhole = !sketch.nodes.some(({ cutShort }) => cutShort);
  const footer = (
    <>
      <span className="spacer soft">
        Each box is a unit that can happen, and a run starts in a shaded one.{' '}
        {isWhole ? 'These are all of them.' : 'More can follow a dashed box than is drawn.'}
      </span>
      <Button data-autofocus onClick={close}>
        Close
      </Button>
    </>
  );
  return (
    <Dialog title="State graph" width={Math.max(560, width + 56)} onClose={close} footer={footer}>
      <svg
        className="check-graph code"
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
        style={{ minWidth: width * SMALLEST_SCALE }}
        role="img"
        aria-label="The units that can happen"
      >
        <marker id="check-arrow" viewBox="0 0 8 8" refX="7.5" refY="4" markerWidth="7" markerHeight="7" orient="auto">
          <polygon points="0,0.5 8,4 0,7.5" />
        </marker>
        {arrows.map(({ key, path }) => (
          <path key={key} d={path} markerEnd="url(#check-arrow)" />
        ))}
        {sketch.nodes.map(({ lines, first, conflict, cutShort }, node) => {
          const box = boxes[node];
          return (
            <g
              key={`${box.x} ${box.y}`}
              ref={node === 0 ? start : undefined}
              transform={`translate(${box.x} ${box.y})`}
              data-first={first}
              data-conflict={conflict}
              data-cut-short={cutShort}
            >
              <rect x={-box.width / 2} y={-box.height / 2} width={box.width} height={box.height} rx={6} />
              {lines.map((line, row) => (
                <text key={line} y={(row - (lines.length - 1) / 2) * LINE_HEIGHT}>
                  {line}
                </text>
              ))}
            </g>
          );
        })}
      </svg>
    </Dialog>
  );
}
