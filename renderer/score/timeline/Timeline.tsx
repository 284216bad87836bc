import { ChartGantt } from 'lucide-react';
import { type CSSProperties, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { endOf, type ScoreObject } from '../../../compiler/score/score.ts';
import { useDocument } from '../../document/store.ts';
import { EmptyState } from '../../widgets/EmptyState.tsx';
import type { OpenScore } from '../open-score.ts';
import { type Performance, usePerformance } from '../performance.ts';
import { useTimeline } from '../state.ts';
import { RoomLine, WindowBand } from './Bands.tsx';
import { LEFT_MARGIN, labelStep, type Placement, place, xOf, yOf } from './geometry.ts';
import type { Sketch } from './gestures.ts';
import { RelationLines } from './RelationLines.tsx';
import { RelationMenu } from './RelationMenu.tsx';
import { Ruler } from './Ruler.tsx';
import { type Mark, Shape } from './Shape.tsx';
import { usePointer } from './use-pointer.ts';
import { useViewport } from './use-viewport.ts';
import './timeline.css';

/** The fewest units that the timeline shows. */
const SHORTEST = 24;

function isOpen(id: string, { unit, windows }: Performance): boolean {
  return unit !== undefined && (windows.get(id)?.opens ?? Infinity) <= unit;
}

function phaseOf(
  { object, start, end }: Placement,
  performance: Performance | undefined,
): 'past' | 'now' | 'open' | undefined {
  const unit = performance?.unit;
  if (!performance || unit === undefined) return undefined;
  if (unit < start) return isOpen(object.id, performance) ? 'open' : undefined;
  return unit < Math.max(end, start + 1) ? 'now' : 'past';
}

function SketchMark({ kind, from, to }: Sketch): ReactNode {
  if (kind === 'link')
    return <path className="score-sketch" data-kind={kind} d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />;
  const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const corner = { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y) };
  return <rect className="score-sketch" data-kind={kind} {...corner} width={width} height={height} rx={4} />;
}

function useMarks(): ReadonlyMap<string | undefined, Mark> {
  const diagnostics = useDocument(({ compilation }) => compilation.diagnostics);
  const refusal = useTimeline((state) => state.refusal);
  return useMemo(() => {
    const marks = new Map<string | undefined, Mark>();
    for (const { at, severity } of diagnostics) if (marks.get(at.box) !== 'error') marks.set(at.box, severity);
    for (const { id } of refusal?.rules ?? []) marks.set(id, 'clash');
    return marks;
  }, [diagnostics, refusal]);
}

export function Timeline({ open }: { open: OpenScore }): ReactNode {
  const { selected, tool, preview, rooms, revealed } = useTimeline();
  const division = useDocument(({ patch }) => patch.division);
  const marks = useMarks();
  const planned = usePerformance(open);
  // A drag works on the score as written, whatever the performance has made of it.
  const performance = preview ? undefined : planned;
  const score = preview ?? open.score;
  const placements = useMemo(() => place(score, performance), [score, performance]);
  const all = [...placements.values()];

  const scroller = useRef<HTMLDivElement>(null);
  const written = Math.max(SHORTEST, ...open.score.objects.map(endOf));
  const length = Math.max(written, ...all.map(({ end }) => end));
  const playhead = performance?.unit !== undefined && performance.unit <= length ? performance.unit : undefined;
  const { scale, left, width } = useViewport(scroller, written, playhead);
  const edge = Math.max(width, xOf(length, scale) + LEFT_MARGIN + (scale * written > width ? width / 2 : 0));

  const [linked, setLinked] = useState<ScoreObject[]>();
  const chooseRelation = (...ids: string[]): void =>
    setLinked(ids.map((id) => (placements.get(id) as Placement).object));
  const { handlers, sketch, released } = usePointer({ placements, scale, usualDuration: division, chooseRelation });

  useEffect(() => {
    const shape = revealed && scroller.current?.querySelector(`[data-object="${CSS.escape(revealed.id)}"]`);
    shape?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [revealed]);

  const step = labelStep(scale, division);
  const grid = {
    '--line-step': `${(scale >= 10 ? 1 : step) * scale}px`,
    '--beat-step': `${Math.max(step, division) * scale}px`,
  };
  const height = yOf(Math.max(0, ...all.map(({ bottom }) => bottom)) + 1.5);
  const clashing = new Set(score.relations.flatMap(({ id }) => (marks.has(id) ? [id] : [])));

  return (
    <div ref={scroller} className="panel-body score-timeline">
      <div className="score-sheet" style={{ width: edge, ...grid } as CSSProperties}>
        <Ruler scale={scale} division={division} left={left} width={width} />
        <section
          className="score-lanes"
          aria-label="Timeline"
          data-tool={tool}
          data-sketch={sketch?.kind}
          style={{ minHeight: height }}
          {...handlers}
        >
          {all.map(({ object: { id, lane, name }, start, end }) => {
            const window = performance?.windows.get(id);
            const room = performance?.unit === undefined ? rooms.get(id) : undefined;
            const shared = { lane, scale, edge };
            return [
              room && (
                <RoomLine
                  key={`room ${id}`}
                  {...room}
                  {...shared}
                  start={start}
                  end={end}
                  selected={selected.has(id)}
                />
              ),
              window && (
                <WindowBand
                  key={`window ${id}`}
                  {...window}
                  {...shared}
                  name={name}
                  open={isOpen(id, performance as Performance)}
                />
              ),
            ];
          })}
          {all.map((placement) => {
            const { id } = placement.object;
            const phase = phaseOf(placement, performance);
            return (
              <Shape
                key={id}
                {...placement}
                scale={scale}
                selected={selected.has(id)}
                phase={phase}
                mark={marks.get(id)}
              />
            );
          })}
          <svg className="score-lines" aria-label="Relations">
            <RelationLines
              relations={score.relations}
              placements={placements}
              scale={scale}
              selected={selected}
              clashing={clashing}
            />
            {sketch && <SketchMark {...sketch} />}
          </svg>
          {all.length === 0 && !sketch && (
            <EmptyState icon={ChartGantt} title="An empty score">
              Double-click to make a texture, or choose a tool above and draw.
            </EmptyState>
          )}
        </section>
        {playhead !== undefined && (
          <div
            className="score-playhead"
            role="img"
            aria-label={`Playhead at unit ${playhead}`}
            style={{ left: xOf(playhead, scale) }}
          />
        )}
      </div>
      {linked && (
        <RelationMenu first={linked[0]} second={linked[1]} at={released} onClose={() => setLinked(undefined)} />
      )}
    </div>
  );
}
