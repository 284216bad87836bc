import type { Sound } from '../../host/protocol/engine.ts';

export const SYNTH_PROCESSOR = 'talea-synth';

/** From the page to the audio thread, which answers each with `null` once it has taken it. */
export type SynthOrder =
  /** The engine's sounds will come through this port. */
  { kind: 'feed'; port: MessagePort } | { kind: 'play'; sounds: readonly Sound[] } | { kind: 'volume'; volume: number };

/** From the page to the worker that feeds the synth. */
export interface FeedOrder {
  address: string;
  window: string;
  port: MessagePort;
}
