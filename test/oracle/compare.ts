import { compileText } from '../../compiler/compile.ts';
import type { ConflictPolicy, Machine } from '../../runtime/machine/contract.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { Reading, UnitResult } from '../../runtime/tree/unit.ts';
import { leaves, type Observation, Oracle, type OracleState, TooManyOutcomes } from './oracle.ts';
import { randomInputs } from './random-models.ts';
import type { Variable } from './terms.ts';

export function modelOf(text: string): Model {
  const { model, diagnostics } = compileText(text);
  if (!model) throw new Error(`${diagnostics[0].message}\n${text}`);
  return model;
}

export function inputNames(model: Model): string[] {
  return model.variables.filter(({ role }) => role === 'input').map(({ name }) => name);
}

/** The machine's last unit in the oracle's terms. */
export function observe(machine: Machine, result: UnitResult, oracle: Oracle, policy: ConflictPolicy): Observation {
  const conflict = result.conflicts.length > 0;
  const notes = result.notes.map(({ pitch, channel, velocity, length }) => `${pitch}/${channel}/${velocity}/${length}`);
  const store = conflict && policy !== 'refuse' ? undefined : machine.store();
  const readings = oracle.observed.map((variable) => [variable.name, store && news(variable, store[variable.name])]);
  return { store: Object.fromEntries(readings.filter(([, it]) => it !== undefined)), notes: notes.sort(), conflict };
}

/** The machine may leave out a cell that nothing has named, and show a variable that has only lost inner values. */
function news({ range, initial }: Variable, reading: Reading | undefined): Reading | undefined {
  if (typeof reading !== 'object') return reading ?? initial;
  if ('has' in reading) return reading.has.length > 0 ? { has: reading.has } : undefined;
  return reading.min === range[0] && reading.max === range.at(-1) ? undefined : reading;
}

export interface Comparison {
  /** How many units were compared. */
  units: number;
  disagreement?: string;
}

/** Runs the machine, and follows it with every state of the oracle that fits what it has shown so far. */
export function compareRun(model: Model, seed: number, policy: ConflictPolicy, units: number): Comparison {
  const oracle = new Oracle(model, policy, 600);
  // Some runs also pass through the tracer, and through a saved state after each unit.
  const machine = createMachine(model, { seed, onConflict: policy, trace: seed % 4 === 1 });
  let states: OracleState[] = [oracle.start];
  for (const [unit, inputs] of randomInputs(seed, inputNames(model), units).entries()) {
    const outcomes = withinBudget(() => states.flatMap((state) => leaves(oracle.outcomes(state, inputs))));
    if (!outcomes || outcomes.some(({ outcome }) => outcome.vague)) return { units: unit };
    const seen = observe(machine, machine.step(inputs), oracle, policy);
    const fitting = outcomes.filter(({ outcome }) => JSON.stringify(outcome.seen) === JSON.stringify(seen));
    if (fitting.length === 0) {
      const allowed = [...new Set(outcomes.map(({ outcome }) => JSON.stringify(outcome.seen)))].join('\n or ');
      const given = `unit ${unit} (${policy}, seed ${seed}, inputs ${JSON.stringify(inputs)})`;
      return { units: unit, disagreement: `${given} gave\n    ${JSON.stringify(seen)}\nnot ${allowed}` };
    }
    if (seen.conflict && policy === 'stop') return { units: unit + 1 };
    states = [...new Map(fitting.map(({ outcome }) => [oracle.key(outcome.next), outcome.next])).values()];
    if (seed % 4 === 2) machine.restore(machine.save());
  }
  return { units };
}

export function withinBudget<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooManyOutcomes) return undefined;
    throw error;
  }
}
