import type { Sound } from '../../../host/protocol/engine.ts';
import { Ensemble, type Mix } from './ensemble.ts';
import { Limiter } from './limiter.ts';
import { PlayoutClock } from './playout-clock.ts';
import { Room } from './room.ts';
import { SLICE } from './voice.ts';

/** After this long without a note the room has died away, and rendering stops. */
const TAIL_SECONDS = 3;

/** An ensemble, and the messages that wait for their frames. */
class Track {
  readonly ensemble: Ensemble;
  private queue: { frame: number; message: Sound['message'] }[] = [];
  private next = 0;

  constructor(sampleRate: number) {
    this.ensemble = new Ensemble(sampleRate);
  }

  get nextFrame(): number {
    return this.queue[this.next]?.frame ?? Number.POSITIVE_INFINITY;
  }

  /** Messages keep their order, so that no note's end overtakes its start. */
  add(frame: number, message: Sound['message']): void {
    this.queue.push({ frame, message });
  }

  clear(): void {
    this.queue = [];
    this.next = 0;
    this.ensemble.silence();
  }

  playUntil(frame: number): void {
    for (; this.nextFrame <= frame; this.next++) {
      const { message } = this.queue[this.next];
      if (message === 'reset') this.ensemble.forgetChannels();
      else if (message !== 'silence') this.ensemble.receive(message);
    }
    if (2 * this.next <= this.queue.length) return;
    this.queue = this.queue.slice(this.next);
    this.next = 0;
  }
}

/** The whole synth as plain arithmetic. An audition has a track of its own, so that it never disturbs the run. */
export class Synth {
  volume = 1;
  private readonly live: Track;
  private readonly audition: Track;
  private readonly clock = new PlayoutClock();
  private readonly room: Room;
  private readonly limiter: Limiter;
  private readonly mix: Mix = {
    left: new Float32Array(SLICE),
    right: new Float32Array(SLICE),
    room: new Float32Array(SLICE),
  };
  private frame = 0;
  private lastHeard = Number.NEGATIVE_INFINITY;
  private gain = 1;

  constructor(private readonly sampleRate: number) {
    this.live = new Track(sampleRate);
    this.audition = new Track(sampleRate);
    this.room = new Room(sampleRate);
    this.limiter = new Limiter(sampleRate);
  }

  /** Takes a sound from the engine, as it arrives. */
  hear({ message, time }: Sound): void {
    if (message === 'silence') this.live.clear();
    else this.live.add(this.framesIn(this.clock.place(time, (1000 * this.frame) / this.sampleRate)), message);
  }

  /** Replaces the audition with sounds in order of time, counted from now. */
  play(sounds: readonly Sound[]): void {
    this.audition.clear();
    this.audition.ensemble.forgetChannels();
    for (const { message, time } of sounds) this.audition.add(this.frame + this.framesIn(time), message);
  }

  /** The buffers must come filled with silence. */
  render(left: Float32Array, right: Float32Array): void {
    for (let done = 0; done < left.length; ) {
      this.live.playUntil(this.frame);
      this.audition.playUntil(this.frame);
      const untilMessage = Math.min(this.live.nextFrame, this.audition.nextFrame) - this.frame;
      const frames = Math.min(SLICE, left.length - done, untilMessage);
      if (!this.live.ensemble.silent || !this.audition.ensemble.silent) this.lastHeard = this.frame;
      if (this.frame - this.lastHeard < TAIL_SECONDS * this.sampleRate) this.renderSlice(left, right, done, frames);
      else this.gain = this.volume;
      this.frame += frames;
      done += frames;
    }
  }

  private renderSlice(left: Float32Array, right: Float32Array, start: number, frames: number): void {
    const { mix } = this;
    mix.left.fill(0);
    mix.right.fill(0);
    mix.room.fill(0);
    this.live.ensemble.render(mix, frames);
    this.audition.ensemble.render(mix, frames);
    this.room.render(mix, frames);
    this.limiter.apply(mix.left, mix.right, frames);
    for (let frame = 0; frame < frames; frame++) {
      this.gain += 0.002 * (this.volume - this.gain);
      left[start + frame] = mix.left[frame] * this.gain;
      right[start + frame] = mix.right[frame] * this.gain;
    }
  }

  private framesIn(milliseconds: number): number {
    return Math.round((milliseconds * this.sampleRate) / 1000);
  }
}
