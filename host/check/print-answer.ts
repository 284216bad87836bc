import type { Counterexample } from '../../runtime/check/answers.ts';
import { printError, printText } from '../cli/terminal.ts';
import type { LoadedModel } from '../models/loaded-model.ts';
import { conflictText } from '../run/unit-problems.ts';
import { UnitTable } from '../run/unit-table.ts';
import { type Answer, sentencesOf } from './wording.ts';

/** `name` is the property's name or text; there is none when only conflicts were looked for. */
export function printAnswer(
  { file, model }: LoadedModel,
  name: string | undefined,
  answer: Answer,
  json: boolean,
): void {
  const run = (answer.verdict === 'violated' || answer.verdict === 'conflict') && answer;
  if (json)
    printText(`${JSON.stringify({ ...jsonOf(answer), property: name, assuming: nonEmpty(answer.assuming) })}\n`);
  else {
    const [first, ...more] = sentencesOf(answer, name !== undefined);
    const table = new UnitTable(model);
    for (const { result, store } of run ? run.units : []) table.add(result, store);
    const lines = [name === undefined ? first : `${name}: ${first}`, ...more, ...table.take().split('\n')];
    printText(`${lines.filter(Boolean).join('\n  ')}\n`);
  }
  for (const conflict of run ? run.units[run.units.length - 1].result.conflicts : []) {
    printError(conflictText(conflict, file));
  }
}

function jsonOf(answer: Answer): object {
  switch (answer.verdict) {
    case 'violated':
    case 'conflict':
      return { verdict: answer.verdict, states: answer.states, trace: traceOf(answer), loop: answer.loop };
    case 'measured':
      return { min: answer.min, max: answer.max, states: answer.states };
    case 'estimated':
      return { ...answer, verdict: undefined };
    default:
      return answer;
  }
}

function traceOf({ units }: Counterexample): object[] {
  return units.map(({ result, store, inputs }) => ({
    unit: result.unit,
    store,
    notes: result.notes,
    conflict: result.conflicts.length > 0,
    inputs: Object.keys(inputs).length > 0 ? inputs : undefined,
  }));
}

function nonEmpty(items: string[]): string[] | undefined {
  return items.length > 0 ? items : undefined;
}
