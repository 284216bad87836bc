import { Agenda, INSTANT, type Task } from './agenda.ts';

/**
 * The three ways in which a score counts time: seconds; beats, which pass at the performer's tempo; and the position
 * in the score, which also waits for each event and jumps when one comes early.
 */
export class Clocks {
  seconds = 0;
  beats = 0;
  readonly bySeconds = new Agenda();
  readonly byBeats = new Agenda();
  readonly byPosition = new Agenda();
  private anchor = { position: 0, beats: 0, nextEvent: 0 };

  constructor(public tempo: number) {}

  get position(): number {
    return Math.min(this.anchor.position + this.beats - this.anchor.beats, this.anchor.nextEvent);
  }

  /** The performer is at `position` now, and has yet to play the event at `nextEvent`. */
  placeAt(position: number, nextEvent: number): void {
    this.anchor = { position, beats: this.beats, nextEvent };
  }

  /** Runs the next task if it falls due by `until`, and says whether there was one. */
  runNext(until: number): boolean {
    const beat = 60 / this.tempo;
    const waiting: [Agenda, (task: Task) => number][] = [
      [this.bySeconds, ({ due }) => due - this.seconds],
      [this.byBeats, ({ due }) => (due - this.beats) * beat],
      [this.byPosition, ({ due }) => (this.isHeldBack(due) ? Infinity : (due - this.position) * beat)],
    ];
    let first: { agenda: Agenda; task: Task; wait: number } | undefined;
    for (const [agenda, waitFor] of waiting) {
      const task = agenda.next;
      const wait = task ? Math.max(0, waitFor(task)) : Infinity;
      if (!task || wait === Infinity || this.seconds + wait > until + INSTANT) continue;
      const sooner =
        !first || (Math.abs(wait - first.wait) > INSTANT ? wait < first.wait : task.order < first.task.order);
      if (sooner) first = { agenda, task, wait };
    }
    if (!first) return false;
    this.passTo(this.seconds + first.wait);
    first.agenda.removeNext();
    first.task.run();
    return true;
  }

  passTo(seconds: number): void {
    if (seconds <= this.seconds) return;
    this.beats += ((seconds - this.seconds) * this.tempo) / 60;
    this.seconds = seconds;
  }

  private isHeldBack(position: number): boolean {
    return position > this.anchor.position + INSTANT && position > this.anchor.nextEvent - INSTANT;
  }
}
