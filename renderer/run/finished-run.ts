import { showPanel } from '../app/docks.ts';
import { startAudition, stopAudition } from './audition.ts';
import { liveHistory } from './engine-link.ts';
import { RunHistory } from './history.ts';
import { soundsOfRun } from './sounds.ts';
import { type FinishedRun, selectUnit, useRun } from './store.ts';

/** How often the endless part of a run is played. */
const LOOP_ROUNDS = 4;

function show(finishedRun: FinishedRun | undefined, history: RunHistory): void {
  if (useRun.getState().replaying) stopAudition();
  useRun.setState(({ revision }) => ({ finishedRun, history, revision: revision + 1, selectedUnit: undefined }));
}

/** Opens a run in the inspector, in front of the engine's. Play then plays it on the built-in synth. */
export function showFinishedRun(run: FinishedRun): void {
  const history = new RunHistory();
  for (const record of run.records) history.append(record);
  show(run, history);
  showPanel('inspector');
}

export function closeFinishedRun(): void {
  if (useRun.getState().finishedRun) show(undefined, liveHistory());
}

/** From the selected unit, or from the start if that is the last. */
export function playFinishedRun({ model, records, loop }: FinishedRun): void {
  const { selectedUnit = 0 } = useRun.getState();
  const all = [...records.keys()];
  const rounds = loop === undefined ? [] : Array.from({ length: LOOP_ROUNDS - 1 }, () => all.slice(loop));
  const units = [all.slice(selectedUnit < all.length - 1 ? selectedUnit : 0), ...rounds].flat();
  const { sounds, times } = soundsOfRun(
    units.map((unit) => records[unit].result),
    model,
  );
  let timer: number | undefined;
  function follow(started: number): void {
    const elapsed = performance.now() - started;
    const place = times.findLastIndex((time) => time <= elapsed);
    selectUnit(units[Math.min(place, units.length - 1)]);
    if (place < units.length) timer = window.setTimeout(follow, times[place + 1] - elapsed, started);
  }
  startAudition(
    () => ({ sounds, length: times.at(-1), onStart: () => follow(performance.now()) }),
    () => {
      clearTimeout(timer);
      useRun.setState({ replaying: false });
    },
  );
  useRun.setState({ replaying: true });
}
