import type { ClockMessage } from '../midi/message.ts';
import { GridClock } from './grid-clock.ts';
import { MidiClockFollower } from './midi-clock-follower.ts';
import { type Beat, type ClockSource, type Milliseconds, playableTempo, type TimeSource, unitLength } from './time.ts';

/** Ticks closer or further apart than this say nothing about the tempo. */
const SHORTEST_TICK: Milliseconds = 2;
const LONGEST_TICK: Milliseconds = 4000;

export interface Players {
  beat(beat: Beat): void;
  /** An outside clock has moved to this unit. */
  locate(unit: number): void;
  /** An outside clock has stopped. */
  halt(): void;
}

/** Decides when units start and how long they are, by whichever of the four clocks is chosen. */
export class Conductor {
  source: ClockSource = 'internal';
  division = 4;
  /** A replay calls for the units, so every clock keeps quiet. */
  cued = false;
  /** As the model or the user set it. */
  private chosenTempo = 120;
  /** As a `tempo` form set it, for the rest of the run or until the user sets another. */
  private bentTempo: number | undefined;
  private running = false;
  /** The song may have moved on while we were not playing. */
  private joining = false;
  private lastTick = Number.NEGATIVE_INFINITY;
  private tickLength: Milliseconds | undefined;
  private readonly grid: GridClock;
  private readonly follower: MidiClockFollower;

  constructor(
    private readonly time: TimeSource,
    private readonly players: Players,
  ) {
    const conductor = this;
    this.grid = new GridClock(time, (beat) => players.beat(beat));
    this.follower = new MidiClockFollower({
      get division(): number {
        return conductor.division;
      },
      get tempo(): number {
        return conductor.chosenTempo;
      },
      beat: (unit, beat) => this.follows('midi') && this.followSong(unit, beat),
      locate: (unit) => this.follows('midi') && players.locate(unit),
      halt: () => this.follows('midi') && players.halt(),
    });
  }

  /** The outside clock's, once it has been measured. */
  get tempo(): number {
    if (this.source === 'midi') return playableTempo(this.follower.tempo ?? this.chosenTempo);
    if (this.source === 'osc' && this.tickLength) return 60_000 / (this.tickLength * this.division);
    return this.bentTempo ?? this.chosenTempo;
  }

  get length(): Milliseconds {
    return unitLength(this.tempo, this.division);
  }

  start(): void {
    this.running = true;
    this.joining = true;
    if (this.follows('internal')) this.grid.start(this.length);
  }

  stop(): void {
    this.running = false;
    this.grid.stop();
  }

  setSource(source: ClockSource): void {
    this.source = source;
    this.grid.stop();
    if (this.running) this.start();
  }

  /** The new speed holds from the moment `from`. */
  setPace(from: Milliseconds, tempo?: number, division: number = this.division): void {
    if (tempo !== undefined) {
      this.chosenTempo = playableTempo(tempo);
      this.bentTempo = undefined;
    }
    this.division = division;
    this.grid.setLength(this.length, from);
  }

  bendTempo(from: Milliseconds, tempo: number): void {
    this.bentTempo = playableTempo(tempo);
    this.grid.setLength(this.length, from);
  }

  restoreTempo(): void {
    this.bentTempo = undefined;
  }

  setCued(cued: boolean): void {
    this.cued = cued;
    this.setSource(this.source);
  }

  /** Returns how much later than it was called for the unit is to sound. */
  allowFor(work: Milliseconds): Milliseconds {
    return this.grid.allowFor(work);
  }

  noteStruck(): void {
    if (this.follows('note')) this.players.beat({ time: this.time.now() });
  }

  tick(): void {
    if (!this.follows('osc')) return;
    const time = this.time.now();
    const gap = time - this.lastTick;
    this.lastTick = time;
    if (gap >= SHORTEST_TICK && gap <= LONGEST_TICK) this.tickLength = gap;
    this.players.beat({ time });
  }

  receiveClock(port: string, message: ClockMessage): void {
    this.follower.receive(port, message, this.time.now());
  }

  private followSong(unit: number, beat: Beat): void {
    if (this.joining) this.players.locate(unit);
    this.joining = false;
    this.players.beat(beat);
  }

  private follows(source: ClockSource): boolean {
    return this.running && !this.cued && this.source === source;
  }
}
