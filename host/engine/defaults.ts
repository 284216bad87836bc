import type { Breakpoints, EngineSettings, EngineStatus } from '../protocol/engine.ts';

export const DEFAULT_ENGINE_SETTINGS: EngineSettings = { swapAt: 'bar', beatsInBar: 4, onConflict: 'refuse' };

export const NO_BREAKPOINTS: Breakpoints = { boxes: [], conditions: [], onConflict: false };

export const IDLE_STATUS: EngineStatus = {
  state: 'stopped',
  tempo: 120,
  clock: 'internal',
  seed: 1,
  editWaits: false,
  rewindsTo: 0,
};
