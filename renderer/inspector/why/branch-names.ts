import { allProcesses } from '../../../compiler/syntax/walk.ts';
import type { Model } from '../../../runtime/tree/model.ts';
import type { Origin } from '../../../runtime/tree/origin.ts';
import type { Process, ProcessOf } from '../../../runtime/tree/process.ts';

export type Choice = ProcessOf<'sum' | 'prob'>;

const indexes = new WeakMap<Model, Map<string, Choice>>();

export function placeKey({ file, box, line, column, text }: Origin): string {
  return JSON.stringify([file, box, line, column, text]);
}

function indexChoices(model: Model): Map<string, Choice> {
  const choices = new Map<string, Choice>();
  for (const process of [model.main, ...model.definitions.map(({ body }) => body)].flatMap(allProcesses)) {
    if ('branches' in process) choices.set(placeKey(process.at), process);
  }
  return choices;
}

/** The `sum` or `prob` that a trace names, unless it has been edited since. */
export function findChoice(model: Model, at: Origin): Choice | undefined {
  const choices = indexes.get(model) ?? indexChoices(model);
  indexes.set(model, choices);
  return choices.get(placeKey(at));
}

/** A branch by what it starts. */
export function branchName(body: Process): string {
  return body.kind === 'parallel' && body.parts.length > 0 ? body.parts.map(branchName).join(' || ') : body.at.text;
}
