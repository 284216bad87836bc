import { readsStore } from '../../machine/expression/locate.ts';
import { Interpreter } from '../../machine/interpreter.ts';
import type { Form } from '../../machine/program/form.ts';
import { type Given, readInputs } from '../../machine/unit/inputs.ts';
import type { Expression } from '../../tree/expression.ts';
import { freeNames } from '../../tree/subexpressions.ts';
import type { ReplayedUnit } from '../answers.ts';
import { type Counting, MANY, StateCodec } from '../codec/codec.ts';
import type { Dictionary } from '../codec/dictionary.ts';
import { valueFinder } from '../inputs/usage.ts';
import type { Subject } from '../subject.ts';
import { Enumerator, type FormFacts } from './enumerator.ts';
import { WayCounter } from './ways.ts';

export interface Manner extends Counting {
  /** Keeps the weights of each `prob`. */
  weighs: boolean;
}

/** A machine with all that it takes to lead it through every outcome of a unit, and to write down its states. */
export class Stepper implements FormFacts {
  readonly machine: Interpreter;
  readonly enumerator: Enumerator;
  readonly codec: StateCodec;
  readonly atoms: (() => boolean)[];
  private readonly ways: WayCounter;
  private readonly given: Given[][] = [];
  private readonly plainProbs = new Map<Form, boolean>();

  constructor(
    private readonly subject: Subject,
    dictionary: Dictionary,
    private readonly manner: Manner,
    trace = false,
  ) {
    const { model, options, logic } = subject;
    this.enumerator = new Enumerator(this, manner.weighs);
    this.machine = new Interpreter(model, { set: options.set, maxSteps: options.maxSteps, trace }, this.enumerator);
    this.atoms = logic.atoms.map((atom) => this.machine.compileAtom(atom));
    this.ways = new WayCounter(model, valueFinder(model, subject.constants));
    this.codec = new StateCodec(dictionary, this.machine, manner, (form) => this.waysOf(form));
  }

  /** Runs a unit with the odometer's next answers, and gives the place of its inputs in the input space. */
  run(): number {
    const { enumerator, machine } = this;
    const { axis } = this.subject.inputs;
    enumerator.begin();
    const inputs = enumerator.pickAmong(axis.size);
    this.given[inputs] ??= readInputs(machine.core, axis.at(inputs));
    machine.run(this.given[inputs], true);
    if (machine.core.report.failed) enumerator.halt();
    return inputs;
  }

  /** The unit that has just run. */
  describe(inputs: number): ReplayedUnit {
    return { inputs: this.subject.inputs.axis.at(inputs), result: this.machine.result(), store: this.machine.store() };
  }

  /** Cells that start with a value are always known, so nothing that happens in a unit changes such an atom. */
  readsOnlyCells(atom: Expression): boolean {
    return [...freeNames(atom)].every((name) => {
      const shape = this.machine.core.globals.family(name)?.shape;
      return !shape || (shape.role === 'cell' && shape.initial !== undefined);
    });
  }

  mostToFire(form: Form, copies: number): number {
    return copies === MANY ? this.waysOf(form.children[0]) : copies;
  }

  isPlainProb(form: Form): boolean {
    const plain = this.plainProbs.get(form) ?? this.readsNothing(form);
    this.plainProbs.set(form, plain);
    return plain;
  }

  /** Each copy of a `prob` has its own luck, so where probabilities count, copies of a choice are all different. */
  private waysOf({ process }: Form): number {
    const ways = this.ways.waysOf(process);
    return this.manner.weighs && ways > 1 ? Number.POSITIVE_INFINITY : ways;
  }

  private readsNothing({ process, names, children }: Form): boolean {
    const { core } = this.machine;
    if (process.kind !== 'prob' || (process.binder && readsStore(core, process.binder.over, names))) return false;
    return process.branches.every(
      ({ weight, body }, branch) =>
        body.kind !== 'when' && !(weight && readsStore(core, weight, children[branch].names)),
    );
  }
}
