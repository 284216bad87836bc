import { placed } from '../../machine/errors.ts';
import type { Names } from '../../machine/expression/names.ts';
import type { Request } from '../../machine/forms/choose.ts';
import type { Frame } from '../../machine/frame.ts';
import { closeMidiSets } from '../../machine/unit/inputs.ts';
import { Fault } from '../../store/faults.ts';
import type { Expression } from '../../tree/expression.ts';
import type { Model } from '../../tree/model.ts';
import type { Origin } from '../../tree/origin.ts';
import type { SolveOptions } from '../answers.ts';
import { Problem } from '../problem.ts';
import { libraryFor } from './library.ts';
import { bare, boolText, intText, type Phrase } from './phrase.ts';
import { type Translation, Translator } from './translator.ts';
import { Unknowns } from './unknowns.ts';

const VALUE_ORDERS: Readonly<Record<string, string>> = {
  up: 'indomain_min',
  down: 'indomain_max',
  middle: 'indomain_median',
  random: 'indomain_random',
};

const comment = (text: string): string => `% ${text.replace(/[\s\p{C}]+/gu, ' ')}`;
const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replace(/\p{C}/gu, ' ')}"`;

/** Unit 0 of a model as a MiniZinc model. It prints the chosen variables alone, and MiniZinc drops repeats. */
export function writeMiniZinc(model: Model, name: string, options: SolveOptions = {}): string {
  const problem = new Problem(model, options);
  const { core } = problem.machine;
  const heading = comment(`The rules of ${name}, from Talea. To solve them: minizinc --solver gecode FILE`);
  if (problem.impossible) {
    const clashing = core.report.conflicts[0]?.tells.map(({ text }) => comment(text)) ?? [];
    return [heading, comment('They clash before any search.'), ...clashing, 'constraint false;\n'].join('\n');
  }
  closeMidiSets(core);
  const unknowns = new Unknowns();
  const translator = new Translator(core, unknowns);
  const translations = new Map<Expression, Translation>();
  const translate = (expression: Expression, names: Names | undefined, frame: Frame): Phrase => {
    const translation = translations.get(expression) ?? translator.compile(expression, names);
    translations.set(expression, translation);
    const phrase = translation(frame);
    if (!phrase) throw new Fault('this waits for a value that unit 0 never gives');
    return phrase;
  };

  const shown = problem.targets.map((target) => {
    const { text } = placed(target.family?.shape.at, () => unknowns.nameFor(target));
    return `  ${quoted(`${target.name} = `)}, show(${text}), "\\n",`;
  });
  const rules = new Map<Origin, Set<string>>();
  for (const { telling, frame } of core.log.told) {
    const { source, at } = telling;
    if (!source || !at) continue;
    const rule = placed(at, () => boolText(translate(source.constraint, source.names, frame)));
    rules.set(at, (rules.get(at) ?? new Set<string>()).add(`constraint ${bare(rule)};`));
  }
  const seeking = problem.requests.findIndex(({ goal }) => goal);
  const { aim, goal } = problem.requests[seeking] ?? {};
  const { form, frame } = core.choices.searches[seeking] ?? {};
  const objective = aim && placed(form.at, () => bare(intText(translate(aim.expression, aim.names, frame))));
  const wish = goal ? `${goal.direction === 1 ? 'maximize' : 'minimize'} ${objective}` : 'satisfy';
  const searches = problem.requests.flatMap((request) => searchesOf(request, unknowns));

  const body = [
    unknowns.declarations.join('\n'),
    ...[...rules].map(([at, constraints]) => [comment(at.text), ...constraints].join('\n')),
    `solve :: seq_search([\n  ${searches.join(',\n  ')}\n]) ${wish};`,
    `output [\n${shown.join('\n')}\n];`,
  ].join('\n\n');
  return `${[heading, ...libraryFor(body.replace(/^%.*/gm, '')), body].join('\n\n')}\n`;
}

function searchesOf({ targets, order, values, written }: Request, unknowns: Unknowns): string[] {
  const variables = targets.map((target) => unknowns.nameFor(target));
  const next = written.has('order') && order === 'given' ? 'input_order' : 'first_fail';
  const value = VALUE_ORDERS[written.has('values') ? values : 'up'];
  return [...new Set(variables.map(({ sort }) => sort))].map((sort) => {
    const names = variables.filter((variable) => variable.sort === sort).map(({ text }) => text);
    const orders = sort === 'int' ? `${next}, ${value}` : `input_order, indomain_${values === 'down' ? 'max' : 'min'}`;
    return `${sort}_search([${names.join(', ')}], ${orders})`;
  });
}
