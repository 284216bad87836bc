import { create } from 'zustand';
import type { Sound } from '../../host/protocol/engine.ts';
import { onConnected } from '../connection/connection.ts';
import { preference, rememberPreference } from '../connection/preferences.ts';
import { windowId } from '../connection/window-id.ts';
import FeedWorker from './feed.worker.ts?worker';
import { type FeedOrder, SYNTH_PROCESSOR, type SynthOrder } from './messages.ts';
import workletUrl from './synth.worklet.ts?worker&url';

export interface SynthState {
  /** A browser keeps sound `asleep` until the user has clicked or pressed a key. */
  status: 'asleep' | 'awake' | 'unavailable';
  /** 0 to 1. */
  volume: number;
  muted: boolean;
}

/** Play waits this long for the synth at most, since MIDI and OSC do not need it. */
const WAKING_MILLISECONDS = 1500;

export const useSynth = create<SynthState>(() => ({ status: 'asleep', volume: 0.9, muted: false }));

let audio: { context: AudioContext; node: Promise<AudioWorkletNode | undefined> } | undefined;
let feed: Worker | undefined;

function tell(order: SynthOrder, transfer: Transferable[] = []): void {
  void audio?.node.then((node) => node?.port.postMessage(order, transfer));
}

function tellVolume(): void {
  const { volume, muted } = useSynth.getState();
  tell({ kind: 'volume', volume: muted ? 0 : volume ** 2 });
}

/** Only while the sound card runs: notes sent to a sleeping one would all sound as it wakes. */
function connectFeed(): void {
  feed?.terminate();
  if (audio?.context.state !== 'running') {
    useSynth.setState({ status: 'asleep' });
    return;
  }
  const { port1, port2 } = new MessageChannel();
  const address = new URL(`socket?window=sound-${crypto.randomUUID()}`, location.href);
  address.protocol = 'ws:';
  feed = new FeedWorker();
  feed.onmessage = ({ data }: MessageEvent<string>): void =>
    useSynth.setState({ status: data === 'listening' ? 'awake' : 'asleep' });
  feed.postMessage({ address: address.href, window: windowId(), port: port1 } satisfies FeedOrder, [port1]);
  tell({ kind: 'feed', port: port2 }, [port2]);
}

async function createNode(context: AudioContext): Promise<AudioWorkletNode | undefined> {
  try {
    await context.audioWorklet.addModule(workletUrl);
    const node = new AudioWorkletNode(context, SYNTH_PROCESSOR, { numberOfInputs: 0, outputChannelCount: [2] });
    node.connect(context.destination);
    context.onstatechange = connectFeed;
    onConnected(connectFeed);
    return node;
  } catch {
    useSynth.setState({ status: 'unavailable' });
    return undefined;
  }
}

/** Starts the synth if it can, and settles once it hears the engine. Best called from a click or a key. */
export function wakeSynth(): Promise<void> {
  if (useSynth.getState().status !== 'asleep') return Promise.resolve();
  if (!audio) {
    const context = new AudioContext({ latencyHint: 'interactive' });
    audio = { context, node: createNode(context) };
    tellVolume();
  }
  void audio.context.resume();
  return new Promise((resolve) => {
    const stop = useSynth.subscribe(({ status }) => status !== 'asleep' && settle());
    const timer = setTimeout(settle, WAKING_MILLISECONDS);
    function settle(): void {
      stop();
      clearTimeout(timer);
      resolve();
    }
  });
}

/** Replaces whatever was being auditioned. Times count from now. */
export function playSounds(sounds: readonly Sound[]): void {
  tell({ kind: 'play', sounds });
}

export function setLoudness(loudness: Partial<Pick<SynthState, 'volume' | 'muted'>>): void {
  useSynth.setState(loudness);
  for (const [key, value] of Object.entries(loudness)) rememberPreference(`synth.${key}`, value);
  tellVolume();
}

export function recallLoudness(): void {
  const { volume, muted } = useSynth.getState();
  useSynth.setState({ volume: preference('synth.volume', volume), muted: preference('synth.muted', muted) });
}
