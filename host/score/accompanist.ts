import { ActionPlayer, type FiredMessage } from '../../compiler/antescofo/playing/player.ts';
import type { AntescofoScore } from '../../compiler/antescofo/score.ts';
import { Follower } from '../../runtime/follower/follower.ts';

/** Follows a MIDI performance through an Antescofo score, and fires the score's actions. Throws `ScoreError`. */
export class Accompanist {
  /** The last event reached. Event 0 is the start. */
  event = 0;
  private readonly follower: Follower;
  private readonly player: ActionPlayer;
  private seconds: number;
  /** When `event` was reached. */
  private since: number;

  constructor(
    private readonly score: AntescofoScore,
    start: number,
    fire: (message: FiredMessage) => void,
  ) {
    this.follower = new Follower(score.events);
    this.player = new ActionPlayer(score, fire);
    this.seconds = start;
    this.since = start;
    this.arrive(0, start);
  }

  /** In beats from the start of the score. */
  get beat(): number {
    const last = this.score.events[this.score.events.length - 1];
    return Math.min(this.player.position, last.beat + last.beats);
  }

  /** The performer's, in beats a minute. */
  get tempo(): number {
    return this.score.events[this.event].tempo * this.follower.speed;
  }

  hear(pitch: number, seconds: number): void {
    this.advance(seconds);
    for (const event of this.follower.hear(pitch, this.seconds)) this.arrive(event, this.seconds);
  }

  /** Lets time pass. A rest or a tied note is reached by the clock, since there is nothing to hear. */
  advance(seconds: number): void {
    this.seconds = Math.max(this.seconds, seconds);
    this.player.renewAllowance();
    for (let silence = this.nextSilence(); silence !== undefined; silence = this.nextSilence()) {
      const due = this.since + (this.score.events[this.event].beats * 60) / this.tempo;
      if (due > this.seconds) break;
      this.arrive(silence, due);
    }
    this.player.advance(this.seconds);
  }

  /** The performance is over: the notes that it did not reach count as missed. */
  finish(): void {
    const { events } = this.score;
    const unplayed = events.some(({ pitches }, index) => index > this.event && pitches.length > 0);
    if (unplayed) this.arrive(events.length - 1, this.seconds, false);
    while (this.event < events.length - 1) {
      this.arrive(this.event + 1, this.since + (events[this.event].beats * 60) / this.tempo);
    }
    this.player.finish();
  }

  /** Marks of no length before a note come with that note. Nothing but the start comes before the first one. */
  private nextSilence(): number | undefined {
    const { events } = this.score;
    if (this.follower.event < 0 && events.some(({ pitches }) => pitches.length > 0)) return undefined;
    for (let next = this.event + 1; next < events.length && events[next].pitches.length === 0; next++) {
      if (events[next].beats > 0 || next === events.length - 1) return next;
    }
    return undefined;
  }

  private arrive(event: number, seconds: number, played = true): void {
    this.event = event;
    this.since = seconds;
    this.player.arrive(event, seconds, this.tempo, played);
  }
}
