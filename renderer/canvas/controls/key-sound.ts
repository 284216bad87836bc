import { create } from 'zustand';
import { preference, rememberPreference } from '../../connection/preferences.ts';
import { audition } from '../../run/audition.ts';

const PREFERENCE = 'canvas.keysSound';
/** Half a second. */
const PACE = { tempo: 120, division: 1 };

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
  if (useKeySound.getState().on) audition([{ pitch, velocity, channel: 1, start: 0, length: 1 }], PACE);
}
