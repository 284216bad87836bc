import { LimitError } from '../../machine/errors.ts';
import type { Graph } from '../graph/graph.ts';
import { Numbering } from '../graph/numbering.ts';
import { isSpan, type Logic, type Temporal } from '../logic/temporal.ts';
import { asComment, debtsOf, type ExploredModel } from './explored-model.ts';

/** The end of a unit. PRISM labels states rather than steps, so the unit's label is part of the state. */
interface Arrival {
  node: number;
  label?: number;
}

/** Chances by state. */
type Distribution = Map<number, number>;

const MOST_DISTRIBUTIONS = 100_000;

/** Writes the graph as a Markov decision process for PRISM, a step for each unit. */
export function writePrism(model: ExploredModel): string {
  const { graph, letters } = model;
  const states = new Numbering<Arrival>();
  states.numberOf('start', { node: 0 });
  const stateAfter = (edge: number): number => {
    const [node, label] = [graph.targets.items[edge], graph.edgeLabels.items[edge]];
    return states.numberOf(`${node} ${label}`, { node, label });
  };
  const commands: string[] = [];
  for (const [state, { node }] of states.values.entries()) {
    const choices = node === model.conflictNode ? [new Map([[state, 1]])] : distributions(graph, node, stateAfter);
    for (const choice of choices) commands.push(`  [] s=${state} -> ${updatesText(choice)};`);
  }
  const labelled = (name: string, holds: (arrival: Required<Arrival>) => boolean): string => {
    const where = states.values.flatMap(({ node, label }, state) =>
      label !== undefined && holds({ node, label }) ? [`s=${state}`] : [],
    );
    return `label "${name}" = ${where.join(' | ') || 'false'};`;
  };
  const debts = debtsOf(model);
  const fair = debts.map((_, star) => `(G F !"waits${star}")`).join(' & ');
  return [
    '// Every run of a Talea model, a step for each time unit. State 0 comes before unit 0.',
    ...model.notes.map((note) => `// ${asComment(note)}`),
    '',
    'mdp',
    '',
    'module piece',
    `  s : [0..${states.values.length - 1}] init 0;`,
    ...commands,
    'endmodule',
    '',
    labelled('conflict', ({ node }) => node === model.conflictNode),
    ...model.atomTexts.flatMap((text, atom) => [
      `// ${asComment(text)}`,
      labelled(`atom${atom}`, ({ label }) => letters[graph.labels[label].letter][atom]),
    ]),
    ...debts.map((debt, star) => labelled(`waits${star}`, ({ label }) => graph.labels[label].debts.includes(debt))),
    '',
    '// For a properties file:',
    '// Pmax=? [ F "conflict" ]',
    ...model.properties.flatMap(({ name, text, formula }) => {
      const path = `(X ${pathText(model.logic, formula)})`;
      return [
        `// // ${asComment(`${name}: ${text}`)}`,
        `// Pmin=? [ ${fair && `(${fair}) => `}${path} ]`,
        `// Pmax=? [ ${fair && `${fair} & `}${path} ]`,
      ];
    }),
    '',
  ].join('\n');
}

/** One for each way to make the free choices of a unit, each of which may look at what chance did before it. */
function distributions(graph: Graph, node: number, stateAfter: (edge: number) => number): Distribution[] {
  const after = (edge: number): Distribution[] =>
    graph.labelOf(edge)
      ? [new Map([[stateAfter(edge), 1]])]
      : distributions(graph, graph.targets.items[edge], stateAfter);
  if (!graph.isRandom(node)) return distinct(graph.edgesOf(node).flatMap(after));
  let mixed: Distribution[] = [new Map()];
  for (const edge of graph.edgesOf(node)) {
    const options = after(edge);
    if (mixed.length * options.length > MOST_DISTRIBUTIONS) {
      throw new LimitError('one unit has too many choices that follow a prob to be written as one step for PRISM');
    }
    mixed = distinct(mixed.flatMap((sofar) => options.map((option) => added(sofar, option, graph.chanceOf(edge)))));
  }
  return mixed;
}

function added(sofar: Distribution, option: Distribution, weight: number): Distribution {
  const sum = new Map(sofar);
  for (const [state, chance] of option) sum.set(state, (sum.get(state) ?? 0) + weight * chance);
  return sum;
}

function distinct(all: Distribution[]): Distribution[] {
  return [...new Map(all.map((distribution) => [updatesText(distribution), distribution])).values()];
}

function updatesText(distribution: Distribution): string {
  const sorted = [...distribution].sort(([one], [other]) => one - other);
  return sorted.map(([state, chance]) => `${Number(chance.toPrecision(15))}:(s'=${state})`).join(' + ');
}

/** Windows are written out with `X`, since PRISM takes no bounds inside a larger formula. */
function pathText(logic: Logic, formula: Temporal): string {
  if (formula.kind === 'truth') return `${formula.value}`;
  if (formula.kind === 'atom') return formula.entailed ? `"atom${formula.atom}"` : `(!"atom${formula.atom}")`;
  const [left, right] = [pathText(logic, formula.left), pathText(logic, formula.right)];
  if (!isSpan(formula)) return `(${left} ${formula.kind === 'and' ? '&' : '|'} ${right})`;
  const [goOn, decide, idle, endless, alone] =
    formula.kind === 'until' ? ['&', '|', 'true', 'U', 'F'] : ['|', '&', 'false', 'R', 'G'];
  const rest = logic.later(formula);
  if (rest === formula) return left === idle ? `(${alone} ${right})` : `(${left} ${endless} ${right})`;
  const later = `(X ${pathText(logic, rest)})`;
  const goingOn = left === idle ? later : `(${left} ${goOn} ${later})`;
  return formula.from > 0 ? goingOn : `(${right} ${decide} ${goingOn})`;
}
