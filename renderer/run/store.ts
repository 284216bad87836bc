import { create } from 'zustand';
import type { Breakpoints, EngineSettings, EngineStatus, UnitRecord } from '../../host/protocol/engine.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { Inputs } from '../../runtime/tree/unit.ts';
import { RunHistory } from './history.ts';

/** A run made elsewhere, such as a counterexample. The records start at unit 0. */
export interface FinishedRun {
  title: string;
  model: Model;
  records: UnitRecord[];
  /** The unit to which an endless run returns. */
  loop?: number;
}

export interface RunState extends EngineStatus {
  /** The run that the inspector shows: the engine's, or else `finishedRun`. */
  history: RunHistory;
  /** Grows whenever `history` changes in place. */
  revision: number;
  finishedRun?: FinishedRun;
  /** The finished run is being played. */
  replaying: boolean;
  /** The engine's latest unit; -1 before the first. */
  liveUnit: number;
  /** Absent while the view follows the newest unit. */
  selectedUnit?: number;
  settings: EngineSettings;
  breakpoints: Breakpoints;
  /** What sliders and toggles give to every unit. */
  held: Inputs;
  reports: Record<string, unknown>;
}

export const useRun = create<RunState>(() => ({
  state: 'stopped',
  tempo: 120,
  clock: 'internal',
  seed: 1,
  editWaits: false,
  rewindsTo: 0,
  history: new RunHistory(),
  revision: 0,
  replaying: false,
  liveUnit: -1,
  settings: { swapAt: 'bar', beatsInBar: 4, onConflict: 'refuse' },
  breakpoints: { boxes: [], conditions: [], onConflict: false },
  held: {},
  reports: {},
}));

/** The selected unit, or else the newest; nothing before the first. */
export function shownUnit({ history, selectedUnit }: RunState): number | undefined {
  if (history.end === history.first) return undefined;
  return Math.max(history.first, Math.min(selectedUnit ?? history.end, history.end - 1));
}

export function shownRecord(run: RunState): UnitRecord | undefined {
  const unit = shownUnit(run);
  return unit === undefined ? undefined : run.history.record(unit);
}

/** Without a unit, follows the newest again. */
export function selectUnit(unit: number | undefined): void {
  useRun.setState({ selectedUnit: unit });
}
