const MOST_WAITING_BYTES = 4 * 2 ** 20;

/** Standard output for a thread that must not wait: lines are dropped while the reader is far behind. */
export class UnhurriedOutput {
  dropped = false;
  private open = true;

  constructor() {
    process.stdout.on('error', () => {
      this.open = false;
    });
  }

  /** False once the reader has gone. */
  write(text: string): boolean {
    if (process.stdout.writableLength > MOST_WAITING_BYTES) this.dropped = true;
    else if (this.open) process.stdout.write(text);
    return this.open;
  }
}
