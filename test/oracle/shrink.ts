import { compileText } from '../../compiler/compile.ts';
import { printModel } from '../../compiler/print/model.ts';
import type { Model } from '../../runtime/tree/model.ts';

/** The text of a small model that still shows a fault: parts give way to `skip`, or to one of their own parts. */
export function shrink(model: Model, showsFault: (model: Model) => boolean): string {
  let smallest = model;
  const fits = (candidate: Model) => {
    const compiled = compileText(printModel(candidate)).model;
    return compiled !== undefined && showsFault(compiled);
  };
  for (let shrunk = true; shrunk; ) {
    shrunk = false;
    for (const candidate of variants(smallest)) {
      shrunk = fits(candidate);
      if (shrunk) smallest = candidate;
      if (shrunk) break;
    }
  }
  return printModel(smallest);
}

function* variants(node) {
  if (typeof node !== 'object' || node === null) return;
  if (node.at && node.kind && node.kind !== 'skip') {
    yield { kind: 'skip', at: node.at };
    yield* node.parts ?? node.branches?.map(({ body }) => body) ?? (node.body ? [node.body] : []);
  }
  if (node.kind === 'binary') yield* [node.left, node.right];
  for (const [key, part] of Object.entries(node)) {
    if (key === 'at') continue;
    if (['parts', 'branches', 'definitions', 'variables'].includes(key)) {
      const items = part as unknown[];
      const least = key === 'parts' || key === 'branches' ? 1 : 0;
      if (items.length > least) yield* items.map((_, place) => ({ ...node, [key]: items.toSpliced(place, 1) }));
    }
    for (const variant of variants(part))
      yield Array.isArray(node) ? node.with(+key, variant) : { ...node, [key]: variant };
  }
}
