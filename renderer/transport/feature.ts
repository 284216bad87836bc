import type { Feature } from '../app/contributions.ts';
import { useDocument } from '../document/store.ts';
import { linkEngine } from '../run/engine-link.ts';
import { closeFinishedRun } from '../run/finished-run.ts';
import { useRun } from '../run/store.ts';
import { recallLoudness, wakeSynth } from '../synth/output.ts';
import { RUN_ACTIONS } from './actions.ts';
import { RunStatus } from './RunStatus.tsx';
import { Transport } from './Transport.tsx';

function start(): void {
  recallLoudness();
  linkEngine();
  useDocument.subscribe(({ identity }, before) => identity !== before.identity && closeFinishedRun());
  // A run may also be found playing after a reload, or be started by an outside clock.
  useRun.subscribe(({ state }, before) => state === 'playing' && before.state !== 'playing' && wakeSynth());
  for (const gesture of ['pointerdown', 'keydown']) {
    window.addEventListener(gesture, () => useRun.getState().state === 'playing' && wakeSynth(), true);
  }
}

export default {
  toolbar: [{ id: 'transport', side: 'centre', order: 10, component: Transport }],
  status: [{ id: 'run', side: 'centre', order: 10, component: RunStatus }],
  actions: RUN_ACTIONS,
  start,
} satisfies Feature;
