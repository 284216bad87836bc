import { ModelError, place } from '../machine/errors.ts';
import type { Request, Searching } from '../machine/forms/choose.ts';
import { Interpreter } from '../machine/interpreter.ts';
import { readInputs } from '../machine/unit/inputs.ts';
import { Stream } from '../machine/unit/streams.ts';
import type { Plan, Strategy } from '../search/search.ts';
import { anySolution, valueOrder, variableOrder } from '../search/strategies.ts';
import { componentOf } from '../store/component.ts';
import { IntVariable } from '../store/int-variable.ts';
import type { Variable } from '../store/variable.ts';
import type { Model } from '../tree/model.ts';
import type { SolveOptions } from './answers.ts';

/** The era of the hints that hold the first solution; no unit has it. */
export const FIRST_SOLUTION = -2;

/** Unit 0 of a model, run until only its `choose` forms are left. */
export class Problem {
  readonly machine: Interpreter;
  readonly requests: Request[] = [];
  readonly targets: Variable[];
  /** Propagation alone has shown that there is no solution. */
  readonly impossible: boolean;
  private readonly stream: Stream;

  constructor(model: Model, { set, seed = model.seed, inputs = {} }: SolveOptions) {
    this.machine = new Interpreter(model, { set, seed });
    this.stream = new Stream('solve', seed);
    const { core } = this.machine;
    // The search that follows settles this, and without a budget.
    core.teller.proving = false;
    this.machine.run(readInputs(core, inputs), false);
    if (!core.report.failed) this.gather();
    this.impossible = core.report.failed || !core.store.propagate();
    this.targets = [...new Set(this.requests.flatMap(({ targets }) => targets))];
  }

  get goal(): Request['goal'] {
    return this.requests.find(({ goal }) => goal)?.goal;
  }

  /** For the chosen variables, and whatever is linked to them. */
  plan(): Plan {
    const listed = [...new Set(this.requests.flatMap(({ variables }) => variables))];
    const seeds = this.goal ? [...listed, this.goal.objective] : listed;
    const chosen = new Set(listed);
    const linked = new Set([...componentOf(this.machine.core.store, seeds).variables, ...seeds]);
    const others = [...linked].filter((variable) => !chosen.has(variable));
    return { listed, strategy: this.strategy(), others, otherStrategy: anySolution(FIRST_SOLUTION) };
  }

  /** The variables for which any solution is sought first: those that the plan leaves out, and if it may, all. */
  toHunt({ listed, others }: Plan): IntVariable[] {
    const { trail } = this.machine.core.store;
    const planned = new Set<Variable>([...listed, ...others]);
    const rest = [...new Set(trail.variables.slice(0, trail.size))].filter(
      (variable): variable is IntVariable =>
        variable instanceof IntVariable && variable.linked && !planned.has(variable),
    );
    return this.isDirected ? rest : [...listed, ...others, ...rest];
  }

  /** Makes the search start at the solution that the variables now show. */
  startFrom(variables: readonly IntVariable[]): void {
    for (const { links, min } of variables) {
      if (!links) continue;
      links.hint = min;
      links.hintedAt = FIRST_SOLUTION;
    }
  }

  /** The model says in which order to search, and so which solution comes first. */
  private get isDirected(): boolean {
    return this.requests.some(({ written }) => written.has('order') || written.has('values'));
  }

  private gather(): void {
    const { choices, store } = this.machine.core;
    store.trail.push();
    store.workLimit = Infinity;
    for (const { form, frame, choosing } of choices.searches) {
      try {
        const request = (choosing as Searching).request(frame);
        if (!request) throw new ModelError(`\`${form.at.text}\` waits for a value that unit 0 never gives`, form.at);
        if (request.goal && this.goal) throw new ModelError('only one `choose` may minimize or maximize', form.at);
        this.requests.push(request);
      } catch (error) {
        throw place(error, form.at);
      }
    }
    if (this.requests.length > 0) return;
    throw new ModelError('there is nothing to solve: no `choose` runs in unit 0; add one, as in choose(x, y)');
  }

  /** Each `choose` in turn. Where it leaves an order open, the fastest is taken, as against the even draw of a run. */
  private strategy(): Strategy {
    const draw = (count: number): number => this.stream.below(count);
    const stages = this.requests.map(({ variables, order, values, written }) => ({
      variables,
      variable: variableOrder(written.has('order') ? order : 'tightest', draw),
      value: written.has('values') ? valueOrder(values, draw) : anySolution(FIRST_SOLUTION).value,
    }));
    let stage = stages[0];
    return {
      variable() {
        for (stage of stages) {
          const variable = stage.variable(stage.variables);
          if (variable) return variable;
        }
        return undefined;
      },
      value: (variable, again) => stage.value(variable, again),
    };
  }
}
