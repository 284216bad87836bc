import { Task } from '../../machine/calendar.ts';
import { type Bound, Frame, Scope } from '../../machine/frame.ts';
import { Lifetime } from '../../machine/lifetimes.ts';
import type { Form } from '../../machine/program/form.ts';
import type { Program } from '../../machine/program/program.ts';
import type { Family } from '../../store/family.ts';
import { IntList } from '../graph/int-list.ts';
import type { Dictionary } from './dictionary.ts';
import { Kinds } from './kinds.ts';
import type { ValueCodes } from './values.ts';

/** A form with its frame. */
interface Layer {
  /** The form's id. */
  form: number;
  /** The units until its task runs, or until the guard of an `until` is asked. */
  delay: number;
  period: number;
  /** The code of each name that it reads. */
  codes: number[];
}

/** A task apart from its copies, and apart from which locals it names: those are counted from 0 within it. */
export interface Template {
  number: number;
  /** The task, then the `until` forms around it, from the inside out. */
  layers: Layer[];
  /** The runs that are left of a `![m..n]`. */
  remaining: number;
  locals: number;
  /** How many copies of it can be told apart. For a pending `*`, how many that run in one unit. */
  ways: number;
  /** For a pending `*`: a number that it keeps while it waits. Else -1. */
  pile: number;
  /** Kept if it has no local and no `until`, since frames never change. */
  frame: Frame | undefined;
}

/** A model may have a template for each state, so only so many are kept as objects. A power of 2. */
const KEPT = 2 ** 14;
/** A delay may not fit one integer. */
const DELAY_BASE = 2 ** 30;

/**
 * Turns a task into a template's number and back. Two runs of one `until` with the same values end together, so each
 * task carries its own copy of those around it.
 */
export class Templates {
  private readonly kinds: Kinds;
  private readonly vector = new IntList();
  private readonly forever = new Lifetime(0);
  private readonly kept: (Template | undefined)[] = Array(KEPT).fill(undefined);

  constructor(
    private readonly dictionary: Dictionary,
    private readonly program: Program,
    private readonly values: ValueCodes,
    private readonly waysOf: (form: Form) => number,
  ) {
    this.kinds = new Kinds(dictionary, program);
  }

  /** Lists the task's locals in `locals`. */
  numberOf({ form, frame, count }: Task, due: number, locals: Family[]): number {
    const { vector, dictionary } = this;
    const { unit } = this.program.core;
    vector.length = 0;
    this.writeLong(this.kinds.of(form).counts ? count : 0);
    this.writeLayer(form, frame, due - unit, locals);
    for (let { lifetime } = frame.scope; lifetime.until; lifetime = lifetime.until.frame.scope.lifetime) {
      this.writeLayer(lifetime.until.form, lifetime.until.frame, lifetime.dueAt - unit, locals);
    }
    return dictionary.templates.numberOf(vector);
  }

  at(number: number): Template {
    const slot = number & (KEPT - 1);
    const kept = this.kept[slot];
    if (kept?.number === number) return kept;
    const template = this.parse(number);
    this.kept[slot] = template;
    return template;
  }

  /** Puts a task of the template in the calendar. */
  schedule(template: Template, count: number, locals: readonly Family[]): Task {
    const { core, forms } = this.program;
    const { layers } = template;
    let { frame } = template;
    if (!frame) {
      let lifetime = this.forever;
      for (let depth = layers.length - 1; depth > 0; depth--) {
        const until = { form: forms[layers[depth].form], frame: this.frameOf(layers[depth], lifetime, locals) };
        lifetime = new Lifetime(0, until, core.unit + layers[depth].delay);
        core.lifetimes.running.push(lifetime);
      }
      frame = this.frameOf(layers[0], lifetime, locals);
      if (layers.length === 1 && template.locals === 0) template.frame = frame;
    }
    const task = new Task(forms[layers[0].form], frame, count);
    core.calendar.add(task, core.unit + layers[0].delay);
    return task;
  }

  private writeLayer(form: Form, frame: Frame, delay: number, locals: Family[]): void {
    const { vector, values } = this;
    const { id, slots } = this.kinds.of(form);
    vector.push(id);
    this.writeLong(delay);
    this.writeLong(frame.scope.period);
    for (let i = 0; i < slots.length; i++) vector.push(values.encode(frame.at(slots[i]), locals));
  }

  private writeLong(number: number): void {
    if (number >= DELAY_BASE) this.vector.push(-Math.floor(number / DELAY_BASE));
    this.vector.push(number % DELAY_BASE);
  }

  private parse(number: number): Template {
    const { items, length } = this.dictionary.templates.read(number, this.vector);
    let at = 0;
    const long = (): number => (items[at] < 0 ? -items[at++] * DELAY_BASE : 0) + items[at++];
    const remaining = long();
    const layers: Layer[] = [];
    while (at < length) {
      const form = this.kinds.formOf(items[at++]);
      layers.push({
        form: form.id,
        delay: long(),
        period: long(),
        codes: this.kinds.of(form).slots.map(() => items[at++]),
      });
    }
    let locals = 0;
    for (const { codes } of layers) for (const code of codes) locals = Math.max(locals, this.values.localsIn(code));
    const form = this.program.forms[layers[0].form];
    const { starts, isStar, counts } = this.kinds.of(form);
    const timeless = (): string => layers.map(({ form, period, codes }) => `${form} ${period} ${codes}`).join(';');
    const pile = isStar ? this.dictionary.debts.numberOf(timeless(), undefined) : -1;
    return { number, layers, remaining, locals, pile, ways: this.waysOf(counts ? form : starts), frame: undefined };
  }

  /** Every task gets the same place in the text: with a conflict as the end, their order changes no store. */
  private frameOf({ form: id, period, codes }: Layer, lifetime: Lifetime, locals: readonly Family[]): Frame {
    const form = this.program.forms[id];
    const { slots } = this.kinds.of(form);
    const scope = new Scope(lifetime, period);
    let depth = 0;
    for (let names = form.names?.outer; names; names = names.outer) depth++;
    let frame: Frame | undefined;
    for (; depth >= 0; depth--) {
      const slot = slots.indexOf(depth);
      const value: Bound = slot < 0 ? 0 : this.values.decode(codes[slot], locals);
      frame = new Frame(value, frame, scope, -form.rank);
    }
    return frame as Frame;
  }
}
