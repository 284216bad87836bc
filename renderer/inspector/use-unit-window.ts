import { useReducer, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { RunHistory } from '../run/history.ts';
import { selectUnit, shownUnit, useRun } from '../run/store.ts';

export interface ShownRun {
  history: RunHistory;
  /** Absent before the first unit. */
  unit: number | undefined;
  following: boolean;
  revision: number;
}

/** Renders again whenever the history or the shown unit changes. */
export function useShownRun(): ShownRun {
  return useRun(
    useShallow((run) => ({
      history: run.history,
      unit: shownUnit(run),
      following: run.selectedUnit === undefined,
      revision: run.revision,
    })),
  );
}

export interface UnitWindow extends ShownRun {
  /** The first unit in view. */
  start: number;
  scrollBy(units: number): void;
}

/** The stretch of `count` units that a view shows. It goes where the shown unit goes, and may be scrolled away. */
export function useUnitWindow(count: number): UnitWindow {
  const run = useShownRun();
  const { history, unit = 0, following } = run;
  const place = useRef({ start: 0, unit: -1, count }).current;
  const [, redraw] = useReducer((renders: number) => renders + 1, 0);
  if (following) place.start = history.end;
  else if (unit !== place.unit || count !== place.count) {
    const margin = Math.floor(count / 8);
    const outside = unit < place.start || unit >= place.start + count;
    if (outside) place.start = unit < place.start ? unit - margin : unit + 1 + margin - count;
  }
  Object.assign(place, { unit, count, start: Math.max(history.first, Math.min(place.start, history.end - count)) });
  function scrollBy(units: number): void {
    if (following && units >= 0) return;
    place.start += units;
    if (following) selectUnit(unit);
    redraw();
  }
  return { ...run, start: Math.round(place.start), scrollBy };
}
