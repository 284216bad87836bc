import type { NamedThing, Place } from '../compilation.ts';
import { compilePatch } from '../compile.ts';
import { excerpt, type Outcome, refusal } from '../diagnostics/diagnostic.ts';
import { groupBy } from '../grouping.ts';
import type { Patch } from '../patch/patch.ts';
import { readScore } from '../score/read.ts';
import type { ScoreObject } from '../score/score.ts';
import { isName, PROCESS_WORDS } from '../syntax/words.ts';

/** The narrowest mention of a name at an offset: in `keys.pitch`, `keys` is the port. */
export function mentionAt(
  names: readonly NamedThing[],
  offset: number,
  box?: string,
): { thing: NamedThing; place: Place } | undefined {
  let found: { thing: NamedThing; place: Place } | undefined;
  for (const thing of names) {
    for (const place of thing.places) {
      if (place.box !== box || offset < place.start || offset > place.end) continue;
      if (!found || place.end - place.start < found.place.end - found.place.start) found = { thing, place };
    }
  }
  return found;
}

export function thingAt(names: readonly NamedThing[], offset: number, box?: string): NamedThing | undefined {
  return mentionAt(names, offset, box)?.thing;
}

/** Renames a thing wherever the patch means it, unless some name would then mean another thing than before. */
export function renameInPatch(
  patch: Patch,
  thing: NamedThing,
  name: string,
  names: readonly NamedThing[],
): Outcome<Patch> {
  const newName = name.trim().normalize();
  if (newName === thing.name) return { value: patch, diagnostics: [] };
  const problem = namingProblem(thing, newName, names);
  if (problem) return refusal(problem, thing.at);
  const renamed = withName(patch, thing.places, newName);
  const clash = sharing(compilePatch(renamed).names, newName) !== sharing(compilePatch(patch).names, newName, thing);
  if (clash)
    return refusal(`\`${newName}\` already means something else where this is used; choose another name`, thing.at);
  return { value: renamed, diagnostics: [] };
}

function namingProblem(thing: NamedThing, name: string, names: readonly NamedThing[]): string | undefined {
  if (thing.at.file !== undefined) return `\`${thing.name}\` is declared in ${thing.at.file}; rename it there`;
  if (thing.at.box === undefined) return `\`${thing.name}\` is built in, and cannot be renamed`;
  const isSection = thing.kind === 'def' && /^[A-G]b?\d$/.test(name);
  if (!(isName(name) || isSection) || (thing.kind === 'def' && PROCESS_WORDS.has(name))) {
    return `\`${excerpt(name)}\` cannot be a name; use letters, digits and \`_\`, and no note or word of the language`;
  }
  const space = spaceOf(thing);
  const taken = space !== 'inner' && names.some((other) => other.name === name && spaceOf(other) === space);
  return taken ? `\`${name}\` is already declared; choose another name` : undefined;
}

function spaceOf({ kind }: NamedThing): string {
  if (kind === 'parameter' || kind === 'local' || kind === 'value') return 'inner';
  return kind === 'def' || kind === 'port' || kind === 'property' ? kind : 'value';
}

/** How the mentions of a name are shared among the things that bear it. A capture moves some from one to another. */
function sharing(names: readonly NamedThing[], name: string, renamed?: NamedThing): string {
  const bearers = [...names.filter((other) => other.name === name), ...(renamed ? [renamed] : [])];
  return JSON.stringify(
    bearers.map(({ kind, places }) => JSON.stringify([kind, places.map(({ box }) => box).sort()])).sort(),
  );
}

function withName(patch: Patch, places: readonly Place[], name: string): Patch {
  const byBox = groupBy(places, ({ box }) => box);
  const rewrite = (id: string, text: string): string =>
    (byBox.get(id) ?? [])
      .sort((first, second) => second.start - first.start)
      .reduce((written, { start, end }) => written.slice(0, start) + name + written.slice(end), text);
  const tabs = patch.tabs.map((tab) =>
    tab.boxes.some(({ id }) => byBox.has(id))
      ? {
          ...tab,
          boxes: tab.boxes.map((box) => (byBox.has(box.id) ? { ...box, text: rewrite(box.id, box.text) } : box)),
        }
      : tab,
  );
  const read = patch.score ? readScore(patch.score) : undefined;
  if (!read || 'problem' in read) return { ...patch, tabs };
  const objects = read.score.objects.map((object): ScoreObject => {
    if (object.kind === 'event') return { ...object, trigger: rewrite(object.id, object.trigger) };
    if (object.kind !== 'texture' || object.content?.kind !== 'process') return object;
    return { ...object, content: { ...object.content, text: rewrite(object.id, object.content.text) } };
  });
  return { ...patch, tabs, score: { ...read.score, objects } };
}
