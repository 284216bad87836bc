import type { ReactNode } from 'react';
import type { Score, ScoreObject } from '../../compiler/score/score.ts';
import './sketch.css';

const SIZE = { width: 160, height: 70, thinnest: 5 };
const HUES = { texture: '--hue-sound', interval: '--hue-structure', event: '--live', point: '--ink-soft' };

function durationOf(object: ScoreObject): number {
  return 'duration' in object ? object.duration : 0;
}

/** A thumbnail of a score's timeline. */
export function ScoreSketch({ score: { objects } }: { score: Score }): ReactNode {
  const unit = SIZE.width / Math.max(1, ...objects.map((object) => object.start + durationOf(object)));
  const lane = SIZE.height / (1 + Math.max(0, ...objects.map((object) => object.lane)));
  return (
    <svg
      className="sketch thumbnail"
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label="The score’s timeline"
    >
      {objects.map((object) => (
        <rect
          key={object.id}
          x={object.start * unit}
          y={object.lane * lane}
          width={Math.max(SIZE.thinnest, durationOf(object) * unit - 1)}
          height={0.6 * lane}
          rx={2}
          style={{ color: `var(${HUES[object.kind]})` }}
        />
      ))}
    </svg>
  );
}
