import { Budget } from '../../search/inquiry.ts';
import { Fault } from '../../store/faults.ts';
import { IntVariable } from '../../store/int-variable.ts';
import type { Store } from '../../store/store.ts';
import type { Variable } from '../../store/variable.ts';
import type { Origin } from '../../tree/origin.ts';
import type { Core } from '../core.ts';
import { factsOf } from '../facts.ts';
import type { Told } from './tell-log.ts';
import { describeList, describeType, isBounded } from './wording.ts';

/** The trail holds a unit's inputs at depth 1 and its tells at this one. */
export const TELL_DEPTH = 2;

/** Tells something again. False if it clashes, and nothing if it lacks a value this time. */
export function replay(store: Store, { telling, frame }: Told): boolean | undefined {
  try {
    const outcome = telling.post(frame);
    if (outcome) return store.propagate();
    store.fail();
    return outcome;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    store.fail();
    return undefined;
  }
}

/**
 * A set of tells, `needed` among them, that has no solution and would have one without any of its members.
 * It takes back the unit's tells, so the caller must tell them again.
 */
export function smallestClash(core: Core, told: readonly Told[], needed: readonly Told[], work: number): Told[] {
  const { store, inquiry } = core;
  const { trail } = store;
  const budget = new Budget(work);
  const order = new Map([...told, ...needed].map((entry, i) => [entry, i]));
  const inOrder = (entries: Told[]): Told[] => entries.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
  const clashes = (entries: Told[]): boolean => {
    trail.popTo(TELL_DEPTH - 1);
    trail.push();
    budget.left -= entries.length;
    if (inOrder(entries).some((entry) => replay(store, entry) === false)) return true;
    const changed = trail.variables.slice(trail.start, trail.size);
    const linked = changed.filter((variable) => variable instanceof IntVariable);
    return store.loose && inquiry.satisfiable(linked, budget) === false;
  };

  // Each round halves its way to the shortest run of candidates that completes the clash, whose last is essential.
  const shrink = (all: readonly Told[]): Told[] => {
    const essential = [...needed];
    let candidates = all;
    while (candidates.length > 0 && !clashes([...essential])) {
      if (budget.left <= 0) return [...essential, ...candidates];
      let [enough, tooFew] = [candidates.length, 0];
      while (enough - tooFew > 1) {
        const middle = (enough + tooFew) >> 1;
        if (clashes([...essential, ...candidates.slice(0, middle)])) enough = middle;
        else tooFew = middle;
      }
      essential.push(candidates[enough - 1]);
      candidates = candidates.slice(0, enough - 1);
    }
    return essential;
  };

  const written = told.filter(({ telling }) => telling.at !== undefined);
  const candidates = clashes([...written, ...needed]) ? written : [...told];
  const early = shrink(candidates);
  const late = early.length > 2 && budget.left > 0 ? shrink(candidates.toReversed()) : early;
  return inOrder(late.length < early.length ? late : early);
}

const MOST_QUOTED = 50;

/** The variables, places and message of a conflict. It adds what the unit began with, where the tells read that. */
export function describeClash(clash: readonly Told[]): [string[], Origin[], string] {
  const variables = [...new Set(clash.flatMap(({ telling, frame }) => telling.mentions(frame)))];
  const names = variables.map(({ name }) => name);
  const given = variables.flatMap(sourcesOf);
  const tells = [...new Set([...given, ...clash.flatMap(({ telling }) => telling.at ?? [])])];
  if (variables.length === 0) return [names, tells, 'this tell is false'];
  const shapes = variables
    .flatMap(({ family }) => family?.shape ?? [])
    .filter((shape) => isBounded(shape) || shape.kind === 'int');
  if (tells.length === 1 && shapes.length > 0) {
    const types = [...new Set(shapes)].map((shape) => `${shape.name}: ${describeType(shape)}`);
    const message = `no value of ${describeList(names)} fits both the tell and ${describeList(types)}`;
    return [names, [...shapes.map(({ at }) => at), ...tells], message];
  }
  return [names, tells.slice(-MOST_QUOTED), `no value of ${describeList(names)} fits all that is told`];
}

function sourcesOf(variable: Variable): Origin[] {
  const shape = variable.family?.shape;
  if (variable.facts) return factsOf(variable).map(({ form }) => form.source);
  return shape && (shape.role === 'input' || shape.initial !== undefined) ? [shape.at] : [];
}
