/** A two-pole state-variable filter, in the trapezoidal form that stays stable while its cutoff moves. */
export class Filter {
  low = 0;
  band = 0;
  high = 0;
  private first = 0;
  private second = 0;
  private gain = 0;
  private damping = 1;
  private scale = 1;

  tune(cutoff: number, resonance: number, sampleRate: number): this {
    this.gain = Math.tan(Math.PI * Math.min(0.45, cutoff / sampleRate));
    this.damping = 1 / resonance;
    this.scale = 1 / (1 + this.gain * (this.gain + this.damping));
    return this;
  }

  /** Takes one frame, and sets `low`, `band` and `high`. */
  feed(input: number): void {
    this.high = (input - (this.gain + this.damping) * this.first - this.second) * this.scale;
    this.band = this.gain * this.high + this.first;
    this.low = this.gain * this.band + this.second;
    this.first = 2 * this.band - this.first;
    this.second = 2 * this.low - this.second;
  }
}
