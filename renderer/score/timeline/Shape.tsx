import { Pin } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { isSpan, type ScoreObject } from '../../../compiler/score/score.ts';
import { describeContent, describeDates, KIND_NAMES } from '../wording.ts';
import { LANE_HEIGHT, SHAPE_HEIGHT, xOf, yOf } from './geometry.ts';
import './shape.css';

export type Mark = 'clash' | 'error' | 'warning';

interface ShapeProps {
  object: ScoreObject;
  start: number;
  end: number;
  bottom: number;
  depth: number;
  scale: number;
  selected: boolean;
  /** In a performance. */
  phase?: 'past' | 'now' | 'open';
  mark?: Mark;
}

/** One object. The timeline handles the pointer for all of them, by the `data-` attributes. */
export const Shape = memo(function Shape(props: ShapeProps): ReactNode {
  const { object, start, end, bottom, depth, scale } = props;
  const span = isSpan(object);
  const holds = bottom > object.lane;
  const detail = describeContent(object);
  const frameHeight = (bottom - object.lane) * LANE_HEIGHT + SHAPE_HEIGHT + Math.max(7, 15 - 4 * depth);
  return (
    <div
      className={`score-shape score-${object.kind}`}
      style={{ left: xOf(start, scale), top: yOf(object.lane), width: Math.max(span ? 3 : 0, (end - start) * scale) }}
      data-object={object.id}
      data-selected={props.selected}
      data-supple={span ? object.range !== undefined : undefined}
      data-content={object.kind === 'texture' ? (object.content?.kind ?? 'none') : undefined}
      data-holds={holds}
      data-phase={props.phase}
      data-mark={props.mark}
    >
      {holds && <div className="score-frame" style={{ height: frameHeight }} />}
      <button
        type="button"
        className="score-body"
        aria-pressed={props.selected}
        aria-label={`${KIND_NAMES[object.kind]} ${object.name}, ${describeDates(start, end)}`}
        title={[object.name, detail, describeDates(start, end)].filter(Boolean).join(' · ')}
      >
        <span className="score-label">
          {object.pinned && <Pin aria-hidden />}
          <strong>{object.name}</strong>
          {detail && <span className="code">{detail}</span>}
        </span>
      </button>
      {span && <div className="score-edge" data-handle="start" />}
      {span && <div className="score-edge" data-handle="end" />}
      <div className="score-link" data-handle="link" title="Drag to another object to relate them" />
    </div>
  );
});
