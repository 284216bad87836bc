import { describe, expect, test } from 'vitest';
import { greatestChance } from '../../../runtime/check/chance/greatest.ts';
import { FREE_STEP, Graph } from '../../../runtime/check/graph/graph.ts';
import { holdsOnLasso } from '../../../runtime/check/logic/lasso.ts';
import { BROKEN, Monitor } from '../../../runtime/check/logic/monitor.ts';
import { SATISFIED } from '../../../runtime/check/logic/tableau.ts';
import { Logic } from '../../../runtime/check/logic/temporal.ts';
import { findRun } from '../../../runtime/check/runs/find-run.ts';
import { Dice } from '../../oracle/dice.ts';
import { holdsByDefinition, literal, randomFormula } from './formulas.ts';

const ATOMS = ['p', 'q'].map((name) => ({ kind: 'name' as const, name }));
const LETTERS = [0, 1, 2, 3].map((bits) => [bits % 2 === 1, bits >= 2]);
const ROOM = 1e8;
const [P, Q] = ATOMS.map((constraint) => ({ kind: 'atom' as const, constraint }));

function logicOfAtoms() {
  const logic = new Logic(literal);
  for (const atom of [P, Q]) logic.read(atom);
  return logic;
}

function unitsOf(letters: number[]) {
  return letters.map((letter) => (atom) => LETTERS[letter][ATOMS.indexOf(atom)]);
}

/** Each node's edges, as a target with a letter and debts, or with a chance. */
function graphOf(nodes: { to: number; letter?: number; debts?: number[]; chance?: number }[][]) {
  const graph = new Graph();
  for (const edges of nodes) {
    const node = graph.addNode();
    graph.open(node);
    for (const { to, letter, debts = [], chance } of edges) {
      const silent = chance === undefined ? FREE_STEP : graph.labelOfChance(chance);
      const said = letter !== undefined && { letter, debts, drains: [], fills: [] };
      graph.addEdge(node, to, said ? graph.labels.push(said) - 1 : silent);
    }
  }
  return { graph, letters: LETTERS };
}

describe('on a single endless run', () => {
  test('the automata, the monitor and the direct evaluation follow the definition', () => {
    for (let seed = 0; seed < 3000; seed++) {
      const dice = new Dice(seed);
      const formula = randomFormula(dice, ATOMS, 4);
      const word = dice.several(1, 5, () => dice.roll(0, 3));
      const loop = dice.roll(0, word.length - 1);
      const wanted = holdsByDefinition(formula, unitsOf(word), loop);
      const logic = logicOfAtoms();
      const [positive, negative] = [logic.read(formula), logic.read(formula, false)];
      const model = graphOf(word.map((letter, unit) => [{ letter, to: unit + 1 < word.length ? unit + 1 : loop }]));
      const letters = word.map((letter) => LETTERS[letter]);
      const monitor = new Monitor(logic, positive);
      const watched = letters.reduce((state, letter) => monitor.step(state, letter), monitor.start);

      expect(holdsOnLasso(positive, letters, loop), `seed ${seed}`).toBe(wanted);
      expect(findRun(model, logic, positive, ROOM).run !== undefined, `seed ${seed}`).toBe(wanted);
      expect(findRun(model, logic, negative, ROOM).run !== undefined, `seed ${seed}`).toBe(!wanted);
      expect(greatestChance(model, logic, positive, ROOM), `seed ${seed}`).toEqual({ low: +wanted, high: +wanted });
      expect(watched, `seed ${seed}`).not.toBe(wanted ? BROKEN : SATISFIED);
    }
  });
});

describe('on a graph', () => {
  test('a run that is found is fair and satisfies the formula, and none is missed', () => {
    for (let seed = 0; seed < 500; seed++) {
      const dice = new Dice(seed);
      const edge = () => ({
        to: dice.roll(0, 2),
        letter: dice.roll(0, 3),
        debts: [0, 1].filter(() => dice.percent(30)),
      });
      // Every node can pay all debts, as every state of a model can run its stars.
      const nodes = dice.several(3, 3, () => [{ ...edge(), debts: [] }, ...dice.several(0, 1, edge)]);
      const formula = randomFormula(dice, ATOMS, 3);
      const accepts = (edges, loop) =>
        [0, 1].every((debt) => edges.slice(loop).some(({ debts }) => !debts.includes(debt))) &&
        holdsByDefinition(formula, unitsOf(edges.map(({ letter }) => letter)), loop);
      const someLasso = (path, visited) =>
        visited.slice(0, -1).some((node, loop) => node === visited.at(-1) && accepts(path, loop)) ||
        (path.length < 6 && nodes[visited.at(-1)].some((next) => someLasso([...path, next], [...visited, next.to])));
      const logic = logicOfAtoms();
      const model = graphOf(nodes);
      const { run } = findRun(model, logic, logic.read(formula), ROOM);

      if (!run) expect(someLasso([], [0]), `seed ${seed}`).toBe(false);
      else {
        const edges = run.steps.map(({ label }) => model.graph.labels[label]);
        const ending = run.loop === undefined ? [{ letter: dice.roll(0, 3), debts: [] }] : [];
        expect(accepts([...edges, ...ending], run.loop ?? edges.length), `seed ${seed}`).toBe(true);
      }
    }
  });

  test('in a Markov chain the chances of a formula and of its opposite add up to 1', () => {
    for (let seed = 0; seed < 1000; seed++) {
      const dice = new Dice(seed);
      const nodes = [0, 1, 2, 3].flatMap((state) => [
        [0.25, 0.75].map((chance) => ({ chance, to: 2 * dice.roll(dice.percent(70) ? state : 0, 3) + 1 })),
        [{ to: 2 * state, letter: dice.roll(0, 3) }],
      ]);
      const formula = randomFormula(dice, ATOMS, 4);
      const logic = logicOfAtoms();
      const [yes, no] = [true, false].map((side) =>
        greatestChance(graphOf(nodes), logic, logic.read(formula, side), ROOM),
      );

      expect(yes.low + no.low, `seed ${seed}`).toBeCloseTo(1, 9);
      expect(yes.high + no.high, `seed ${seed}`).toBeCloseTo(1, 9);
    }
  });

  test("the gambler's ruin has its textbook value, where plain iteration would stop early", () => {
    const [size, start] = [60, 20];
    const place = (fortune) => 1 + 2 * fortune;
    const steps = Array.from({ length: size + 1 }, (_, fortune) => [
      [{ letter: fortune === size ? 1 : 0, to: place(fortune) + (fortune % size === 0 ? 0 : 1) }],
      [-1, 1].map((step) => ({ chance: 0.5, to: place(Math.max(0, Math.min(size, fortune + step))) })),
    ]);
    const logic = logicOfAtoms();
    const wins = logic.read({ kind: 'eventually', operand: P });
    const { low, high } = greatestChance(graphOf([[{ to: place(start) }], ...steps.flat()]), logic, wins, ROOM);

    expect(low).toBeCloseTo(start / size, 9);
    expect(high).toBeCloseTo(start / size, 9);
  });
});

test('"answered within n units" needs about n states, not one for each set of open calls', () => {
  const window = { from: { kind: 'number', value: 0 }, to: { kind: 'number', value: 40 } } as const;
  const logic = logicOfAtoms();
  const answered = logic.read({
    kind: 'always',
    operand: { kind: 'implies', left: P, right: { kind: 'eventually', window, operand: Q } },
  });
  const monitor = new Monitor(logic, answered);
  const states = new Set([monitor.start]);
  for (const state of states) for (const letter of LETTERS) states.add(monitor.step(state, letter));

  expect(states.size).toBeLessThan(45);
});
