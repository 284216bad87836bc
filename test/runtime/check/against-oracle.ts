import { compileCondition } from '../../../compiler/fragments.ts';
import { printFormula } from '../../../compiler/print/formula.ts';
import { Dictionary } from '../../../runtime/check/codec/dictionary.ts';
import { Stepper } from '../../../runtime/check/explore/stepper.ts';
import { IntList } from '../../../runtime/check/graph/int-list.ts';
import { VectorTable } from '../../../runtime/check/graph/vector-table.ts';
import { measureProbability } from '../../../runtime/check/probability.ts';
import { Subject } from '../../../runtime/check/subject.ts';
import { checkFormulas } from '../../../runtime/check/verdicts.ts';
import type { Expression } from '../../../runtime/tree/expression.ts';
import type { Formula } from '../../../runtime/tree/formula.ts';
import type { Model } from '../../../runtime/tree/model.ts';
import type { Inputs } from '../../../runtime/tree/unit.ts';
import { inputNames, observe, withinBudget } from '../../oracle/compare.ts';
import { Dice } from '../../oracle/dice.ts';
import { leaves, Oracle, type OracleState, type Outcome, type Outcomes } from '../../oracle/oracle.ts';
import { holdsByDefinition, literal, randomFormula } from './formulas.ts';

/** Nothing if the oracle could not judge the model; else what went wrong, which is empty if all agreed. */
export type Judgement = string | undefined;

const ATOMS = ['a', 'b', 'x = 1', 'known(x)', 'known(y)', 'c = 1', 'c >= 2', 'y < 2', '1 in s', '61 in played'];
const INPUT_VALUES = { go: [true, false], key: [0, 1, 2, 3] };

/** Velocities and lengths are left out, since the order of processes is no part of a state. */
function shown({ store, notes, conflict }: Outcome['seen']): string {
  return JSON.stringify({ store, notes: notes.map((note) => note.split('/').slice(0, 2)), conflict });
}

/** Compares all runs of some units, each of the checker's starting from a state that was written down and read back. */
export function compareOutcomes(model: Model, units: number): Judgement {
  const oracle = new Oracle(model, 'stop', 1500);
  const stepper = new Stepper(new Subject(model, {}), new Dictionary(), { cap: 99, forgets: false, weighs: false });
  const { machine, codec, enumerator } = stepper;
  const table = new VectorTable();
  const successors = (state: number, unit: number) => {
    const found: { seen: string; next?: number }[] = [];
    enumerator.odometer.reset();
    do {
      codec.decode(table.read(state, new IntList()), unit);
      const { result } = stepper.describe(stepper.run());
      const seen = observe(machine, result, oracle, 'stop');
      machine.close();
      if (!enumerator.repeats)
        found.push({ seen: shown(seen), next: seen.conflict ? -1 : table.numberOf(codec.encode()) });
    } while (enumerator.odometer.advance() >= 0);
    return found;
  };
  const compare = (ours: number[], theirs: OracleState[], unit: number): string => {
    const wanted = theirs.flatMap((state) => leaves(oracle.outcomes(state))).map(({ outcome }) => outcome);
    const found = ours.flatMap((state) => successors(state, unit));
    for (const seen of new Set([...wanted.map((outcome) => shown(outcome.seen)), ...found.map((each) => each.seen)])) {
      const states = new Set(found.filter((each) => each.seen === seen).map(({ next }) => next));
      const futures = wanted.filter((outcome) => shown(outcome.seen) === seen).map(({ next }) => next);
      if (states.size === 0 || futures.length === 0)
        return `unit ${unit} ${states.size ? 'invents' : 'misses'} ${seen}`;
      if (unit + 1 === units || states.has(-1)) continue;
      const later = compare(
        [...states],
        [...new Map(futures.map((next) => [oracle.key(next), next])).values()],
        unit + 1,
      );
      if (later) return later;
    }
    return '';
  };
  return withinBudget(() => compare([table.numberOf(codec.encode())], [oracle.start], 0));
}

export function formulaFor(model: Model, seed: number, depth: number, bounded: boolean): Formula {
  const dice = new Dice(seed + 7777);
  const atoms = dice.several(
    3,
    3,
    () => compileCondition(dice.pick(ATOMS), model).value ?? { kind: 'truth', value: true },
  );
  return randomFormula(dice, atoms as Expression[], depth, bounded);
}

function unitsNeeded(formula): number {
  const parts = [formula.operand, formula.left, formula.right].filter(Boolean).map(unitsNeeded);
  return Math.max(1, ...parts) + (formula.window ? literal(formula.window.to) : Number(formula.kind === 'next'));
}

/** The least and greatest probability of a bounded formula, by going through all that the oracle can do. */
function oracleChances(model: Model, formula: Formula): { min: number; max: number; conflict: boolean } {
  const oracle = new Oracle(model, 'stop', 2500);
  const everyInput = inputNames(model).reduce<Inputs[]>(
    (sofar, name) =>
      sofar.flatMap((inputs) => [inputs, ...INPUT_VALUES[name].map((it) => ({ ...inputs, [name]: it }))]),
    [{}],
  );
  const trees = new Map<string, Outcomes>();
  const treeOf = (state: OracleState): Outcomes => {
    const key = oracle.key(state);
    const options = () => everyInput.map((inputs) => ({ chance: 0, rest: oracle.outcomes(state, inputs) }));
    if (!trees.has(key)) trees.set(key, { random: false, options: options() });
    return trees.get(key);
  };
  let conflict = false;
  const chances = (tree: Outcomes, past: Outcome[]): number[] => {
    oracle.spend(0.02);
    if ('options' in tree) {
      const each = tree.options.map(({ chance, rest }) =>
        chances(rest, past).map((it) => (tree.random ? chance * it : it)),
      );
      const [least, most] = [0, 1].map((end) => each.map((ends) => ends[end]));
      const total = (values: number[]) => values.reduce((sum, value) => sum + value);
      return tree.random ? [total(least), total(most)] : [Math.min(...least), Math.max(...most)];
    }
    conflict ||= tree.seen.conflict;
    const run = [...past, tree];
    if (run.length < unitsNeeded(formula) && !conflict) return chances(treeOf(tree.next), run);
    const units = run.map(({ entails }) => entails);
    return Array(2).fill(Number(conflict || holdsByDefinition(formula, units, 0)));
  };
  const [min, max] = chances(treeOf(oracle.start), []);
  return { min, max, conflict };
}

/** Compares the verdict and the probabilities of a bounded formula. */
export function compareAnswers(model: Model, formula: Formula): Judgement {
  const wanted = withinBudget(() => oracleChances(model, formula));
  if (!wanted) return undefined;
  const options = { maxStates: 300 };
  const [verdict] = checkFormulas(model, [formula], options);
  const measured = measureProbability(model, formula, options);
  const found = measured.verdict === 'measured' ? [measured.min, measured.max] : measured.verdict;
  const report = `${printFormula(formula)}: ${verdict.verdict}, ${found}, not ${JSON.stringify(wanted)}`;
  const isBeyond = (answer) => answer.verdict === 'unknown' && answer.depth < unitsNeeded(formula);
  if (isBeyond(verdict) || isBeyond(measured)) return undefined;
  if (wanted.conflict) return verdict.verdict === 'holds' ? report : '';
  // A conflict may lie beyond the units that the oracle looked at.
  if (verdict.verdict === 'conflict') return verdict.units.length > unitsNeeded(formula) ? undefined : report;
  if ((verdict.verdict === 'violated') !== wanted.min < 1 - 1e-9) return report;
  if (measured.verdict !== 'measured') return measured.verdict === 'conflict' ? undefined : report;
  return Math.abs(measured.min - wanted.min) + Math.abs(measured.max - wanted.max) < 1e-6 ? '' : report;
}
