import type { Parameter } from '../../runtime/tree/model.ts';
import { compilePatch } from '../compile.ts';
import type { Patch } from '../patch/patch.ts';
import { readAlone } from '../patch/vocabulary.ts';
import { printParameter } from '../print/declaration.ts';
import { formsOf } from '../syntax/head.ts';

/**
 * What a new definition around some boxes needs: the names that they use and that a box outside them binds.
 * `parameters` go into its head (`var x`), and `arguments` into its call (`x`).
 */
export function parametersFor(patch: Patch, boxIds: Iterable<string>): { parameters: string[]; arguments: string[] } {
  const inside = new Set(boxIds);
  const texts = new Map(patch.tabs.flatMap((tab) => tab.boxes.map(({ id, text }) => [id, text] as const)));
  const needed = new Map<string, Parameter>();
  for (const { name, kind, places } of compilePatch(patch).names) {
    if (kind !== 'parameter' && kind !== 'local' && kind !== 'value') continue;
    const [binder = '', ...users] = places.map(({ box }) => box ?? '');
    if (inside.has(binder) || !users.some((box) => inside.has(box))) continue;
    needed.set(name, parameterIn(texts.get(binder) ?? '', name));
  }
  return { parameters: [...needed.values()].map(printParameter), arguments: [...needed.keys()] };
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
