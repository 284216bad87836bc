import type { ReplayedUnit } from '../answers.ts';
import type { PendingStar } from '../codec/codec.ts';
import { untouched } from '../explore/alphabet.ts';
import { type Exploration, MOST_OUTCOMES } from '../explore/exploration.ts';
import { Stepper } from '../explore/stepper.ts';
import { holdsOnLasso } from '../logic/lasso.ts';
import type { Letter, Temporal } from '../logic/temporal.ts';
import type { Run, Step } from './find-run.ts';

/** By the place of each pending `*` before a unit: its place after, if none of its copies ran or was ended. */
type Waiting = Map<number, number>;

/**
 * Plays a run of the graph on a new machine, from unit 0 and with every copy of every process. Gives its units only if
 * it is a real and fair run that satisfies the formula; without a formula it must end in a conflict.
 */
export function replay(exploration: Exploration, { steps, loop }: Run, formula?: Temporal): ReplayedUnit[] | undefined {
  const player = new Player(exploration);
  const units: ReplayedUnit[] = [];
  let loopStart: PendingStar[] = [];
  for (const [unit, step] of steps.entries()) {
    if (unit === loop) loopStart = player.stars;
    const played = player.play(step);
    if (!played) return undefined;
    units.push(played);
  }
  if (formula && !holdsOnLasso(formula, player.letters, loop ?? steps.length - 1)) return undefined;
  if (loop === undefined) return units;
  const loopEnd = player.stars;
  const copiesAt = (stars: PendingStar[], place: number): number =>
    stars.reduce((total, star) => total + (star.place === place ? star.copies : 0), 0);
  // Extra copies can wait their turn in later laps, but a pile that shrinks with each lap runs out.
  const lasts = loopStart.every(({ place }) => copiesAt(loopEnd, place) >= copiesAt(loopStart, place));
  return lasts && !starves(player.waiting.slice(loop)) ? units : undefined;
}

/** Whether some pending `*` is passed from unit to unit for ever as the lap repeats. */
function starves(lap: Waiting[]): boolean {
  let places = [...lap[0].keys()];
  for (let laps = places.length; laps > 0; laps--) {
    for (const waiting of lap) places = places.flatMap((place) => waiting.get(place) ?? []);
  }
  return places.length > 0;
}

class Player {
  readonly letters: Letter[] = [];
  readonly waiting: Waiting[] = [];
  private readonly stepper: Stepper;

  constructor(private readonly exploration: Exploration) {
    const { subject, dictionary, manner } = exploration;
    this.stepper = new Stepper(subject, dictionary, manner, subject.options.trace);
  }

  get stars(): PendingStar[] {
    this.stepper.codec.encode();
    return this.stepper.codec.stars;
  }

  /** Tries the outcomes of the next unit until one is the step, and then runs that one again for its record. */
  play(step: Step): ReplayedUnit | undefined {
    const { machine, enumerator } = this.stepper;
    const { odometer } = enumerator;
    const saved = machine.save();
    odometer.reset();
    for (let outcomes = 0; outcomes < MOST_OUTCOMES; outcomes++) {
      machine.restore(saved);
      const before = this.gatherCopies();
      this.stepper.run();
      if (this.isStep(step, before)) {
        machine.restore(saved);
        this.gatherCopies();
        odometer.repeat();
        return this.record(this.stepper.run());
      }
      if (odometer.advance() < 0) break;
    }
    return undefined;
  }

  /** Equal pending copies become one task, so that running some of them is one question rather than many. */
  private gatherCopies(): PendingStar[] {
    const { stars } = this;
    for (const star of stars) {
      const first = stars.find(({ place }) => place === star.place) as PendingStar;
      if (first === star) continue;
      first.task.count += star.task.count;
      star.task.count = 0;
    }
    return this.stars;
  }

  private isStep({ label, target }: Step, before: PendingStar[]): boolean {
    const { machine, codec, atoms, enumerator } = this.stepper;
    const { alphabet, graph, nodes, conflictNode } = this.exploration;
    if (enumerator.repeats) return false;
    if (machine.core.report.failed || target === conflictNode)
      return machine.core.report.failed && target === conflictNode;
    const wanted = graph.labels[label];
    if (alphabet.letterOf(atoms) !== wanted.letter) return false;
    machine.close();
    if (!nodes.holds(target, codec.encode())) return false;
    const { debts } = graph.labels[alphabet.labelOf(wanted.letter, before, codec.stars)];
    if (debts.some((debt) => !wanted.debts.includes(debt))) return false;
    const waits = before.flatMap((star): [number, number][] => {
      const survivor = untouched(star, codec.stars);
      return survivor ? [[star.place, survivor.place]] : [];
    });
    this.waiting.push(new Map(waits));
    this.letters.push(alphabet.letters[wanted.letter]);
    return true;
  }

  private record(inputs: number): ReplayedUnit {
    const { subject } = this.exploration;
    const unit = this.stepper.describe(inputs);
    if (subject.options.trace) unit.trace = this.stepper.machine.trace();
    this.stepper.machine.close();
    return unit;
  }
}
