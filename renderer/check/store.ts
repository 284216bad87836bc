import { create } from 'zustand';
import type { CheckProgress, CheckSettings, Finding, Subject } from '../../host/protocol/check.ts';
import type { Model } from '../../runtime/tree/model.ts';

export const NO_CONFLICT: Subject = '';

/** A finding, and what it was found of. It is out of date once either has changed. */
export interface Held extends Finding {
  model: Model;
  settings: CheckSettings;
}

export interface CheckState {
  settings: CheckSettings;
  selected: Subject;
  verdicts: ReadonlyMap<Subject, Held>;
  chances: ReadonlyMap<Subject, Held>;
  /** The properties that watch the live run. */
  watching: Subject[];
  working?: { progress?: CheckProgress; sampling: boolean; cancel(): void };
  /** Why the last check could not be made. */
  problem?: string;
}

export function freshChecks(): CheckState {
  return {
    settings: { pitches: '', values: '', maxStates: 1_000_000 },
    selected: NO_CONFLICT,
    verdicts: new Map(),
    chances: new Map(),
    watching: [],
    working: undefined,
    problem: undefined,
  };
}

export const useChecks = create<CheckState>(freshChecks);

export function selectSubject(selected: Subject): void {
  useChecks.setState({ selected, problem: undefined });
}

export function changeSettings(change: Partial<CheckSettings>): void {
  useChecks.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

export function isCurrent(held: Held, model: Model | undefined, { pitches, values }: CheckSettings): boolean {
  return held.model === model && held.settings.pitches === pitches && held.settings.values === values;
}

export function titleOf(subject: Subject): string {
  return subject === NO_CONFLICT ? 'No conflict' : subject;
}
