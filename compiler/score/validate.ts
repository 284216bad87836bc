import type { Origin } from '../../runtime/tree/origin.ts';
import { brokenRules, describeRelation, describeRule, networkOf } from './network.ts';
import { isSpan, type Score, type ScoreObject } from './score.ts';

export interface ScoreProblem {
  severity: 'error' | 'warning';
  message: string;
  at: Origin;
}

export function originOf(object: ScoreObject): Origin {
  return { text: object.name, box: object.id };
}

function nestingFault(object: ScoreObject, objects: Map<string, ScoreObject>): string | undefined {
  if (object.parent === undefined) {
    return object.kind === 'point' ? 'A control point must lie on a texture or an interval.' : undefined;
  }
  const parent = objects.get(object.parent);
  if (!parent) return `It lies inside "${object.parent}", which the score does not have.`;
  if (object.kind === 'point' ? !isSpan(parent) : parent.kind !== 'texture') {
    return `It cannot lie inside ${parent.name}: only a texture holds other objects.`;
  }
  const around = new Set([object]);
  for (let next = objects.get(object.parent); next; next = objects.get(next.parent ?? '')) {
    if (around.has(next)) return 'It lies inside itself. Take it out of its texture.';
    around.add(next);
  }
  return undefined;
}

/** What keeps a score from being a network of dates at all: ids used twice, and links to nothing. */
export function structureProblems(score: Score): ScoreProblem[] {
  const problems: ScoreProblem[] = [];
  const report = (at: Origin, message: string | undefined): void => {
    if (message) problems.push({ severity: 'error', message, at });
  };
  const ids = new Set<string>();
  const claim = (id: string, at: Origin): void => {
    if (ids.has(id)) report(at, `The id "${id}" is used twice in the score.`);
    ids.add(id);
  };

  const objects = new Map(score.objects.map((object) => [object.id, object]));
  for (const object of score.objects) {
    claim(object.id, originOf(object));
    report(originOf(object), nestingFault(object, objects));
  }
  for (const relation of score.relations) {
    const at = { text: describeRelation(score, relation), box: relation.id };
    claim(relation.id, at);
    const missing = [relation.from, relation.to].find((id) => !objects.has(id));
    if (missing !== undefined) report(at, `It names "${missing}", which the score does not have.`);
  }
  return problems;
}

/** A score is valid when the dates and durations that it was saved with keep all its rules. */
export function validateScore(score: Score): ScoreProblem[] {
  const problems = structureProblems(score);
  if (problems.length > 0) return problems;
  const network = networkOf(score);
  return brokenRules(network, network.written).map((rule) => ({
    severity: 'error',
    message: 'The written dates break this rule. On the Score tab, move the objects to fit or remove the rule.',
    at: { text: describeRule(score, rule), box: rule.id },
  }));
}
