import { useMemo } from 'react';
import { type Forecast, forecast } from '../../compiler/score/forecast.ts';
import type { Ends } from '../../compiler/score/network.ts';
import { type Plan, planScore } from '../../compiler/score/plan.ts';
import type { Score } from '../../compiler/score/score.ts';
import { signalsOf } from '../../compiler/score/signals.ts';
import type { UnitRecord } from '../../host/protocol/engine.ts';
import type { RunHistory } from '../run/history.ts';
import { type RunState, shownUnit, useRun } from '../run/store.ts';
import type { OpenScore } from './open-score.ts';

const SIGNAL = /_(start|end|now)$/;

/** The unit of each of the score's signals. It outlasts the run's history, which forgets old units. */
class SignalLog {
  private readonly units = new Map<string, number>();
  private history?: RunHistory;
  private newest?: UnitRecord;
  private end = 0;

  unitOf(signal: string): number | undefined {
    return this.units.get(signal);
  }

  catchUp(history: RunHistory): void {
    if (history !== this.history || history.record(this.end - 1) !== this.newest) {
      // A new run, or one that goes on from its past.
      for (const [name, unit] of this.units) if (unit >= history.first) this.units.delete(name);
      this.end = history.first;
    }
    for (let unit = this.end; unit < history.end; unit++) {
      for (const [name, reading] of Object.entries(history.record(unit)?.trace.passing ?? {})) {
        if (reading === true && SIGNAL.test(name) && !this.units.has(name)) this.units.set(name, unit);
      }
    }
    this.history = history;
    this.end = history.end;
    this.newest = history.record(history.end - 1);
  }
}

export const signalLog = new SignalLog();

/** The unit that the timeline shows; nothing while it shows the score as written. */
function performedUnit(run: RunState): number | undefined {
  const watching = run.state !== 'stopped' || run.selectedUnit !== undefined || run.finishedRun !== undefined;
  return watching ? shownUnit(run) : undefined;
}

export interface Performance extends Forecast {
  /** Absent while no run is shown; the dates are then the written ones. */
  unit?: number;
  ends: ReadonlyMap<string, Ends>;
}

function cueSignals(score: Score, plan: Plan): [point: number, signal: string][] {
  const names = new Map<number, string>();
  for (const [id, { start, end }] of signalsOf(score)) {
    const ends = plan.network.ends.get(id) as Ends;
    names.set(ends.start, start).set(ends.end, end);
  }
  return plan.cues.map(({ point }) => [point, names.get(point) as string]);
}

/** Where the objects and the events' windows lie, given what has happened up to the unit that is shown. */
export function usePerformance({ score, sound }: OpenScore): Performance | undefined {
  const unit = useRun(performedUnit);
  const planned = useMemo(() => {
    const plan = sound ? planScore(score) : undefined;
    return plan && { plan, cues: cueSignals(score, plan) };
  }, [score, sound]);

  return useMemo(() => {
    if (!planned) return undefined;
    const past = new Map<number, number>();
    if (unit !== undefined) {
      signalLog.catchUp(useRun.getState().history);
      for (const [point, signal] of planned.cues) {
        const came = signalLog.unitOf(signal);
        if (came !== undefined && came <= unit) past.set(point, came);
      }
    }
    return { ...forecast(planned.plan, past, (unit ?? -1) + 1), unit, ends: planned.plan.network.ends };
  }, [planned, unit]);
}
