import { Handle, type NodeProps, Position } from '@xyflow/react';
import { type CSSProperties, memo, type ReactNode, useCallback } from 'react';
import type { BoxPort } from '../../../compiler/catalogue/entry.ts';
import { showsShares } from '../../../compiler/layout/box-shape.ts';
import { activityOf, useHasBreakpoint } from '../../run/activity.ts';
import { ControlView } from '../controls/ControlView.tsx';
import { type BoxData, type BoxNode, worstOf } from '../scene/elements.ts';
import { hueOf, lookOf } from './look.ts';
import { MarkedText } from './MarkedText.tsx';
import { marksOf } from './marks.ts';
import { Shares } from './Shares.tsx';
import { useActivity } from './useActivity.ts';
import { WidthGrip } from './WidthGrip.tsx';

export function BoxView({ data, selected }: NodeProps<BoxNode>): ReactNode {
  return <BoxBody data={data} selected={selected} />;
}

/** React Flow hands a box its place on every frame of a drag; this keeps that from drawing it anew. */
const BoxBody = memo(function BoxBody({ data, selected }: { data: BoxData; selected: boolean }): ReactNode {
  const { box, facts, shape, mistakes } = data;
  const ref = useActivity<HTMLDivElement>(
    [box.id],
    useCallback(() => activityOf(box.id), [box.id]),
  );
  const breakpoint = useHasBreakpoint(box.id);
  const severity = worstOf(mistakes);
  return (
    <div
      ref={ref}
      className="canvas-box"
      data-box={box.id}
      data-look={lookOf(facts)}
      data-control={facts.role === 'control' ? facts.slug : undefined}
      data-loose={facts.loose || undefined}
      data-severity={severity}
      data-selected={selected || undefined}
      style={{ '--hue': `var(${hueOf(facts)})` } as CSSProperties}
    >
      <div className="canvas-text">
        <MarkedText lines={shape.lines} marks={marksOf(box.text, facts, mistakes)} />
      </div>
      {showsShares(facts) && <Shares box={box.id} outlets={facts.outlets} places={shape.outlets} />}
      {facts.role === 'control' && <ControlView box={box.id} />}
      {severity && <span className="canvas-flag" role="img" aria-label={mistakes[0].message} />}
      {breakpoint && <span className="canvas-breakpoint" role="img" aria-label="Breakpoint" />}
      {selected && facts.role !== 'control' && <WidthGrip box={box.id} left={box.x} />}
      <Ports type="target" ports={facts.inlets} places={shape.inlets} />
      <Ports type="source" ports={facts.outlets} places={shape.outlets} />
    </div>
  );
});

function Ports({
  type,
  ports,
  places,
}: {
  type: 'source' | 'target';
  ports: readonly BoxPort[];
  places: number[];
}): ReactNode {
  return places.map((left, port) => {
    const id = String(port);
    return (
      <Handle
        key={id}
        id={id}
        type={type}
        position={type === 'source' ? Position.Bottom : Position.Top}
        className="canvas-port"
        data-kind={ports[port].kind}
        title={ports[port].label}
        style={{ left }}
      />
    );
  });
}
