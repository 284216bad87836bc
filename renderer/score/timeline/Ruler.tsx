import { memo, type ReactNode } from 'react';
import { LEFT_MARGIN, labelStep, xOf } from './geometry.ts';

interface RulerProps {
  scale: number;
  division: number;
  /** The part in sight, in pixels. */
  left: number;
  width: number;
}

export const Ruler = memo(function Ruler({ scale, division, left, width }: RulerProps): ReactNode {
  const step = labelStep(scale, division);
  const first = Math.max(0, Math.floor((left - LEFT_MARGIN) / scale / step));
  const units = Array.from({ length: Math.ceil(width / scale / step) + 2 }, (_, index) => (first + index) * step);
  return (
    <div className="score-ruler numeric" aria-hidden>
      {units.map((unit) => (
        <span key={unit} style={{ left: xOf(unit, scale) }} data-beat={unit % division === 0}>
          {unit}
        </span>
      ))}
    </div>
  );
});
