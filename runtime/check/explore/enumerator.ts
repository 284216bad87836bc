import type { Chooser, OpenChoice } from '../../machine/chooser.ts';
import type { Value } from '../../machine/frame.ts';
import type { Form } from '../../machine/program/form.ts';
import { Fault } from '../../store/faults.ts';
import { type Level, Odometer } from './odometer.ts';

/** What the enumerator must know of the model's forms. */
export interface FormFacts {
  /** How many of these copies of a pending `*` are worth running at once. */
  mostToFire(form: Form, copies: number): number;
  /** The choice is a `prob` whose branches and weights do not depend on the store. */
  isPlainProb(form: Form): boolean;
}

/** A choice that was resolved, and the question of whether it should have waited. */
interface Resolved {
  /** Absent for a `sum` that was settled. */
  choice: OpenChoice | undefined;
  open: readonly OpenChoice[];
  order: Level | undefined;
}

type Options = OpenChoice['options'];

const SETTLED_SUM: Resolved = { choice: undefined, open: [], order: undefined };

/**
 * Answers the machine's questions so that run after run of one unit meets every outcome.
 *
 * The store only grows within a unit, so the order of choices matters only where one of them would have had more
 * branches later. Each run looks for that when the choices are at rest, and only then are other orders tried.
 */
export class Enumerator implements Chooser {
  readonly odometer = new Odometer();
  /** This run only repeats the outcome of another. */
  repeats = false;
  private readonly resolved: Resolved[] = [];
  /** By choice: the options of a `sum` that waits for a better one. */
  private readonly passed = new Map<number, Value[]>();

  constructor(
    private readonly facts: FormFacts,
    /** Keeps each `prob` as a step of chance, with every order that could change a probability. */
    private readonly weighs: boolean,
  ) {}

  begin(): void {
    this.repeats = false;
    if (this.resolved.length > 0) this.resolved.length = 0;
    if (this.passed.size > 0) this.passed.clear();
  }

  order(open: readonly OpenChoice[]): OpenChoice {
    const { kind } = open[0].form.process;
    if (kind === 'sum') return this.nextSum(open);
    if (kind === 'choose') return open[this.pickAmong(open.length)];
    const order = open.length > 1 && !this.repeats ? this.odometer.ask(1) : undefined;
    const choice = open[order?.taken ?? 0];
    this.resolved.push({ choice, open, order });
    return choice;
  }

  branch({ id, options, weights }: OpenChoice): number {
    if (!weights || !this.weighs) return this.freshOption(id, options);
    return options.size === 1 || this.repeats ? 0 : this.odometer.ask(options.size, weights).taken;
  }

  settle(id: number, options: Options): number {
    if (this.weighs) this.resolved.push(SETTLED_SUM);
    return this.freshOption(id, options);
  }

  rest(): void {
    this.judgeOrders(false);
  }

  /** A unit that stopped at a conflict shows nothing of what could have followed, so every order is tried. */
  halt(): void {
    this.judgeOrders(true);
  }

  pick(_kind: string, count: number): number {
    return this.pickAmong(count);
  }

  fire(form: Form, _frame: unknown, copies: number): number {
    return this.pickAmong(this.facts.mostToFire(form, copies) + 1);
  }

  pickAmong(count: number): number {
    return this.repeats ? 0 : this.odometer.pick(count);
  }

  /** Takes each sum now, or lets it pass for good on the branches that it has so far. */
  private nextSum(open: readonly OpenChoice[]): OpenChoice {
    for (const choice of open) {
      if (this.repeats) break;
      if (this.passed.has(choice.id) && this.freshPositions(choice.id, choice.options).length === 0) continue;
      const order = choice.hasGrown && open.length > 1 ? this.odometer.ask(1) : undefined;
      if (order?.taken) {
        const { options } = choice;
        this.passed.set(
          choice.id,
          Array.from({ length: options.size }, (_, position) => options.at(position)),
        );
        continue;
      }
      if (choice.hasGrown || this.weighs) this.resolved.push({ choice, open, order });
      return choice;
    }
    this.repeats = true;
    return open[0];
  }

  private freshOption(id: number, options: Options): number {
    if (this.passed.size === 0) return this.pickAmong(options.size);
    const positions = this.freshPositions(id, options);
    this.repeats ||= positions.length === 0;
    return positions[this.pickAmong(positions.length)] ?? 0;
  }

  private freshPositions(id: number, options: Options): number[] {
    const passed = this.passed.get(id) ?? [];
    const positions = Array.from({ length: options.size }, (_, position) => position);
    return positions.filter((position) => !passed.includes(options.at(position)));
  }

  private judgeOrders(halted: boolean): void {
    const { resolved } = this;
    let laterGrew = halted;
    let laterArePlain = true;
    for (let place = resolved.length - 1; place >= 0; place--) {
      const { choice, open, order } = resolved[place];
      const grew = halted || hasGrown(choice);
      const mayHaveFollowers = this.weighs && !laterArePlain;
      laterGrew ||= grew;
      laterArePlain &&= this.weighs && choice !== undefined && this.facts.isPlainProb(choice.form);
      if (!order) continue;
      if (!choice?.weights) {
        if (grew) order.count = 2;
      } else if (laterGrew || (mayHaveFollowers && this.hasFollowers(place))) order.count = open.length;
    }
    if (resolved.length > 0) resolved.length = 0;
  }

  /** Whether a later choice could have known more, or had other weights, in another order of these `prob`s. */
  private hasFollowers(place: number): boolean {
    const { open } = this.resolved[place];
    return this.resolved.slice(place + 1).some(({ choice }) => {
      if (!choice) return true;
      const before = open.find(({ id }) => id === choice.id);
      return before ? before.options.size < choice.options.size : !this.facts.isPlainProb(choice.form);
    });
  }
}

function hasGrown(choice: OpenChoice | undefined): boolean {
  try {
    return choice?.hasGrown?.() ?? false;
  } catch (error) {
    // The order in which the choice meets this fault will report it.
    if (error instanceof Fault) return true;
    throw error;
  }
}
