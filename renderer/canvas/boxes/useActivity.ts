import { type RefObject, useLayoutEffect, useRef } from 'react';
import { watchBox } from '../../run/activity.ts';

/** Keeps an element's `data-activity` in step with the run, without a React render for each unit. */
export function useActivity<Target extends HTMLElement | SVGElement>(
  boxes: readonly [string, string?],
  read: () => string | undefined,
): RefObject<Target | null> {
  const ref = useRef<Target>(null);
  const [first, second] = boxes;
  useLayoutEffect(() => {
    function show(): void {
      const activity = read();
      const dataset = ref.current?.dataset;
      if (!dataset || dataset.activity === activity) return;
      if (activity === undefined) delete dataset.activity;
      else dataset.activity = activity;
    }
    show();
    const stops = [first, second].flatMap((box) => (box === undefined ? [] : [watchBox(box, show)]));
    return () => {
      for (const stop of stops) stop();
    };
  }, [first, second, read]);
  return ref;
}
