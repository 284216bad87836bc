import type { PerformedUnit, Performer } from '../../../runtime/performance/contract.ts';
import type { Model } from '../../../runtime/tree/model.ts';
import type { EngineSettings, Milliseconds } from '../../protocol/engine.ts';
import { DEFAULT_ENGINE_SETTINGS } from '../defaults.ts';
import type { LoadOrder } from '../messages.ts';

/** A unit is computed a little before it sounds. */
const MARGIN: Milliseconds = 10;

/** Decides when the newest model reaches the performer. Its methods throw if the performer refuses the model. */
export class LiveEdits {
  private settings = DEFAULT_ENGINE_SETTINGS;
  private newest?: LoadOrder;
  /** `edit` needs a swap; `start` waits for the next run: a tempo, a seed, or a model that was refused. */
  private owed?: 'edit' | 'start';
  private nextUnitAt: Milliseconds = 0;
  private lastLoadTook: Milliseconds = 0;

  constructor(
    private readonly performer: Performer,
    private readonly now: () => Milliseconds,
  ) {}

  get waiting(): boolean {
    return this.owed === 'edit';
  }

  /** Whether a new run would be of the newest model. */
  get loaded(): boolean {
    return this.newest !== undefined && this.owed === undefined;
  }

  receive(order: LoadOrder): void {
    const newTempo = this.newest !== undefined && order.tempo !== this.newest.tempo;
    this.newest = order;
    this.owed = order.edited || this.waiting ? 'edit' : 'start';
    if (newTempo) this.performer.setTempo(order.tempo);
    this.loadIfDue();
  }

  configure(settings: EngineSettings): void {
    if (this.newest && settings.onConflict !== this.settings.onConflict) this.owed = 'edit';
    this.settings = settings;
    this.loadIfDue();
  }

  /** Just after a unit has sounded there is most time for a swap. */
  afterUnit({ time, length, work }: PerformedUnit): void {
    this.nextUnitAt = time + length - 2 * work - MARGIN;
    if (this.waiting && this.atBoundary) this.load();
  }

  loadIfDue(): void {
    const { state, clock } = this.performer.transport;
    if (this.owed === undefined || (this.owed === 'start' && state !== 'stopped')) return;
    const wouldDelayUnit = clock === 'internal' && this.now() + 2 * this.lastLoadTook > this.nextUnitAt;
    if (state !== 'playing' || (this.atBoundary && !wouldDelayUnit)) this.load();
  }

  private get atBoundary(): boolean {
    const { machine, model } = this.performer;
    if (this.settings.swapAt === 'unit' || !machine || !model) return true;
    return machine.unit % Math.max(1, Math.round(this.settings.beatsInBar * model.division)) === 0;
  }

  private load(): void {
    if (!this.newest) return;
    const started = this.now();
    const model: Model = JSON.parse(this.newest.json);
    const running = this.performer.transport.state !== 'stopped';
    // A seed that was typed during the run is for the next one.
    const seed = (running ? this.performer.options.seed : undefined) ?? model.seed;
    this.owed = undefined;
    try {
      this.performer.load(model, { seed, onConflict: this.settings.onConflict, onFault: 'warn', trace: true });
    } catch (error) {
      this.owed = 'start';
      throw error;
    }
    if (seed !== model.seed) this.owed = 'start';
    this.lastLoadTook = this.now() - started;
  }
}
