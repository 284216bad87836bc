import { Inquiry } from '../search/inquiry.ts';
import { Differences } from '../store/differences.ts';
import { Store } from '../store/store.ts';
import type { Variable } from '../store/variable.ts';
import type { Model } from '../tree/model.ts';
import { Agenda } from './agenda.ts';
import { Calendar } from './calendar.ts';
import { Cells } from './cells.ts';
import type { Chooser } from './chooser.ts';
import type { ConflictPolicy, MachineOptions } from './contract.ts';
import { ResidualCompiler } from './expression/residual.ts';
import { Facts } from './facts.ts';
import { Frame, Scope } from './frame.ts';
import { Globals } from './globals.ts';
import { Lifetime, Lifetimes } from './lifetimes.ts';
import type { Form } from './program/form.ts';
import { Routines } from './routine/routines.ts';
import { Choices } from './unit/choices.ts';
import { Defaults } from './unit/defaults.ts';
import { Outputs } from './unit/outputs.ts';
import { PlainTells } from './unit/plain-tells.ts';
import { Questions } from './unit/questions.ts';
import { Report } from './unit/report.ts';
import { TellLog } from './unit/tell-log.ts';
import { Teller } from './unit/teller.ts';
import { Tracer } from './unit/tracer.ts';

const DEFAULT_MAX_STEPS = 10_000_000;

/** The parts of one machine. Compiled forms close over those that they use. */
export class Core {
  /** The unit that runs, or that runs next. */
  unit = 0;
  /** Processes are at work, as against inputs being given or the final store being read. */
  running = false;
  readonly policy: ConflictPolicy;
  /** A fault drops its process instead of ending the run. */
  readonly tolerant: boolean;
  readonly settable: boolean;
  /** What a `!` repeats may become a routine, since nothing needs to see each of its forms run. */
  readonly plans: boolean;
  /** For what belongs to no process. */
  readonly topFrame = new Frame(0, undefined, new Scope(new Lifetime(-1), 1), 0);

  // What lasts from unit to unit.
  /** Every compiled form, by its id. */
  readonly forms: Form[] = [];
  readonly store = new Store();
  readonly globals: Globals;
  readonly calendar = new Calendar(this);
  readonly lifetimes = new Lifetimes(this);
  readonly facts = new Facts(this);
  readonly cells = new Cells(this, this.topFrame.scope.lifetime);
  readonly routines = new Routines(this);

  // What serves the present unit.
  readonly agenda: Agenda;
  readonly inquiry = new Inquiry(this.store);
  readonly residuals = new ResidualCompiler(this);
  readonly differences = new Differences(this.store);
  readonly log = new TellLog(this);
  readonly teller = new Teller(this);
  readonly plainTells: PlainTells;
  readonly questions = new Questions(this);
  readonly choices = new Choices(this);
  readonly defaults = new Defaults(this);
  readonly outputs: Outputs;
  readonly report = new Report(this);
  readonly tracer: Tracer | undefined;

  constructor(
    model: Model,
    options: MachineOptions,
    readonly chooser: Chooser | undefined,
  ) {
    const tracer = options.trace ? new Tracer(this) : undefined;
    this.policy = options.onConflict ?? 'stop';
    this.tolerant = options.onFault === 'warn';
    this.settable = options.settable === true;
    this.tracer = tracer;
    this.store.onMember = tracer && ((member) => tracer.memberMade(member));
    const keepsRefuted = tracer !== undefined || this.policy === 'ntcc';
    this.plans = !keepsRefuted && !chooser;
    this.agenda = new Agenda(this, options.maxSteps ?? DEFAULT_MAX_STEPS, keepsRefuted);
    this.plainTells = new PlainTells(this);
    this.outputs = new Outputs(this, model.ports.length + 1);
    this.globals = new Globals(this, model);
    this.globals.load(options.set ?? {});
  }

  /** Asks a form's guard, apart from running the form. */
  entailed(form: Form, frame: Frame): boolean {
    this.agenda.current = form;
    return form.guard?.(frame) === true;
  }

  /** Between units: a cell or a lasting fact has changed. */
  lastingChanged(variable: Variable): void {
    if (variable.parked !== undefined) this.calendar.unpark(variable);
    this.tracer?.lastingChanged(variable);
  }
}
