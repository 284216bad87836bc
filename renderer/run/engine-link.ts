import type { PatchCompilation } from '../../compiler/compilation.ts';
import type { EngineSettings, EngineStatus, HistoryUpdate } from '../../host/protocol/engine.ts';
import { dismissNotice, notify } from '../app/notices.ts';
import { onConnected, onEvent, request, useConnection } from '../connection/connection.ts';
import { preference, rememberPreference } from '../connection/preferences.ts';
import { revealBoxes } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { boxOf } from './activity.ts';
import { changeBreakpoints, reviseBreakpoints } from './breakpoints.ts';
import { command, ENGINE_NOTICE } from './command.ts';
import type { RunHistory } from './history.ts';
import { holdControls, holdInput } from './inputs.ts';
import { LiveHistory } from './live-history.ts';
import { useRun } from './store.ts';

/** Edits that follow each other this closely go to the engine as one. */
const EDIT_MILLISECONDS = 60;

const live = new LiveHistory();
let sent: PatchCompilation | undefined;
let frame: number | undefined;
let sending: number | undefined;

export function liveHistory(): RunHistory {
  return live.history;
}

function showHistory(): void {
  if (frame === undefined) return;
  cancelAnimationFrame(frame);
  frame = undefined;
  const liveUnit = live.history.end - 1;
  const { finishedRun, history, revision, selectedUnit } = useRun.getState();
  if (finishedRun) useRun.setState({ liveUnit });
  else {
    const selected = history === live.history ? selectedUnit : undefined;
    useRun.setState({ liveUnit, history: live.history, revision: revision + 1, selectedUnit: selected });
  }
}

/** The page is drawn once a frame at most, so that a fast run cannot leave it ever further behind. */
function takeHistory(update: HistoryUpdate): void {
  live.apply(update);
  frame ??= requestAnimationFrame(showHistory);
}

function takeStatus(status: Partial<EngineStatus>): void {
  const { problem } = status;
  if (status.state !== useRun.getState().state) showHistory();
  const isNew = problem?.message !== useRun.getState().problem?.message;
  useRun.setState({ ...status, problem });
  if (!isNew) return;
  const box = problem?.at && boxOf(problem.at);
  const buttons = box === undefined ? undefined : [{ label: 'Show the box', run: (): void => revealBoxes([box]) }];
  if (problem) notify(problem.message, { tone: 'error', key: ENGINE_NOTICE, buttons });
  else dismissNotice(ENGINE_NOTICE);
}

/** Gives the engine the patch as it now is. One that does not compile is not sent, so the old music plays on. */
export function sendPatch(): void {
  clearTimeout(sending);
  const { compilation, patch } = useDocument.getState();
  // The tempo must answer even then.
  if (!compilation.model && sent?.model && sent.model.tempo !== patch.tempo) {
    const model = { ...sent.model, tempo: patch.tempo };
    sent = { ...sent, model };
    void command({ kind: 'load', model });
  }
  if (compilation === sent || !compilation.model) return;
  void command({ kind: 'load', model: compilation.model });
  holdControls(compilation.controls, sent?.controls ?? []);
  reviseBreakpoints();
  sent = compilation;
}

export function changeSettings(change: Partial<EngineSettings>): void {
  const settings = { ...useRun.getState().settings, ...change };
  useRun.setState({ settings });
  for (const [key, value] of Object.entries(change)) rememberPreference(`engine.${key}`, value);
  void command({ kind: 'settings', settings });
}

function recalledSettings({ swapAt, beatsInBar, onConflict }: EngineSettings): EngineSettings {
  return {
    swapAt: preference('engine.swapAt', swapAt),
    beatsInBar: preference('engine.beatsInBar', beatsInBar),
    onConflict: preference('engine.onConflict', onConflict),
  };
}

async function attach(): Promise<void> {
  const { status, ...session } = await request('engine/attach', {});
  useRun.setState({ ...session, settings: recalledSettings(useRun.getState().settings) });
  takeStatus(status);
  changeSettings({});
  sent = undefined;
  sendPatch();
}

function leavePiece(): void {
  void command({ kind: 'forget' });
  changeBreakpoints({ boxes: [], conditions: [] });
  for (const name of Object.keys(useRun.getState().held)) holdInput(name, undefined);
  // The answer is on its way, but whoever opened the piece may press Play at once.
  useRun.setState({ state: 'stopped' });
  sent = undefined;
}

/** Keeps the run store in step with the engine, and the engine with the document. */
export function linkEngine(): void {
  onEvent('engine/history', takeHistory);
  onEvent('engine/status', takeStatus);
  onEvent('engine/report', ({ name, report }) =>
    useRun.setState((run) => ({ reports: { ...run.reports, [name]: report } })),
  );
  // It fails only if the connection breaks, and is then tried again.
  onConnected(() => void attach().catch(() => undefined));
  useConnection.subscribe(({ status }) => status === 'lost' && useRun.setState({ state: 'stopped' }));
  useDocument.subscribe((document, before) => {
    if (document.identity !== before.identity) leavePiece();
    else if (document.compilation === before.compilation) return;
    clearTimeout(sending);
    sending = window.setTimeout(sendPatch, EDIT_MILLISECONDS);
  });
}
