/** Runs pieces of work one after another, in the order given. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();

  take<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    const done = this.last.then(work);
    this.last = done.catch(() => {});
    return done;
  }

  /** Waits for all the work given so far. */
  async idle(): Promise<void> {
    await this.last;
  }
}
