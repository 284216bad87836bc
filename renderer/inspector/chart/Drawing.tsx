import { type PointerEvent, type ReactNode, useEffect, useRef, type WheelEvent } from 'react';
import { type Theme, themeToken, useTheme } from '../../theme/theme.ts';
import type { Size } from '../use-size.ts';

/** A canvas to draw on in CSS pixels, with the theme's colours. */
export interface Pen extends Size {
  context: CanvasRenderingContext2D;
  colour(token: `--${string}`): string;
}

interface DrawingProps {
  size: Size;
  /** What it shows, in words. */
  label: string;
  draw(pen: Pen): void;
  /** The pointer is pressed, or dragged, this far from the left edge. */
  onPoint?(x: number): void;
  onWheel?(event: WheelEvent): void;
}

const tokens = new Map<string, string>();

/** Reading a token makes the browser work out every style, which is too much for each frame. */
function cachedToken(theme: Theme, token: `--${string}`): string {
  const value = tokens.get(theme + token) ?? themeToken(token);
  tokens.set(theme + token, value);
  return value;
}

export function Drawing({ size, label, draw, onPoint, onWheel }: DrawingProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme((state) => state.theme);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || size.width === 0) return;
    const colour = (token: `--${string}`): string => cachedToken(theme, token);
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    context.font = `10px ${colour('--font-ui')}`;
    context.textBaseline = 'middle';
    draw({ ...size, context, colour });
  });

  function point(event: PointerEvent<HTMLElement>): void {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (event.currentTarget.hasPointerCapture(event.pointerId)) onPoint?.(event.nativeEvent.offsetX);
  }

  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={label}
      className="inspector-drawing"
      width={Math.round(size.width * devicePixelRatio)}
      height={Math.round(size.height * devicePixelRatio)}
      onPointerDown={point}
      onPointerMove={point}
      onWheel={onWheel}
    />
  );
}
