import type { Parameter } from '../../runtime/tree/model.ts';
import { compilePatch } from '../compile.ts';
import { groupBy } from '../grouping.ts';
import type { Patch, Tab, Wire } from '../patch/patch.ts';
import { readAlone } from '../patch/vocabulary.ts';
import { formsOf } from '../syntax/head.ts';

/**
 * What a new definition around `body` must be given: the names that it uses and that a box outside it binds.
 * Binders whose name meets in a shared box count as one thing, so a name that seems to be bound inside is passed all
 * the same if a box above the entrance says it too.
 */
export function parametersOfBody(patch: Patch, tab: Tab, body: ReadonlySet<string>, entrance?: Wire): Parameter[] {
  const wiresInto = groupBy(tab.wires, ({ to }) => to);
  const above = new Set(entrance ? [entrance.from] : []);
  for (const box of above) for (const { from } of wiresInto.get(box) ?? []) if (!body.has(from)) above.add(from);
  const texts = new Map(tab.boxes.map(({ id, text }) => [id, text]));
  const needed = new Map<string, Parameter>();
  for (const { name, kind, places } of compilePatch(patch).names) {
    if (kind !== 'parameter' && kind !== 'local' && kind !== 'value') continue;
    const [binder = '', ...users] = places.map(({ box }) => box ?? '');
    const comesFromOutside = !body.has(binder) || users.some((box) => above.has(box));
    if (comesFromOutside && users.some((box) => body.has(box) && box !== binder)) {
      needed.set(name, parameterIn(texts.get(binder) ?? '', name));
    }
  }
  return [...needed.values()];
}

function parameterIn(binder: string, name: string): Parameter {
  const reading = readAlone(binder);
  if (reading.role === 'declaration' && reading.declaration.kind === 'def') {
    return reading.declaration.definition.parameters.find((parameter) => parameter.name === name) ?? { name };
  }
  for (const form of reading.role === 'process' ? formsOf(reading.process) : []) {
    if (form.kind === 'local' && form.name === name) return { name, byReference: true, dimensions: form.dimensions };
  }
  return { name };
}
