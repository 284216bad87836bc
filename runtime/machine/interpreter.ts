import type { Expression } from '../tree/expression.ts';
import type { Model } from '../tree/model.ts';
import { subexpressions } from '../tree/subexpressions.ts';
import type { UnitTrace } from '../tree/trace.ts';
import type { Inputs, InputValue, StoreReadings, UnitResult } from '../tree/unit.ts';
import type { Resumable } from './agenda.ts';
import type { Chooser } from './chooser.ts';
import type { Machine, MachineOptions, MachineState } from './contract.ts';
import { Core } from './core.ts';
import { place, placed } from './errors.ts';
import { knownValue } from './expression/evaluate.ts';
import { compileGuard } from './expression/guard.ts';
import { compileMentions } from './expression/mentions.ts';
import type { Frame } from './frame.ts';
import { Program } from './program/program.ts';
import { restore, startVoice } from './state/restore.ts';
import { type Snapshot, save } from './state/snapshot.ts';
import { closeMidiSets, type Given, giveInputs, readInput, readInputs, setCells } from './unit/inputs.ts';
import { Reader, shownVariables } from './unit/readings.ts';
import { HALT } from './unit/report.ts';
import { describeList, isBounded } from './unit/wording.ts';

const NO_INPUTS: readonly Given[] = [];
const SILENCE = { notes: Object.freeze([]), messages: Object.freeze([]) };

/** Runs a model one time unit at a time. */
export class Interpreter implements Machine {
  readonly core: Core;
  readonly program: Program;
  private seed: number;
  /** The last unit's store still stands. */
  private open = false;
  /** A unit was left in its middle, so nothing can follow it. */
  private halted = false;
  private readonly atoms = new WeakMap<Expression, () => boolean>();

  constructor(model: Model, options: MachineOptions = {}, chooser?: Chooser) {
    this.seed = options.seed ?? model.seed;
    this.core = new Core(model, options, chooser);
    this.program = new Program(this.core, model, this.seed);
    for (const index of this.program.voices.keys()) startVoice(this.program, index);
    this.core.agenda.clear();
  }

  get unit(): number {
    return this.core.unit + +this.open;
  }

  get finished(): boolean {
    return this.halted || this.core.calendar.empty;
  }

  step(inputs?: Inputs): UnitResult {
    this.run(inputs ? readInputs(this.core, inputs) : NO_INPUTS, true);
    return this.result();
  }

  /** What the last unit gave. */
  result(): UnitResult {
    const { unit, report, outputs } = this.core;
    const { notes, messages } = report.failed ? SILENCE : outputs;
    return { unit, notes, messages, conflicts: report.conflicts, warnings: report.warnings };
  }

  /** Runs a unit. Without `toTheEnd` it stops where the first `choose` would be resolved, for a solver to go on. */
  run(inputs: readonly Given[], toTheEnd: boolean): void {
    this.close();
    this.begin(inputs);
    this.work(this.runTasks, toTheEnd);
  }

  /** Does something more in a unit that `run` left unfinished, and runs it to its end. */
  finish(first: () => void): void {
    this.work(first, true);
  }

  /** Ends the last unit: its store goes, and its assignments and lasting facts take effect. */
  close(): void {
    if (!this.open) return;
    const { core } = this;
    const { store, cells, facts } = core;
    this.open = false;
    core.agenda.clear();
    store.trail.popTo(0);
    core.unit++;
    if (core.report.failed) cells.discard();
    if (this.halted) this.clear(core.unit);
    cells.commit();
    facts.commit();
    core.routines.tidy(store.reclaim());
  }

  /** Drops every process and whatever the last unit left pending. Lasting values stay. */
  clear(unit: number): void {
    const { core } = this;
    this.open = false;
    this.halted = false;
    core.unit = unit;
    core.agenda.clear();
    core.store.trail.popTo(0);
    core.store.newMembers = 0;
    core.cells.discard();
    core.facts.discard();
    core.calendar.reset(unit);
    core.routines.clear();
    core.lifetimes.running = [];
  }

  store(show?: readonly string[]): StoreReadings {
    return new Reader(this.core).readAll(shownVariables(this.core, show));
  }

  trace(): UnitTrace {
    const { tracer, questions } = this.core;
    if (!tracer) throw new Error('The machine was made without the option `trace`.');
    questions.refill();
    return tracer.report();
  }

  entails(constraint: Expression): boolean {
    const atom = this.atoms.get(constraint) ?? this.compileAtom(constraint);
    this.atoms.set(constraint, atom);
    return atom();
  }

  /** A test of whether the last unit's final store entails the constraint. */
  compileAtom(constraint: Expression): () => boolean {
    const { core } = this;
    const guard = placed(undefined, () => compileGuard(core, constraint, undefined));
    if (this.open) closeMidiSets(core);
    const ask = (): boolean => guard(core.topFrame);
    return () => {
      core.questions.refill();
      return placed(undefined, ask);
    };
  }

  checkInput(name: string, value: InputValue): string | undefined {
    const given = readInput(this.core, name, value);
    return typeof given === 'string' ? given : undefined;
  }

  range(name: string): { min: number; max: number } | undefined {
    const shape = this.core.globals.family(name.replace(/\[.*/, ''))?.shape;
    return shape?.kind === 'int' && isBounded(shape) ? { min: shape.min, max: shape.max } : undefined;
  }

  save(): MachineState {
    this.close();
    return save(this.program, this.seed);
  }

  restore(state: MachineState, seed?: number): void {
    const snapshot = state as Snapshot;
    this.clear(state.unit);
    this.seed = seed ?? snapshot.seed;
    restore(this.program, snapshot);
    for (const stream of this.program.streams) {
      stream.restore(seed === undefined ? snapshot.streams.get(stream.key) : undefined, this.seed);
    }
  }

  private begin(inputs: readonly Given[]): void {
    const { core } = this;
    this.open = true;
    if (core.settable) setCells(core, inputs, this.program.main.forms[0]);
    core.tracer?.begin();
    core.store.trail.push();
    giveInputs(core, inputs);
    core.teller.begin();
    core.inquiry.beginUnit();
    core.questions.begin();
    core.choices.begin();
    core.defaults.begin();
    core.outputs.begin();
    core.report.begin();
  }

  private readonly runTasks = (): void => this.core.calendar.runUnit();

  private work(first: () => void, toTheEnd: boolean): void {
    const { core } = this;
    core.running = true;
    try {
      first();
      this.settle(toTheEnd);
      if (toTheEnd) this.decide();
    } catch (error) {
      this.halted = true;
      core.store.fail();
      core.differences.pending = 0;
      if (error !== HALT) throw place(error, core.agenda.current?.at, `unit ${core.unit}: `);
    } finally {
      core.running = false;
    }
  }

  /** Steps 2 and 3 of a time unit. */
  private settle(toTheEnd: boolean): void {
    const { agenda, questions, choices, defaults, teller } = this.core;
    for (;;) {
      agenda.drain();
      if (questions.revisit() || choices.resolve(toTheEnd)) continue;
      if (!toTheEnd) return;
      if (defaults.start() || defaults.check()) continue;
      teller.prove(true);
      if (agenda.idle) return;
    }
  }

  /** Step 4: the store is final. */
  private decide(): void {
    const { agenda, lifetimes, questions } = this.core;
    const { closing } = agenda;
    for (let i = 0; i < agenda.closingCount; i++) closing[i].form.close?.(closing[i]);
    lifetimes.decide();
    questions.warnOfUnsettled();
    agenda.clear(this.drop);
  }

  private readonly drop = ({ form }: Resumable, frame: Frame): void => {
    const { tracer, report, agenda } = this.core;
    tracer?.block(form, frame);
    if (!form.mustRun || report.failed) return;
    const { process } = form;
    // The target of an assignment need not be known, only its indexes.
    const needed = process.kind === 'assign' && [...subexpressions(process.target), process.value];
    const mentioned = needed ? compileMentions(this.core, needed, form.names)(frame) : form.mentions(frame);
    const missing = mentioned.filter((variable) => knownValue(variable, agenda) === undefined);
    const names = describeList(missing.map(({ name }) => name));
    report.warn(`\`${form.at.text}\` is dropped, because ${names} never became known in this unit`, form.at);
  };
}
