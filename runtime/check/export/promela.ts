import { asComment, debtsOf, type ExploredModel } from './explored-model.ts';
import { FormulaWriter, lookahead } from './spin-formula.ts';

/**
 * Writes the graph for Spin, a step for each unit. Spin is mostly built without `next`, so each atom keeps its last
 * few values and the formulas are judged that many units late.
 */
export function writePromela(model: ExploredModel): string {
  const { atomTexts, properties } = model;
  const delay = Math.max(0, ...properties.map(({ formula }) => lookahead(formula)));
  const writer = new FormulaWriter(model.logic, delay);
  const debts = debtsOf(model);
  const claims = properties.map(({ name, text, formula }, place) => {
    const claim = writer.claim(formula);
    const fairClaim = debts.length > 0 ? `([] <> fair) -> ${claim}` : claim;
    const title = /^\w+$/.test(name) ? `property_${name}` : `property${place + 1}`;
    return `/* ${asComment(`${name}: ${text}`)} */\nltl ${title} { ${fairClaim} }`;
  });
  const parameters = [...atomTexts.map((_, atom) => `now${atom}`), 'paid'];
  const shifts = atomTexts.map((_, atom) => `atom${atom}[${delay + 1} - ago] = atom${atom}[${delay} - ago]`);
  const statements = [
    ...(delay > 0 && shifts.length > 0 ? [`for (ago : 1 .. ${delay}) { ${shifts.join('; ')} }`, 'ago = 0'] : []),
    ...atomTexts.map((_, atom) => `atom${atom}[0] = now${atom}`),
    ...writer.parts.map((part, place) => `part${place} = ${part}`),
    `ready = (units == ${delay})`,
    'units = (ready -> units : units + 1)',
    `fair = paid && turn == ${Math.max(0, debts.length - 1)}`,
    'turn = (fair -> 0 : (paid -> turn + 1 : turn))',
  ];
  return [
    '/* Every run of a Talea model, a step for each time unit. A failed assertion is a conflict.',
    '   spin -a FILE && cc -O -DNOREDUCE -o pan pan.c && ./pan -a -m1000000 [-N PROPERTY] */',
    ...model.notes.map((note) => `/* ${asComment(note)} */`),
    '',
    '/* atomN[k]: the unit k units ago entailed it. */',
    ...atomTexts.map((text, atom) => `bool atom${atom}[${delay + 1}]; /* ${asComment(text)} */`),
    ...writer.parts.map((_, place) => `bool part${place};`),
    '/* fair: each pending star has had its turn once more. */',
    'bool ready, fair;',
    'int units, turn, ago;',
    '',
    `inline unit(${parameters.join(', ')}) {`,
    `  d_step {\n    ${statements.join(';\n    ')}\n  }`,
    '}',
    '',
    'active proctype piece() {',
    ...Array.from({ length: model.graph.size }, (_, node) => stateText(model, node, debts)),
    '}',
    '',
    ...claims,
    '',
  ].join('\n');
}

function stateText({ graph, letters, conflictNode }: ExploredModel, node: number, allDebts: number[]): string {
  if (node === conflictNode) return `s${node}: assert(false);\nend: false;`;
  const options = graph.edgesOf(node).map((edge) => {
    const { letter, debts } = graph.labels[graph.edgeLabels.items[edge]];
    const paid = debts.map((debt) => `turn != ${allDebts.indexOf(debt)}`).join(' && ') || 'true';
    const step = `unit(${[...letters[letter].map(Number), `(${paid})`].join(', ')})`;
    const target = graph.targets.items[edge];
    return `  :: ${target === conflictNode ? 'skip' : step}; goto s${target}`;
  });
  return [`s${node}: if`, ...options, '  fi;'].join('\n');
}
