import { useCallback, useSyncExternalStore } from 'react';
import { create } from 'zustand';
import type { UnitRecord } from '../../host/protocol/engine.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import type { TracedChoice } from '../../runtime/tree/trace.ts';
import { type RunState, shownRecord, useRun } from './store.ts';

/** What a box did in the shown unit. A box that ran several times takes the first of these that applies. */
export type Activity = 'clash' | 'fired' | 'blocked';

/** The box of the open patch that an origin names; one from a used file has none. */
export function boxOf(at: Origin): string | undefined {
  return at.file === undefined ? at.box : undefined;
}

export function activitiesIn(record: UnitRecord | undefined): Map<string, Activity> {
  const found = new Map<string, Activity>();
  const note = (at: Origin, activity: Activity): void => {
    const box = boxOf(at);
    if (box !== undefined) found.set(box, activity);
  };
  for (const { at } of record?.trace.blocked ?? []) note(at, 'blocked');
  for (const at of record?.trace.fired ?? []) note(at, 'fired');
  for (const conflict of record?.result.conflicts ?? []) for (const at of conflict.tells) note(at, 'clash');
  return found;
}

function choicesIn(record: UnitRecord | undefined): Map<string | undefined, TracedChoice> {
  return new Map(record?.trace.choices.map((choice) => [boxOf(choice.at), choice]));
}

/** After a stop the canvas goes back to rest, until a unit is picked. */
function litRecord(run: RunState): UnitRecord | undefined {
  const resting = run.state === 'stopped' && run.selectedUnit === undefined && run.finishedRun === undefined;
  return resting ? undefined : shownRecord(run);
}

/** Boxes that clash outside any run, as the rules of a problem without a solution do. */
export const useClashMarks = create<{ boxes: readonly string[] }>(() => ({ boxes: [] }));

const listeners = new Map<string, Set<() => void>>();
let lit: UnitRecord | undefined;
let activities = new Map<string, Activity>();
let choices = new Map<string | undefined, TracedChoice>();

function relight(run: RunState): void {
  const record = litRecord(run);
  const [oldActivities, oldChoices] = [activities, choices];
  lit = record;
  activities = activitiesIn(record);
  for (const box of useClashMarks.getState().boxes) activities.set(box, 'clash');
  // A choice keeps its last shares through the units in which it is not made, so that they can be read while playing.
  choices = record && run.state === 'playing' ? new Map([...oldChoices, ...choicesIn(record)]) : choicesIn(record);
  for (const [box, waiting] of listeners) {
    if (activities.get(box) === oldActivities.get(box) && choices.get(box) === oldChoices.get(box)) continue;
    for (const listener of waiting) listener();
  }
}

useRun.subscribe((run) => litRecord(run) !== lit && relight(run));
useClashMarks.subscribe(() => relight(useRun.getState()));

export function activityOf(box: string): Activity | undefined {
  return activities.get(box);
}

/** Calls the listener only when this box's activity or choice changes. Returns the way to stop. */
export function watchBox(box: string, listener: () => void): () => void {
  const waiting = listeners.get(box) ?? new Set();
  listeners.set(box, waiting.add(listener));
  return () => {
    waiting.delete(listener);
    if (waiting.size === 0) listeners.delete(box);
  };
}

/** The enabled branches of a `sum` or `prob` box, their shares, and the one taken. */
export function useChoice(box: string): TracedChoice | undefined {
  const subscribe = useCallback((listener: () => void) => watchBox(box, listener), [box]);
  return useSyncExternalStore(subscribe, () => choices.get(box));
}

export function useHasBreakpoint(box: string): boolean {
  return useRun((run) => run.breakpoints.boxes.includes(box));
}
