import { Budget } from '../../search/inquiry.ts';
import type { Variable } from '../../store/variable.ts';
import type { Resumable } from '../agenda.ts';
import type { Chooser, OpenChoice } from '../chooser.ts';
import type { Core } from '../core.ts';
import type { Frame, Value } from '../frame.ts';
import type { Form } from '../program/form.ts';
import { ChoiceQueue } from './choice-queue.ts';

/** The work that a unit may spend on its `choose` forms. */
const CHOOSE_BUDGET = 20_000_000;

export interface Options {
  readonly size: number;
  at(position: number): Value;
}

/** What a choice could take, given the store as it is. */
export interface Offer {
  options: Options;
  /** Positive, one for each option; absent for an even choice. */
  weights: readonly number[] | undefined;
  /** News of these could enable more. */
  blockers: readonly Variable[];
}

/** How a `sum`, `prob` or `choose` form takes part in a unit. */
export interface Choosing {
  kind: 'sum' | 'prob' | 'choose';
  /** That of its kind. */
  queue: ChoiceQueue;
  offer(frame: Frame): Offer;
  /** `luck` is the fraction that was drawn for this run of the form. */
  take(frame: Frame, option: Value, luck: number): void;
}

/** One run of a choice form. */
export class Choice implements Resumable {
  /** When its turn comes. */
  time = 0;

  constructor(
    private readonly choices: Choices,
    readonly id: number,
    readonly form: Form,
    readonly frame: Frame,
    readonly choosing: Choosing,
    readonly patience: number,
    readonly luck: number,
  ) {}

  run(): void {
    this.choices.enqueue(this);
  }
}

/**
 * Resolves the waiting choices one at a time. Each draws an exponential waiting time from its own stream and the
 * earliest goes first. That is an even draw among those waiting, and needs no stream that all of them share.
 */
export class Choices {
  readonly budget = new Budget(CHOOSE_BUDGET);
  readonly queues: Record<Choosing['kind'], ChoiceQueue> = {
    sum: new ChoiceQueue(),
    prob: new ChoiceQueue(),
    choose: new ChoiceQueue(),
  };
  private now = 0;
  private count = 0;

  constructor(private readonly core: Core) {}

  /** The `choose` forms that wait, in the order in which they started. */
  get searches(): Choice[] {
    return this.queues.choose.all.sort((a, b) => a.id - b.id);
  }

  begin(): void {
    if (this.count === 0) return;
    const { sum, prob, choose } = this.queues;
    sum.size = 0;
    prob.size = 0;
    choose.size = 0;
    this.budget.left = CHOOSE_BUDGET;
    this.now = 0;
    this.count = 0;
  }

  add(form: Form, frame: Frame, choosing: Choosing): void {
    const { agenda, chooser } = this.core;
    agenda.count(1);
    const patience = chooser ? 0 : -Math.log(1 - form.stream.fraction());
    this.enqueue(new Choice(this, this.count++, form, frame, choosing, patience, chooser ? 0 : form.stream.fraction()));
  }

  enqueue(choice: Choice): void {
    choice.time = this.now + choice.patience;
    choice.choosing.queue.add(choice);
  }

  /** Resolves one choice. False if none has an enabled branch. */
  resolve(withSearches: boolean): boolean {
    const { sum, prob, choose } = this.queues;
    if ((sum.size > 0 && this.resolveFrom(sum)) || (prob.size > 0 && this.resolveFrom(prob))) return true;
    this.core.chooser?.rest();
    return withSearches && choose.size > 0 && this.resolveFrom(choose);
  }

  private resolveFrom(queue: ChoiceQueue): boolean {
    if (this.core.chooser) return this.resolveByChooser(queue, this.core.chooser);
    while (queue.size > 0) {
      const choice = queue.takeEarliest();
      const offer = this.offerOf(choice);
      if (!offer) continue;
      this.now = choice.time;
      this.take(choice, offer, pickBy(choice.luck, offer));
      return true;
    }
    // Asking for an offer may have revealed a value that others wait for.
    return !this.core.agenda.idle;
  }

  private resolveByChooser(queue: ChoiceQueue, chooser: Chooser): boolean {
    let open: Offered[] | undefined;
    for (let choice = queue.takeLatest(); choice; choice = queue.takeLatest()) {
      const offer = this.offerOf(choice);
      if (!offer) continue;
      if (choice.choosing.kind === 'sum' && offer.blockers.length === 0) {
        if (open) for (const other of open) queue.add(other.choice);
        this.take(choice, offer, chooser.settle(choice.id, offer.options));
        return true;
      }
      open ??= [];
      open.push(offered(choice, offer));
    }
    if (!open) return !this.core.agenda.idle;
    const next = chooser.order(open) as Offered;
    for (let i = open.length - 1; i >= 0; i--) if (open[i] !== next) queue.add(open[i].choice);
    this.take(next.choice, next.offer, chooser.branch(next));
    return true;
  }

  /** A choice with nothing enabled goes to sleep. */
  private offerOf(choice: Choice): Offer | undefined {
    const { agenda } = this.core;
    agenda.current = choice.form;
    const offer = choice.choosing.offer(choice.frame);
    if (offer.options.size > 0) return offer;
    agenda.blocker = offer.blockers;
    agenda.sleep(choice, choice.frame);
    return undefined;
  }

  private take({ form, frame, choosing, luck }: Choice, offer: Offer, position: number): void {
    const { agenda, tracer } = this.core;
    agenda.current = form;
    agenda.spend(1);
    tracer?.chose(form, offer, position);
    choosing.take(frame, offer.options.at(position), luck);
  }
}

interface Offered extends OpenChoice {
  choice: Choice;
  offer: Offer;
}

function offered(choice: Choice, offer: Offer): Offered {
  const { id, form, frame, choosing } = choice;
  const { options, weights, blockers } = offer;
  const hasGrown = blockers.length > 0 ? () => choosing.offer(frame).options.size > options.size : undefined;
  return { id, form, options, weights, hasGrown, choice, offer };
}

function pickBy(luck: number, { options, weights }: Offer): number {
  if (!weights) return Math.floor(luck * options.size);
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  let left = luck * total;
  for (let i = 0; i < weights.length; i++) {
    left -= weights[i];
    if (left < 0) return i;
  }
  return weights.length - 1;
}
