import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useTimeline, zoomBy } from '../state.ts';
import { LEFT_MARGIN, xOf } from './geometry.ts';

const FITTED_SCALE = 48;
/** Browsers cannot lay out anything much wider. */
const WIDEST = 16_000_000;

export interface Viewport {
  scale: number;
  /** The part in sight, in pixels. */
  left: number;
  width: number;
}

/** Scale and scrolling: fits `length` units until the user zooms, and zooms about the pointer with Ctrl and the wheel. */
export function useViewport(
  scroller: RefObject<HTMLElement | null>,
  length: number,
  playhead: number | undefined,
): Viewport {
  const zoom = useTimeline((state) => state.zoom);
  const [sight, setSight] = useState({ left: 0, width: 0 });
  const pivot = useRef<number>(undefined);
  const fitted = Math.min(FITTED_SCALE, Math.max(80, sight.width - 2.5 * LEFT_MARGIN) / length);
  const scale = Math.min(zoom ?? fitted, WIDEST / length);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const look = (): void => setSight({ left: element.scrollLeft, width: element.clientWidth });
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      pivot.current = event.clientX - element.getBoundingClientRect().left;
      zoomBy(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 200));
    };
    const listening = new AbortController();
    const observer = new ResizeObserver(look);
    look();
    observer.observe(element);
    element.addEventListener('scroll', look, { signal: listening.signal });
    element.addEventListener('wheel', onWheel, { signal: listening.signal, passive: false });
    return () => {
      listening.abort();
      observer.disconnect();
    };
  }, [scroller]);

  useLayoutEffect(() => {
    const element = scroller.current;
    const before = useTimeline.getState().scale;
    useTimeline.setState({ scale });
    if (!element) return;
    const about = pivot.current ?? LEFT_MARGIN;
    pivot.current = undefined;
    element.scrollLeft =
      zoom === undefined ? 0 : xOf((element.scrollLeft + about - LEFT_MARGIN) / before, scale) - about;
  }, [scroller, scale, zoom]);

  useEffect(() => {
    const element = scroller.current;
    if (!element || playhead === undefined) return;
    const x = xOf(playhead, scale) - element.scrollLeft;
    if (x < 0 || x > element.clientWidth - LEFT_MARGIN) element.scrollLeft += x - element.clientWidth / 5;
  }, [scroller, playhead, scale]);

  return { scale, ...sight };
}
