import { Fault } from '../../store/faults.ts';
import { IntVariable } from '../../store/int-variable.ts';
import type { Variable } from '../../store/variable.ts';
import type { Origin } from '../../tree/origin.ts';
import type { BlockedProcess, TracedCall, TracedChoice, TracedTell, UnitTrace } from '../../tree/trace.ts';
import type { Reading } from '../../tree/unit.ts';
import type { Core } from '../core.ts';
import { compileGuard, type Guard } from '../expression/guard.ts';
import { contains, lookUp } from '../expression/names.ts';
import { factsOf } from '../facts.ts';
import type { Frame } from '../frame.ts';
import type { Form } from '../program/form.ts';
import type { Procedure } from '../program/program.ts';
import type { Offer } from './choices.ts';
import { Reader } from './readings.ts';
import type { Telling } from './tell-log.ts';

/** The most tells, blocked forms and choices that a trace lists, and the most branches of one choice. */
const LONGEST_LIST = 500;
/** A form that is blocked many times over is listed this often, so that it leaves room for the others. */
const MOST_COPIES = 16;

interface Stuck {
  form: Form;
  frame: Frame;
}

function isShown(variable: Variable): boolean {
  return variable.family !== undefined && !variable.family.shape.local;
}

/** Notes what happens in a unit, and words it only when asked. */
export class Tracer {
  private readonly changed = new Set<Variable>();
  /** Names that a restore has left without a value, or may have. */
  private withdrawn: readonly string[] = [];
  private wholeNext = false;
  private whole = false;
  private lasting = new Map<string, Reading | null>();
  private sources = new Map<string, Origin[]>();
  private fired = new Set<Origin>();
  private stuck: Stuck[] = [];
  private copies = new Map<Form, number>();
  private tells: { telling: Telling; frame: Frame; refused: boolean }[] = [];
  private choices: TracedChoice[] = [];
  private calls: TracedCall[] = [];
  private truncated = false;
  private readonly opposites = new Map<Form, Guard>();

  constructor(private readonly core: Core) {}

  lastingChanged(variable: Variable): void {
    if (isShown(variable)) this.changed.add(variable);
  }

  /** The lasting values that the next trace would have to give; nothing if that is all of them. */
  get untold(): string[] | undefined {
    return this.wholeNext ? undefined : [...this.withdrawn, ...[...this.changed].map(({ name }) => name)];
  }

  /** Call before a restore fills the store. Without `withdrawn`, which may still grow, the next trace is whole. */
  restart(withdrawn: readonly string[] | undefined): void {
    this.changed.clear();
    this.withdrawn = withdrawn ?? [];
    this.wholeNext = withdrawn === undefined;
  }

  /** A restored variable holds what the last trace said. */
  carried(variable: Variable): void {
    this.changed.delete(variable);
  }

  /** A member of a cell family has its starting value from the moment that it is named. */
  memberMade(variable: Variable): void {
    if (variable.family?.shape.initial === undefined || !isShown(variable)) return;
    if (this.core.store.trail.depth === 0) this.changed.add(variable);
    else this.noteLasting(variable, new Reader(this.core));
  }

  /** Call before the inputs are given. */
  begin(): void {
    this.lasting = new Map(this.withdrawn.map((name) => [name, null]));
    this.whole = this.wholeNext;
    this.withdrawn = [];
    this.wholeNext = false;
    this.sources = new Map();
    this.fired = new Set();
    this.stuck = [];
    this.copies = new Map();
    this.tells = [];
    this.choices = [];
    this.calls = [];
    this.truncated = false;
    const reader = new Reader(this.core);
    for (const variable of this.changed) this.noteLasting(variable, reader);
    this.changed.clear();
  }

  fire(form: Form): void {
    this.fired.add(form.at);
  }

  block(form: Form, frame: Frame): void {
    const copies = this.copies.get(form) ?? 0;
    this.copies.set(form, copies + 1);
    if (copies === 0 || this.hasRoom(copies < MOST_COPIES ? this.stuck.length : Infinity))
      this.stuck.push({ form, frame });
  }

  accepted(form: Form, telling: Telling, frame: Frame): void {
    this.fire(form);
    this.told(telling, frame, false);
  }

  told(telling: Telling, frame: Frame, refused: boolean): void {
    if (telling.at && (refused || this.hasRoom(this.tells.length))) this.tells.push({ telling, frame, refused });
  }

  /** `frame` holds the arguments. */
  called(form: Form, { name, parameters }: Procedure, frame: Frame): void {
    this.fire(form);
    if (!this.hasRoom(this.calls.length)) return;
    const values = parameters.flatMap((parameter, i) => {
      const value = frame.at(parameters.length - 1 - i);
      return typeof value === 'number' ? [[parameter.name, value]] : [];
    });
    this.calls.push({ at: form.at, name, values: Object.fromEntries(values) });
  }

  chose(form: Form, { options, weights }: Offer, taken: number): void {
    this.fire(form);
    const { process } = form;
    if ((process.kind !== 'sum' && process.kind !== 'prob') || !this.hasRoom(this.choices.length)) return;
    const total = weights?.reduce((sum, weight) => sum + weight) ?? options.size;
    const positions = Array.from({ length: Math.min(options.size, LONGEST_LIST) }, (_, i) => i);
    if (!this.hasRoom(taken)) positions.push(taken);
    const enabled = positions.map((position) => {
      const option = options.at(position);
      const share = (weights?.[position] ?? 1) / total;
      if (!process.binder) return { branch: option as number, share };
      return { branch: 0, member: typeof option === 'number' ? option : position, share };
    });
    this.choices.push({ at: form.at, enabled, taken: positions.indexOf(taken) });
  }

  /** Call while the unit's final store stands. */
  report(): UnitTrace {
    const { store, calendar, globals } = this.core;
    const reader = new Reader(this.core);
    const { played } = globals;
    const touched = new Set(store.trail.variables.slice(0, store.trail.size));
    const passing = reader.readAll([...touched].filter((variable) => isShown(variable) && variable !== played));
    const stuck = [...this.stuck];
    for (const task of calendar.parked.keys()) {
      if (!this.hasRoom(stuck.length - this.stuck.length)) break;
      if (task.alive && !this.copies.has(task.form)) stuck.push(task);
    }
    const blocked = stuck.map((entry) => this.describe(entry, reader));
    const tells = this.tells.map(({ telling, frame, refused }): TracedTell => {
      const variables = telling.mentions(frame).map(({ name }) => name);
      return { at: telling.at as Origin, variables, ...(refused && { refused }) };
    });
    return {
      lasting: Object.fromEntries(this.lasting),
      lastingSources: Object.fromEntries(this.sources),
      passing,
      fired: [...this.fired],
      blocked,
      tells,
      choices: this.choices,
      calls: this.calls,
      ...(this.whole && { whole: true }),
      ...(this.truncated && { truncated: true }),
    };
  }

  private hasRoom(length: number): boolean {
    if (length >= LONGEST_LIST) this.truncated = true;
    return length < LONGEST_LIST;
  }

  private noteLasting(variable: Variable, reader: Reader): void {
    const reading = reader.read(variable) ?? null;
    this.lasting.set(variable.name, reading);
    if (reading === null || !variable.family) return;
    const origins = new Set(factsOf(variable).map(({ form }) => form.source));
    this.sources.set(variable.name, origins.size > 0 ? [...origins] : [variable.family.shape.at]);
  }

  private describe({ form, frame }: Stuck, reader: Reader): BlockedProcess {
    const variables = form.mentions(frame).slice(0, LONGEST_LIST);
    const reads = variables.map((variable) => [variable.name, reader.read(variable) ?? null]);
    const values = [...form.ownNames].flatMap((name) => {
      const bound = lookUp(form.names, name);
      const value = bound && frame.at(bound.depth);
      return typeof value === 'number' ? [[name, value]] : [];
    });
    const refuted = this.isRefuted(form, frame, variables);
    return { at: form.at, reads: Object.fromEntries(reads), values: Object.fromEntries(values), refuted };
  }

  /** An `unless` or `absent` is held back by its guard being entailed, which is just as final. */
  private isRefuted(form: Form, frame: Frame, variables: readonly Variable[]): boolean {
    const { process } = form;
    if (process.kind === 'unless' || process.kind === 'absent') return true;
    if (process.kind !== 'when' && process.kind !== 'wait') return false;
    const asksKnown = contains(process.guard, (part) => part.kind === 'apply' && part.name === 'known');
    if (asksKnown && !variables.every((variable) => variable instanceof IntVariable && variable.fixed)) return false;
    let opposite = this.opposites.get(form);
    opposite ??= compileGuard(this.core, { kind: 'unary', operator: 'not', operand: process.guard }, form.names);
    this.opposites.set(form, opposite);
    try {
      return opposite(frame);
    } catch (error) {
      if (error instanceof Fault) return false;
      throw error;
    }
  }
}
