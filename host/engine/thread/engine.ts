import type { EarlyTime } from '../../../runtime/clock/early-time.ts';
import type { Cancel } from '../../../runtime/clock/time.ts';
import { LimitError, ModelError } from '../../../runtime/machine/errors.ts';
import { EVERY_PORT } from '../../../runtime/midi/message.ts';
import type { PerformedUnit, Performer } from '../../../runtime/performance/contract.ts';
import type { InputValue } from '../../../runtime/tree/unit.ts';
import { describeFailure } from '../../failure.ts';
import type { EngineStatus, UnitFlag } from '../../protocol/engine.ts';
import { Refusal } from '../../refusal.ts';
import type { Extension, ExtensionMaker } from '../extension.ts';
import type { News, Order } from '../messages.ts';
import { BreakpointWatch } from './breakpoint-watch.ts';
import { Breather } from './breather.ts';
import { LiveEdits } from './live-edits.ts';
import { Timeline } from './timeline.ts';
import { TracePacker } from './trace-packer.ts';

export interface EngineParts {
  performer: Performer;
  time: EarlyTime;
  /** What the thread holds, by which the time of a swap is judged. */
  megabytes(): number;
  tell(news: News): void;
  extensions: Readonly<Record<string, ExtensionMaker<never, unknown>>>;
}

function describeProblem(error: unknown, outcome: string): EngineStatus['problem'] {
  const own = error instanceof ModelError || error instanceof LimitError;
  return {
    message: `${outcome}: ${own ? error.message : describeFailure(error).message}`,
    at: own ? error.at : undefined,
  };
}

function timingFlags({ late, skipped }: PerformedUnit): UnitFlag[] {
  if (skipped > 0)
    return [{ kind: 'late', message: `A stall left the time of ${skipped} units empty before this one.` }];
  return late > 0 ? [{ kind: 'late', message: `This unit sounded ${Math.ceil(late)} ms late.` }] : [];
}

/** What the editor adds to a performer: traces, breakpoints, live edits and a past to go back to. */
export class Engine {
  private readonly performer: Performer;
  private readonly breather: Breather;
  private readonly edits: LiveEdits;
  private readonly breakpoints = new BreakpointWatch();
  private readonly extensions = new Map<string, Extension<never>>();
  private readonly unheld = new Map<string, InputValue>();
  private timeline?: Timeline;
  private cancelCatchUp?: Cancel;
  private packer = new TracePacker();
  private seed = 1;
  private problem: EngineStatus['problem'];
  private comingFlags: UnitFlag[] = [];

  constructor(private readonly parts: EngineParts) {
    const { performer, time, megabytes, tell, extensions } = parts;
    this.performer = performer;
    this.breather = new Breather(performer, time, megabytes);
    this.edits = new LiveEdits(performer, this.breather, () => this.loadIfDue());
    for (const [name, make] of Object.entries(extensions)) {
      this.extensions.set(
        name,
        make(performer, (report) => tell({ kind: 'report', name, report })),
      );
    }
    performer.listen({
      began: () => this.began(),
      unit: (unit) => this.afterUnit(unit),
      changed: (reseed) => this.changed(reseed),
      transport: () => this.loadIfDue(),
      failed: (error) => {
        this.problem = describeProblem(error, 'The run stopped');
        this.tellStatus();
      },
    });
  }

  /** Throws a `Refusal` for an order that cannot be carried out. */
  obey(order: Order): void {
    switch (order.kind) {
      case 'play':
      case 'step':
        if (this.performer.transport.state === 'stopped' && !this.edits.loaded) {
          throw new Refusal(this.problem?.message ?? 'There is nothing to play yet.');
        }
        this.performer[order.kind]();
        break;
      case 'pause':
      case 'stop':
      case 'panic':
        this.performer[order.kind]();
        break;
      case 'forget':
        this.forget();
        break;
      case 'load':
        this.problem = undefined;
        this.edit(() => this.edits.receive(order));
        break;
      case 'settings':
        this.edit(() => this.edits.configure(order.settings));
        break;
      case 'breakpoints':
        this.breakpoints.set(order.breakpoints);
        break;
      case 'rewind':
        this.rewind(order.unit, order.seed);
        break;
      case 'give': {
        const reason = this.performer.give(order.name, order.value);
        if (reason !== undefined) throw new Refusal(reason);
        break;
      }
      case 'hold':
        this.hold(order.name, order.value ?? undefined);
        break;
      case 'midi':
        this.performer.receiveMidi(order.port ?? EVERY_PORT, order.message);
        break;
      case 'extend':
        // The page's types pair each name with its setting.
        this.extensions.get(order.name)?.configure(order.setting as never);
    }
  }

  /** The input may belong to an edit that still waits for its bar, so it is offered again to each new model. */
  private hold(name: string, value: InputValue | undefined): void {
    if (value === undefined || this.performer.hold(name, value) === undefined) this.unheld.delete(name);
    else this.unheld.set(name, value);
    if (value === undefined) this.performer.hold(name, undefined);
  }

  private forget(): void {
    this.performer.stop();
    this.timeline = undefined;
    this.problem = undefined;
    this.parts.tell({ kind: 'began' });
    this.tellStatus();
  }

  private began(): void {
    const { model, options } = this.performer;
    if (!model) return;
    this.timeline = new Timeline({ model, options });
    this.packer = new TracePacker();
    this.seed = this.timeline.seed;
    this.problem = undefined;
    this.comingFlags = [];
    this.breakpoints.forgetPast();
    this.parts.tell({ kind: 'began' });
    this.tellStatus();
  }

  private changed(reseed: number | undefined): void {
    const { model, options } = this.performer;
    if (model) this.timeline?.changed({ model, options, reseed });
    this.seed = reseed ?? this.seed;
    for (const [name, value] of [...this.unheld]) this.hold(name, value);
  }

  private afterUnit(unit: PerformedUnit): void {
    const { machine } = this.performer;
    if (!machine || !this.timeline) return;
    const trace = machine.trace();
    const hits = this.breakpoints.hits(unit.result, trace, machine);
    const found = [...this.extensions.values()].flatMap((extension) => extension.inspect?.(unit, machine) ?? []);
    const timing = this.performer.transport.state === 'playing' ? timingFlags(unit) : [];
    const flags = [...this.comingFlags.splice(0), ...timing, ...found, ...hits];
    const record = { inputs: unit.inputs, result: unit.result, trace: this.packer.pack(trace), flags };
    this.timeline.ran(unit.inputs, unit.work);
    const origins = this.packer.takeFresh();
    this.parts.tell({ kind: 'unit', record, origins, whole: trace.whole === true, rewindsTo: this.timeline.first });
    const [conflict] = unit.result.conflicts;
    if (conflict && this.performer.options.onConflict === 'stop') {
      this.problem = { message: `The run stopped at a conflict: ${conflict.message}`, at: conflict.tells.at(-1) };
      this.performer.stop();
    } else if (hits.length > 0) this.performer.pause();
    if (this.edits.waiting) this.loadIfDue();
    if (this.timeline.owesSwap) this.catchUp(this.timeline);
  }

  /** The machine that trails behind makes each swap again, which must not be heard either. */
  private catchUp(timeline: Timeline): void {
    const swap = (): void => {
      this.cancelCatchUp?.();
      this.cancelCatchUp = undefined;
      if (timeline.owesSwap) this.breather.take(() => timeline.catchUp());
    };
    if (this.breather.canGetAhead) this.cancelCatchUp ??= this.breather.getAhead(swap);
    else swap();
  }

  private loadIfDue(): void {
    this.edit(() => this.edits.loadIfDue());
  }

  /** A model that the machine refuses leaves the old one in force. */
  private edit(change: () => void): void {
    const before = this.performer.model;
    try {
      change();
    } catch (error) {
      const running = this.performer.transport.state !== 'stopped';
      this.problem = describeProblem(error, running ? 'The edit was left out' : 'The patch cannot start');
    }
    const swapped = this.performer.model !== before && this.performer.transport.state !== 'stopped';
    if (swapped && !this.comingFlags.some((flag) => flag.kind === 'edit')) {
      this.comingFlags.push({ kind: 'edit', message: 'An edit took effect in this unit.' });
    }
    this.tellStatus();
  }

  private rewind(unit: number, seed: number | undefined): void {
    const { timeline } = this;
    if (!timeline) throw new Refusal('There is no run to go back in. Play the patch first.');
    if (unit < timeline.first || unit > timeline.end) {
      throw new Refusal(`The run can go on from units ${timeline.first} to ${timeline.end}, but not from ${unit}.`);
    }
    if (this.performer.transport.state === 'playing') this.performer.pause();
    const state = timeline.stateBefore(unit);
    timeline.forgetFrom(unit);
    this.parts.tell({ kind: 'rewound', unit });
    this.performer.rewind(state, seed);
    this.seed = seed ?? timeline.seed;
    this.problem = undefined;
    this.comingFlags =
      seed === undefined ? [] : [{ kind: 'seed', message: `The run went on from here with seed ${seed}.` }];
    this.breakpoints.forgetPast();
    this.tellStatus();
  }

  private tellStatus(): void {
    const { seed, problem } = this;
    const status = { ...this.performer.transport, seed, problem, editWaits: this.edits.waiting };
    this.parts.tell({ kind: 'status', status: { ...status, rewindsTo: this.timeline?.first ?? 0 } });
  }
}
