import { memo, type ReactNode } from 'react';
import type { EventWindow } from '../../../compiler/score/forecast.ts';
import type { Room } from '../../../host/protocol/score.ts';
import { xOf, yOf } from './geometry.ts';

/** How far the line of an object that nothing bounds is drawn past its end, in pixels. */
const OPEN_TAIL = 28;

interface RoomLineProps extends Room {
  start: number;
  end: number;
  lane: number;
  scale: number;
  selected: boolean;
  /** The right edge of the timeline. */
  edge: number;
}

/** The range in which an object may lie. Unless it is selected, a side that nothing bounds is only hinted at. */
export const RoomLine = memo(function RoomLine(props: RoomLineProps): ReactNode {
  const { from, to, start, end, lane, scale, selected, edge } = props;
  if (from === start && to === end) return null;
  const openLeft = !selected && from === 0 && to === null && start * scale > OPEN_TAIL;
  const left = openLeft ? xOf(start, scale) - OPEN_TAIL : xOf(from, scale);
  const right = to !== null ? Math.min(edge, xOf(to, scale)) : selected ? edge : xOf(end, scale) + OPEN_TAIL;
  return (
    <div
      className="score-room"
      style={{ left, width: right - left, top: yOf(lane) - 3 }}
      data-selected={selected}
      data-open-left={openLeft}
      data-open-right={to === null}
    />
  );
});

interface WindowBandProps extends EventWindow {
  name: string;
  lane: number;
  scale: number;
  open: boolean;
  edge: number;
}

export const WindowBand = memo(function WindowBand(props: WindowBandProps): ReactNode {
  const { name, opens, closes, lane, scale, open, edge } = props;
  const left = xOf(opens, scale);
  const until = closes === Infinity ? 'on' : `to ${closes}`;
  return (
    <div
      className="score-window"
      role="img"
      aria-label={`Window of ${name}, units ${opens} ${until}${open ? ', open' : ''}`}
      style={{ left, width: Math.min(edge, xOf(closes, scale)) - left, top: yOf(lane) }}
      data-open={open}
    />
  );
});
