import type { NamedThing } from '../../../compiler/compilation.ts';
import { encapsulate } from '../../../compiler/edit/encapsulate.ts';
import { describeBox } from '../../../compiler/patch/facts.ts';
import { notify } from '../../app/notices.ts';
import { askForName } from '../../document/naming.tsx';
import { useDocument } from '../../document/store.ts';
import { unusedDefinitionName } from '../../tabs/definitions.ts';
import { applyEdited, soleBox } from '../open-tab.ts';

/** The patch's own names that the selected box says, from left to right. */
export function renamableInSelection(): NamedThing[] {
  const box = soleBox()?.id;
  if (box === undefined) return [];
  const offset = ({ places }: NamedThing): number => places.find((place) => place.box === box)?.start ?? -1;
  const { names, boxes } = useDocument.getState().compilation;
  return names
    .filter((thing) => boxes.has(thing.at.box ?? '') && thing.at.file === undefined && offset(thing) >= 0)
    .sort((first, second) => offset(first) - offset(second));
}

function whyNotDefinitionName(name: string): string | undefined {
  if (describeBox(`def ${name}`).definition !== name) return 'Write a name of letters and digits, such as Echo.';
  const global = useDocument
    .getState()
    .compilation.names.filter(({ kind }) => !['parameter', 'local', 'value'].includes(kind));
  return name === 'main' || global.some((thing) => thing.name === name)
    ? `${name} already names something else.`
    : undefined;
}

export async function askToEncapsulate(): Promise<void> {
  const { patch, tab, selection } = useDocument.getState();
  const initial = unusedDefinitionName();
  const { value: trial, diagnostics } = encapsulate(patch, tab, selection.boxes, initial);
  if (!trial) return notify(diagnostics[0].message, { tone: 'warning' });
  const hint = 'The boxes, with all that they start, move to a tab of their own. One box with this name stays here.';
  const name = await askForName({
    title: 'Make a definition',
    verb: 'Make',
    initial,
    hint,
    check: whyNotDefinitionName,
  });
  const made = name === undefined ? undefined : encapsulate(patch, tab, selection.boxes, name).value;
  if (made) applyEdited('make definition', made);
}
