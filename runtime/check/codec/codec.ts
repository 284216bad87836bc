import type { Task } from '../../machine/calendar.ts';
import type { Interpreter } from '../../machine/interpreter.ts';
import type { Form } from '../../machine/program/form.ts';
import type { Family } from '../../store/family.ts';
import { IntList } from '../graph/int-list.ts';
import type { Dictionary } from './dictionary.ts';
import { compareEntries, type Entry, numberLocals, sortEntries } from './entries.ts';
import { LastingValues } from './lasting.ts';
import { Templates } from './templates.ts';
import { ValueCodes } from './values.ts';

/** The copies of a pending `*` that stand for "the cap or more". No real pile comes near it. */
export const MANY = 1_000_000_000;
/** A pile is capped only if it takes no more than this many copies to do all that any number can. */
const MOST_WAYS = 4;

/** How piles of pending `*` are kept finite. */
export interface Counting {
  cap: number;
  /** Past the cap, `true` forgets the count, which adds runs; `false` drops the extra copies, which loses runs. */
  forgets: boolean;
}

/** A pending `*` of the state that was last written or read. */
export interface PendingStar {
  task: Task;
  copies: number;
  /** Which entry of the state it is, or is one copy of. */
  place: number;
  /** Stays the same while it waits. */
  pile: number;
  /** Also tells apart those with different locals, but changes when these are renumbered. */
  strand: number;
}

const NO_LOCALS: Family[] = [];
const NO_STARS: PendingStar[] = [];
const NO_NUMBERS: number[] = [];

/**
 * Writes a machine's state between units as integers, the same for states that differ only in the unit, the order of
 * processes, dead values or the names of locals: lasting values, the contents of locals, then each template with its
 * copies and the numbers of its locals.
 */
export class StateCodec {
  readonly vector = new IntList();
  stars = NO_STARS;
  /** The last state written had a pile at the cap, and is not exact. */
  capped = false;
  private readonly templates: Templates;
  private readonly lasting: LastingValues;
  private readonly entries: Entry[] = [];
  private size = 0;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly machine: Interpreter,
    private readonly counting: Counting,
    waysOf: (form: Form) => number,
  ) {
    const { program, core } = machine;
    const values = new ValueCodes(dictionary, core, program.forms[0]);
    this.templates = new Templates(dictionary, program, values, waysOf);
    this.lasting = new LastingValues(dictionary, program, values);
  }

  encode(): IntList {
    const { vector, entries, lasting, templates } = this;
    this.size = 0;
    this.capped = false;
    this.stars = NO_STARS;
    this.machine.core.calendar.forEach(this.gather);
    const { size } = this;
    const contents = numberLocals(entries, size, lasting);
    sortEntries(entries, size);
    vector.length = 0;
    lasting.writeGlobals(vector);
    vector.push(contents.length);
    for (let i = 0; i < contents.length; i++) vector.push(contents[i]);
    for (let first = 0, end = 0, place = 0; first < size; first = end, place++) {
      const { template, numbers } = entries[first];
      const { pile, ways } = templates.at(template);
      let copies = 0;
      do {
        const { task } = entries[end];
        copies += pile < 0 ? 1 : task.count;
        if (pile >= 0) this.noteStar(task, place, pile, numbers);
      } while (++end < size && compareEntries(entries[first], entries[end]) === 0);
      vector.push(template);
      vector.push(pile < 0 ? Math.min(copies, ways) : this.withinCap(copies, ways));
      for (let i = 0; i < numbers.length; i++) vector.push(numbers[i]);
    }
    return vector;
  }

  /** Puts the machine in a state, as that before the given unit. */
  decode(state: IntList, unit: number): void {
    const { items, length } = state;
    this.machine.clear(unit);
    this.stars = NO_STARS;
    let at = this.lasting.readGlobals(state);
    const localCount = items[at++];
    const allLocals =
      localCount === 0 ? NO_LOCALS : Array.from({ length: localCount }, () => this.lasting.localWith(items[at++]));
    for (let place = 0; at < length; place++) {
      const template = this.templates.at(items[at++]);
      const copies = items[at++];
      const { pile, remaining, locals: count } = template;
      const numbers = count === 0 ? NO_NUMBERS : Array.from({ length: count }, () => items[at++]);
      const locals = count === 0 ? NO_LOCALS : numbers.map((number) => allLocals[number]);
      if (pile >= 0) this.noteStar(this.templates.schedule(template, copies, locals), place, pile, numbers);
      else for (let copy = 0; copy < copies; copy++) this.templates.schedule(template, remaining, locals);
    }
  }

  private readonly gather = (task: Task, due: number): void => {
    if (this.size === this.entries.length) this.entries.push({ task, template: 0, locals: [], numbers: [] });
    const entry = this.entries[this.size];
    empty(entry.locals);
    empty(entry.numbers);
    entry.task = task;
    entry.template = this.templates.numberOf(task, due, entry.locals);
    if (task.count > 0 || this.templates.at(entry.template).pile < 0) this.size++;
  };

  private noteStar(task: Task, place: number, pile: number, numbers: readonly number[]): void {
    const strand = numbers.length === 0 ? pile : this.dictionary.debts.numberOf(`${pile}:${numbers}`, undefined);
    if (this.stars === NO_STARS) this.stars = [];
    this.stars.push({ task, copies: task.count, place, pile, strand });
  }

  private withinCap(copies: number, ways: number): number {
    const { cap, forgets } = this.counting;
    if (copies < cap || ways > MOST_WAYS) return copies;
    this.capped = true;
    return forgets ? MANY : cap;
  }
}

/** Setting the length to 0 would also give up the array's room, which the next state needs again. */
function empty(array: unknown[]): void {
  while (array.length > 0) array.pop();
}
