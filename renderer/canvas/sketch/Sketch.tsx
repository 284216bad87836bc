import { useReactFlowStoreApi } from '@xyflow/react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useRun } from '../../run/store.ts';
import { useTheme } from '../../theme/theme.ts';
import { watchSketched } from '../scene/stage.ts';
import { useCanvas } from '../state.ts';
import { visibleArea } from '../view/viewport.ts';
import { type Painter, paintActivity, paintPatch } from './paint.ts';

function watchRun(listener: () => void): () => void {
  return useRun.subscribe(listener);
}

/** Stands in for the boxes of a crowded view. The run has a layer of its own, since it changes in every unit. */
export function Sketch(): ReactNode {
  const crowded = useCanvas((canvas) => canvas.crowded);
  if (!crowded) return null;
  return (
    <>
      <Layer paint={paintPatch} />
      <Layer paint={paintActivity} alsoWatch={watchRun} />
    </>
  );
}

function Layer({ paint, alsoWatch }: { paint: Painter; alsoWatch?: typeof watchRun }): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const { viewportStore } = useReactFlowStoreApi();

  useLayoutEffect(() => {
    let frame: number | undefined;
    function repaint(): void {
      frame = undefined;
      const context = ref.current?.getContext('2d');
      if (!context) return;
      const { transform, width, height } = viewportStore.getState();
      const [x, y, scale] = transform.map((part) => part * devicePixelRatio);
      const size = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
      if (context.canvas.width !== size.width || context.canvas.height !== size.height)
        Object.assign(context.canvas, size);
      context.reset();
      context.setTransform(scale, 0, 0, scale, x, y);
      paint(context, visibleArea(), transform[2]);
    }
    function request(): void {
      frame ??= requestAnimationFrame(repaint);
    }
    repaint();
    const stops = [
      watchSketched(request),
      viewportStore.subscribe(request),
      useTheme.subscribe(request),
      alsoWatch?.(request),
    ];
    return () => {
      if (frame !== undefined) cancelAnimationFrame(frame);
      for (const stop of stops) stop?.();
    };
  }, [paint, alsoWatch, viewportStore]);

  return <canvas ref={ref} className="canvas-sketch" />;
}
