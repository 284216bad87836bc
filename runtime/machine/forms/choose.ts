import { Budget } from '../../search/inquiry.ts';
import { Picker, type Wish } from '../../search/pick.ts';
import { Range } from '../../store/collection.ts';
import { Fault } from '../../store/faults.ts';
import { IntVariable } from '../../store/int-variable.ts';
import { fitsVariable, variableFor } from '../../store/post.ts';
import { SetVariable } from '../../store/set-variable.ts';
import { contains, possibleMembers } from '../../store/terms/sets.ts';
import { asTerm, isTerm } from '../../store/terms/term.ts';
import type { Variable } from '../../store/variable.ts';
import type { Expression } from '../../tree/expression.ts';
import { CHOOSE_OPTIONS } from '../../tree/functions.ts';
import type { ProcessOf } from '../../tree/process.ts';
import { compileComprehension, compileValue, evaluateAll } from '../expression/evaluate.ts';
import { compileLocate, isReference } from '../expression/locate.ts';
import type { Names } from '../expression/names.ts';
import { asNumber, asOperand } from '../expression/partial.ts';
import type { Frame } from '../frame.ts';
import { tolerant } from '../program/tolerance.ts';
import type { Choosing, Offer } from '../unit/choices.ts';
import { Stream } from '../unit/streams.ts';
import type { Site } from './builders.ts';
import { NO_OFFER } from './choice.ts';

/** What a `choose` form asks for in one frame. Its stand-ins and objective live in the trail's present level. */
export interface Request extends Wish {
  targets: readonly Variable[];
  /** The objective as it was written, for an exporter. */
  aim: { expression: Expression; names: Names | undefined } | undefined;
  failures: number;
  seconds: number;
  /** Which options were written, as against being the defaults of a run. */
  written: ReadonlySet<string>;
}

export interface Searching extends Choosing {
  /** Nothing while an index or an option is unknown. */
  request(frame: Frame): Request | undefined;
}

const READY: Offer = { options: new Range(0, 0), weights: undefined, blockers: [] };

export function buildChoose(process: ProcessOf<'choose'>, site: Site): void {
  const { core, form } = site;
  const { agenda, choices, questions, teller, tracer, report, chooser } = core;
  const request = compileRequest(process, site);

  const offer = (frame: Frame): Offer => {
    do if (questions.supposing(request, frame)) return chooser ? { ...READY, blockers: form.mentions(frame) } : READY;
    while (questions.revealBlocker());
    return { ...NO_OFFER, blockers: agenda.blockers };
  };

  const take = (frame: Frame, _: unknown, luck: number): void => {
    const stream = new Stream('', luck);
    const draw = (count: number): number =>
      chooser ? (count > 1 ? chooser.pick('choose', count, form.at) : 0) : stream.below(count);
    const decide = (): ReturnType<typeof answersOf> | undefined => {
      const wish = request(frame) as Request;
      const budget = new Budget(choices.budget.left);
      budget.failures = wish.failures;
      const { values, exact } = new Picker(core.store, core.inquiry, budget, wish, draw, chooser !== undefined).pick();
      choices.budget.left = budget.left;
      if (!exact && !values) report.outOfWork(`\`${form.at.text}\` found no solution in time`);
      else if (!exact && budget.failures > 0) report.outOfWork(`\`${form.at.text}\` took the first solution it had`);
      return values && answersOf(wish.targets);
    };
    const answers = questions.supposing(decide, frame);
    core.inquiry.noteChange();
    if (!answers) return;
    const telling = { post: () => answers.every((give) => give()), mentions: () => form.mentions(frame), at: form.at };
    if (teller.tell(telling, frame)) tracer?.told(telling, frame, false);
  };

  const searching: Searching = {
    kind: 'choose',
    queue: choices.queues.choose,
    offer: tolerant(core, form, offer, NO_OFFER),
    take: tolerant(core, form, take, undefined),
    request,
  };
  form.mustRun = true;
  form.run = (frame) => {
    agenda.current = form;
    choices.add(form, frame, searching);
  };
}

/** Each tells a variable the value that it has now. */
function answersOf(targets: readonly Variable[]): (() => boolean)[] {
  return targets.map((target) => {
    if (target instanceof SetVariable) {
      const { members } = target;
      return () => target.fix(members);
    }
    const { min } = target as IntVariable;
    return () => (target as IntVariable).fix(min);
  });
}

function compileTargets(
  site: Site,
  target: Expression,
  names: Names | undefined,
): (frame: Frame) => Variable[] | undefined {
  const { core } = site;
  if (target.kind === 'list') {
    const items = target.items.map((item) => compileTargets(site, item, names));
    return (frame) => evaluateAll(items, frame)?.flat();
  }
  if (target.kind === 'comprehension') {
    const items = compileComprehension(core, target, names, (inner) => compileTargets(site, target.item, inner));
    return (frame) => items(frame)?.flat();
  }
  if (!isReference(core, target, names)) throw new Fault('`choose` takes variables, or lists of them');
  const locate = compileLocate(core, target, names);
  return (frame) => {
    const variable = locate(frame);
    return variable && [variable];
  };
}

function wordOf(option: 'order' | 'values', given: Expression | undefined): string {
  const words: readonly string[] = CHOOSE_OPTIONS[option].words;
  if (!given) return words[0];
  if (given.kind === 'text' && words.includes(given.value)) return given.value;
  throw new Fault(`${option} is one of ${words.map((word) => `"${word}"`).join(', ')}`);
}

/** The integers that search decides for a target: for a set, whether each possible member is in it. */
function decisionsOf(target: Variable): IntVariable[] {
  if (target instanceof IntVariable) return [target];
  if (!(target instanceof SetVariable)) throw new Fault(`${target.name} is a real, which a search cannot choose`);
  return possibleMembers(target)
    .map((value) => contains(target, value))
    .filter((flag) => flag instanceof IntVariable);
}

function compileRequest({ targets: items, options = {} }: ProcessOf<'choose'>, site: Site): Searching['request'] {
  const { core, names } = site;
  const locate = compileTargets(site, { kind: 'list', items }, names);
  const order = wordOf('order', options.order);
  const values = wordOf('values', options.values);
  const aim = options.minimize ?? options.maximize;
  const objective = aim && core.residuals.compile(aim, names);
  const limits = [options.failures, options.seconds].map((limit) =>
    limit ? compileValue(core, limit, names) : () => Infinity,
  );
  const written = new Set(Object.keys(options));
  return (frame) => {
    const found = locate(frame);
    const [failures, seconds] = (found && evaluateAll(limits, frame)?.map(asNumber)) ?? [];
    if (!found || failures === undefined) return undefined;
    let goal: Wish['goal'];
    if (objective) {
      const [partial, needs] = core.residuals.collect(objective, frame);
      if (partial === undefined) return undefined;
      const term = asTerm(asOperand(partial));
      if (isTerm(needs) || !fitsVariable(term))
        throw new Fault('the objective must be a whole number within the range of `int`');
      goal = { objective: variableFor(core.store, term), direction: options.minimize ? -1 : 1 };
    }
    const targets = [...new Set(found)];
    return {
      targets,
      variables: targets.flatMap(decisionsOf),
      order,
      values,
      goal,
      aim: aim && { expression: aim, names },
      failures,
      seconds,
      written,
    };
  };
}
