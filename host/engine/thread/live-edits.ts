import { type Cancel, unitLength } from '../../../runtime/clock/time.ts';
import type { Performer } from '../../../runtime/performance/contract.ts';
import type { Model } from '../../../runtime/tree/model.ts';
import type { EngineSettings } from '../../protocol/engine.ts';
import type { LoadOrder } from '../messages.ts';
import type { Breather } from './breather.ts';

/** Decides when the newest model reaches the performer. Its methods throw if the performer refuses the model. */
export class LiveEdits {
  private settings?: EngineSettings;
  private newest?: LoadOrder;
  /** `edit` needs a swap; `start` waits for the next run: a tempo, a seed, or a model that was refused. */
  private owed?: 'edit' | 'start';
  /** The music is getting ahead of the swap. */
  private runUp?: { cancel: Cancel; done: boolean };

  constructor(
    private readonly performer: Performer,
    private readonly breather: Breather,
    /** Asks for a call of `loadIfDue`. */
    private readonly wake: () => void,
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
    if (this.newest && settings.onConflict !== this.settings?.onConflict) this.owed = 'edit';
    this.settings = settings;
    this.loadIfDue();
  }

  loadIfDue(): void {
    const { breather, performer } = this;
    const { state, tempo } = performer.transport;
    if (this.owed === undefined || (this.owed === 'start' && state !== 'stopped')) return;
    const units = this.unitsToWait;
    if (state !== 'playing' || (units === 0 && (!breather.canGetAhead || this.runUp?.done))) this.load();
    else if ((units - 1) * unitLength(tempo, performer.model?.division ?? 1) > breather.length) this.endRunUp();
    else if (breather.canGetAhead) this.runUp ??= this.startRunUp();
  }

  /** Those that are still to be computed before the edit may take effect. */
  private get unitsToWait(): number {
    const { machine, model } = this.performer;
    if (this.settings?.swapAt !== 'bar' || !machine || !model) return 0;
    const bar = Math.max(1, Math.round(this.settings.beatsInBar * model.division));
    return (bar - (machine.unit % bar)) % bar;
  }

  private startRunUp(): LiveEdits['runUp'] {
    const cancel = this.breather.getAhead(() => {
      this.runUp = { cancel, done: true };
      this.wake();
    });
    return { cancel, done: false };
  }

  private endRunUp(): void {
    this.runUp?.cancel();
    this.runUp = undefined;
  }

  private load(): void {
    const { performer, newest } = this;
    if (!newest) return;
    this.endRunUp();
    this.owed = undefined;
    try {
      this.breather.take(() => {
        const model: Model = JSON.parse(newest.json);
        const running = performer.transport.state !== 'stopped';
        // A seed that was typed during the run is for the next one.
        const seed = (running ? performer.options.seed : undefined) ?? model.seed;
        performer.load(model, { seed, onConflict: this.settings?.onConflict, onFault: 'warn', trace: true });
        if (seed !== model.seed) this.owed = 'start';
      });
    } catch (error) {
      this.owed = 'start';
      throw error;
    }
  }
}
