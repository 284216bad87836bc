import type { Milliseconds, Sound } from '../../host/protocol/engine.ts';
import type { Model } from '../../runtime/tree/model.ts';
import { notifyError } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { playSounds, wakeSynth } from '../synth/output.ts';
import { soundsOfRun, unitLength } from './sounds.ts';

const PREVIEW_MILLISECONDS = 30_000;
const MOST_PREVIEW_UNITS = 4096;

let current: AbortController | undefined;

export function stopAudition(): void {
  current?.abort();
}

export interface Audition {
  sounds: readonly Sound[];
  /** Until the last sound, when absent. */
  length?: Milliseconds;
  onStart?: () => void;
}

/** Plays on the built-in synth, in place of any other audition. `onEnd` is called however it ends. */
export function startAudition(
  prepare: (signal: AbortSignal) => Audition | Promise<Audition>,
  onEnd?: () => void,
): () => void {
  stopAudition();
  const control = new AbortController();
  const { signal } = control;
  let timer: number | undefined;
  current = control;
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    playSounds([]);
    onEnd?.();
  });
  async function play(): Promise<void> {
    const [{ sounds, length = 0, onStart }] = await Promise.all([prepare(signal), wakeSynth()]);
    if (signal.aborted) return;
    playSounds(sounds);
    onStart?.();
    timer = window.setTimeout(() => control.abort(), Math.max(length, sounds.at(-1)?.time ?? 0) + 500);
  }
  play().catch((error: unknown) => {
    if (!signal.aborted) notifyError(error);
    control.abort();
  });
  return () => control.abort();
}

/** Plays the first half minute of a model that is not the open patch. Returns the way to stop. */
export function previewModel(model: Model, onEnd?: () => void): () => void {
  const units = Math.min(MOST_PREVIEW_UNITS, Math.ceil(PREVIEW_MILLISECONDS / unitLength(model)));
  return startAudition(
    async (signal) => soundsOfRun(await request('engine/preview', { model, units }, { signal }), model),
    onEnd,
  );
}
