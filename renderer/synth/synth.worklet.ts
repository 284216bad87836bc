import type { Sound } from '../../host/protocol/engine.ts';
import { Synth } from './dsp/synth.ts';
import { SYNTH_PROCESSOR, type SynthOrder } from './messages.ts';

// The audio thread's globals, which TypeScript's DOM library leaves out.
declare const sampleRate: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: new () => object): void;

class SynthProcessor extends AudioWorkletProcessor {
  private readonly synth = new Synth(sampleRate);
  private feed?: MessagePort;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<SynthOrder>): void => {
      this.obey(data);
      this.port.postMessage(null);
    };
  }

  process(_inputs: Float32Array[][], [[left, right]]: Float32Array[][]): boolean {
    this.synth.render(left, right);
    return true;
  }

  private obey(order: SynthOrder): void {
    if (order.kind === 'play') this.synth.play(order.sounds);
    else if (order.kind === 'volume') this.synth.volume = order.volume;
    else {
      this.feed?.close();
      this.feed = order.port;
      this.feed.onmessage = ({ data }: MessageEvent<Sound>): void => this.synth.hear(data);
      this.synth.hear({ message: 'silence', time: 0 });
    }
  }
}

registerProcessor(SYNTH_PROCESSOR, SynthProcessor);
