import { isSpan, type Logic, type Span, type Temporal } from '../logic/temporal.ts';
import { asComment, debtsOf, type ExploredModel } from './explored-model.ts';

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
    const claim = `(!ready) U (ready && ${writer.named(formula, 0)})`;
    const fairClaim = debts.length > 0 ? `([] <> fair) -> (${claim})` : claim;
    const title = /^\w+$/.test(name) ? `property_${name}` : `property${place + 1}`;
    return `/* ${asComment(`${name}: ${text}`)} */\nltl ${title} { ${fairClaim} }`;
  });
  const parameters = [...atomTexts.map((_, atom) => `now${atom}`), 'paid'];
  const statements = [
    `for (ago : 1 .. ${delay}) { ${atomTexts.map((_, atom) => `atom${atom}[${delay + 1} - ago] = atom${atom}[${delay} - ago]; `).join('')}skip }`,
    'ago = 0',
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
  if (node === conflictNode) return `s${node}: assert(false);\n  do :: skip od;`;
  const options = graph.edgesOf(node).map((edge) => {
    const { letter, debts } = graph.labels[graph.edgeLabels.items[edge]];
    const paid = debts.map((debt) => `turn != ${allDebts.indexOf(debt)}`).join(' && ') || 'true';
    const step = `unit(${[...letters[letter].map(Number), `(${paid})`].join(', ')})`;
    const target = graph.targets.items[edge];
    return `  :: ${target === conflictNode ? 'skip' : step}; goto s${target}`;
  });
  return [`s${node}: if`, ...options, '  fi;'].join('\n');
}

/** How many units past its own a formula looks, leaving aside the endless part of each span. */
function lookahead(formula: Temporal): number {
  if (!('left' in formula)) return 0;
  const inner = Math.max(lookahead(formula.left), lookahead(formula.right));
  return isSpan(formula) ? inner + (Number.isFinite(formula.to) ? formula.to : formula.from) : inner;
}

function isEndless(formula: Temporal): boolean {
  if (!('left' in formula)) return false;
  return (isSpan(formula) && !Number.isFinite(formula.to)) || isEndless(formula.left) || isEndless(formula.right);
}

class FormulaWriter {
  /** Formulas without endless spans, which the model works out itself so that Spin's formulas stay small. */
  readonly parts: string[] = [];

  constructor(
    private readonly logic: Logic,
    private readonly delay: number,
  ) {}

  named(formula: Temporal, ahead: number): string {
    const text = this.text(formula, ahead);
    if (isEndless(formula) || formula.kind === 'truth') return text;
    if (!this.parts.includes(text)) this.parts.push(text);
    return `part${this.parts.indexOf(text)}`;
  }

  private text(formula: Temporal, ahead: number): string {
    if (formula.kind === 'truth') return `${formula.value}`;
    if (formula.kind === 'atom') return `(${formula.entailed ? '' : '!'}atom${formula.atom}[${this.delay - ahead}])`;
    const write = (part: Temporal, later = 0): string =>
      isEndless(formula) ? this.named(part, ahead + later) : this.text(part, ahead + later);
    if (isSpan(formula)) return this.spanText(formula, write);
    return `(${write(formula.left)} ${formula.kind === 'and' ? '&&' : '||'} ${write(formula.right)})`;
  }

  private spanText(span: Temporal & Span, write: (part: Temporal, later?: number) => string): string {
    const rest = this.logic.later(span);
    const [goOn, decide, endless] = span.kind === 'until' ? ['&&', '||', 'U'] : ['||', '&&', 'V'];
    if (rest === span) return `(${write(span.left)} ${endless} ${write(span.right)})`;
    const isIdle = span.left.kind === 'truth' && span.left.value === (span.kind === 'until');
    const goingOn = isIdle ? write(rest, 1) : `(${write(span.left)} ${goOn} ${write(rest, 1)})`;
    return span.from > 0 ? goingOn : `(${write(span.right)} ${decide} ${goingOn})`;
  }
}
