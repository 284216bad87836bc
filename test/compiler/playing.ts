import { createMachine } from '../../runtime/machine/machine.ts';
import type { Model } from '../../runtime/tree/model.ts';

/** Runs a model with no input. Gives what each unit played and knew, and all that went wrong. */
export function play(model: Model, units: number, seed?: number) {
  const machine = createMachine(model, { seed });
  const heard = [];
  const problems: string[] = [];
  for (let unit = 0; unit < units; unit++) {
    const { notes, conflicts, warnings } = machine.step();
    heard.push({ pitches: notes.map(({ pitch }) => pitch), store: machine.store() });
    problems.push(...[...conflicts, ...warnings].map(({ message }) => `unit ${unit}: ${message}`));
    if (conflicts.length > 0) break;
  }
  return { heard, problems, pitches: heard.flatMap(({ pitches }) => pitches) };
}
