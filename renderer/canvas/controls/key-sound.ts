import { create } from 'zustand';
import { preference, rememberPreference } from '../../connection/preferences.ts';
import { startAudition } from '../../run/audition.ts';

const PREFERENCE = 'canvas.keysSound';
const NOTE_MILLISECONDS = 500;

/** Whether the keys on the canvas sound by themselves. A patch that plays what it hears has no need of that. */
export const useKeySound = create<{ on: boolean }>(() => ({ on: true }));

export function recallKeySound(): void {
  useKeySound.setState({ on: preference<boolean>(PREFERENCE, true) });
}

export function switchKeySound(): void {
  useKeySound.setState(({ on }) => ({ on: !on }));
  rememberPreference(PREFERENCE, useKeySound.getState().on);
}

export function soundKey(pitch: number, velocity: number): void {
  if (!useKeySound.getState().on) return;
  startAudition(() => ({
    sounds: [
      { time: 0, message: { kind: 'on', channel: 1, pitch, velocity } },
      { time: NOTE_MILLISECONDS, message: { kind: 'off', channel: 1, pitch } },
    ],
  }));
}
