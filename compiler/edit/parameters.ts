import { parametersFor } from '../assist/free-names.ts';
import { compilePatch } from '../compile.ts';
import { groupBy } from '../grouping.ts';
import type { Patch, Tab, Wire } from '../patch/patch.ts';

/**
 * What a definition around `body` must be given. Binders whose name meets in a shared box count as one thing, so a
 * name that seems to be bound inside is passed all the same if a box above the entrance says it too.
 */
export function parametersOfBody(
  patch: Patch,
  tab: Tab,
  body: ReadonlySet<string>,
  entrance?: Wire,
): ReturnType<typeof parametersFor> {
  const wiresInto = groupBy(tab.wires, ({ to }) => to);
  const above = new Set(entrance ? [entrance.from] : []);
  for (const box of above) for (const { from } of wiresInto.get(box) ?? []) if (!body.has(from)) above.add(from);
  const sharedBinders = compilePatch(patch)
    .names.filter(({ places }) => body.has(places[0]?.box ?? '') && places.some(({ box = '' }) => above.has(box)))
    .map(({ places }) => places[0].box);

  const plain = parametersFor(patch, body);
  if (sharedBinders.length === 0) return plain;
  const more = parametersFor(
    patch,
    [...body].filter((id) => !sharedBinders.includes(id)),
  );
  return {
    parameters: [...new Set([...plain.parameters, ...more.parameters])],
    arguments: [...new Set([...plain.arguments, ...more.arguments])],
  };
}
