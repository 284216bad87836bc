import { showPanel } from '../app/docks.ts';
import { notify } from '../app/notices.ts';
import { useDocument } from '../document/store.ts';
import { wakeSynth } from '../synth/output.ts';
import { stopAudition } from './audition.ts';
import { command } from './command.ts';
import { sendPatch } from './engine-link.ts';
import { playFinishedRun } from './finished-run.ts';
import { type RunState, selectUnit, shownUnit, useRun } from './store.ts';

let queue: Promise<unknown> = Promise.resolve();

/** The first Play waits for the synth, and a Stop pressed meanwhile must not overtake it. */
function inTurn(action: () => unknown): Promise<unknown> {
  queue = queue.then(action, action);
  return queue;
}

function advance(kind: 'play' | 'step'): Promise<unknown> {
  if (useRun.getState().state === 'stopped' && !useDocument.getState().compilation.model) {
    notify('The patch has a mistake, so it cannot start yet.', { tone: 'warning' });
    showPanel('problems');
    return queue;
  }
  const awake = wakeSynth();
  selectUnit(undefined);
  return inTurn(async () => {
    await awake;
    sendPatch();
    void command({ kind });
  });
}

/** Of the run that the inspector shows. */
export function isPlaying({ finishedRun, replaying, state }: RunState): boolean {
  return finishedRun ? replaying : state === 'playing';
}

export async function play(): Promise<void> {
  const { finishedRun, replaying } = useRun.getState();
  if (!finishedRun) await advance('play');
  else if (!replaying) playFinishedRun(finishedRun);
}

export async function pause(): Promise<void> {
  if (useRun.getState().finishedRun) stopAudition();
  else await inTurn(() => void command({ kind: 'pause' }));
}

export async function stop(): Promise<void> {
  stopAudition();
  selectUnit(undefined);
  await inTurn(() => void command({ kind: 'stop' }));
}

export async function step(): Promise<void> {
  const { finishedRun, selectedUnit = -1 } = useRun.getState();
  if (!finishedRun) {
    await advance('step');
    return;
  }
  stopAudition();
  selectUnit(selectedUnit + 1 < finishedRun.records.length ? selectedUnit + 1 : (finishedRun.loop ?? 0));
}

export async function panic(): Promise<void> {
  stopAudition();
  await command({ kind: 'panic' });
}

export function canGoBack(run: RunState): boolean {
  return run.finishedRun === undefined && (shownUnit(run) ?? -1) >= run.rewindsTo;
}

/** Pauses just before the shown unit, and drops what came after. Settles with whether it could. */
export async function goBack(seed?: number): Promise<boolean> {
  const unit = shownUnit(useRun.getState());
  if (unit === undefined) return false;
  sendPatch();
  const done = await command({ kind: 'rewind', unit, seed });
  if (done) selectUnit(undefined);
  return done;
}

export async function goOn(seed?: number): Promise<void> {
  if (await goBack(seed)) await play();
}

/** Short enough to write down. */
export function newSeed(): number {
  return 1 + Math.floor(Math.random() * 99_999);
}
