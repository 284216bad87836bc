const CEILING = 0.9;
const LOOK_AHEAD_SECONDS = 0.002;
const RECOVERY_SECONDS = 0.15;

/** Keeps any number of notes from clipping. It hears a peak coming, and has turned down by the time it passes. */
export class Limiter {
  private readonly delayedLeft: Float32Array;
  private readonly delayedRight: Float32Array;
  private readonly recovery: number;
  private place = 0;
  private peak = 0;
  private heldFor = 0;
  private gain = 1;

  constructor(sampleRate: number) {
    this.delayedLeft = new Float32Array(Math.round(LOOK_AHEAD_SECONDS * sampleRate));
    this.delayedRight = new Float32Array(this.delayedLeft.length);
    this.recovery = Math.exp(-1 / (RECOVERY_SECONDS * sampleRate));
  }

  apply(left: Float32Array, right: Float32Array, frames: number): void {
    const { delayedLeft, delayedRight } = this;
    for (let frame = 0; frame < frames; frame++) {
      const level = Math.max(Math.abs(left[frame]), Math.abs(right[frame]));
      if (level >= this.peak) {
        this.peak = level;
        this.heldFor = 0;
      } else if (++this.heldFor > delayedLeft.length) this.peak *= this.recovery;
      this.gain += (6 / delayedLeft.length) * (CEILING / Math.max(CEILING, this.peak) - this.gain);
      const earlierLeft = delayedLeft[this.place];
      const earlierRight = delayedRight[this.place];
      delayedLeft[this.place] = left[frame];
      delayedRight[this.place] = right[frame];
      if (++this.place === delayedLeft.length) this.place = 0;
      left[frame] = Math.max(-1, Math.min(1, earlierLeft * this.gain));
      right[frame] = Math.max(-1, Math.min(1, earlierRight * this.gain));
    }
  }
}
