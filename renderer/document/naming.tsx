import type { ComponentProps } from 'react';
import { renameInPatch } from '../../compiler/assist/rename.ts';
import type { NamedThing } from '../../compiler/compilation.ts';
import { showDialog } from '../app/dialogs.tsx';
import { TextDialog } from '../widgets/TextDialog.tsx';
import { applyEdit } from './edits.ts';
import { useDocument } from './store.ts';

type NameQuestion = Omit<ComponentProps<typeof TextDialog>, 'label' | 'close'>;

export function askForName(question: NameQuestion): Promise<string | undefined> {
  return showDialog<string>((close) => <TextDialog label="Name" {...question} close={close} />);
}

function reachOf({ places }: NamedThing): string {
  const boxes = new Set(places.map(({ box }) => box)).size;
  return boxes === 1 ? 'It stands in this box only.' : `It changes in all ${boxes} boxes that say it.`;
}

export async function askToRename(thing: NamedThing, hint: string = reachOf(thing)): Promise<void> {
  const { patch, compilation } = useDocument.getState();
  const renamed = (name: string): ReturnType<typeof renameInPatch> =>
    renameInPatch(patch, thing, name, compilation.names);
  const check = (typed: string): string | undefined => renamed(typed).diagnostics[0]?.message;
  const name = await askForName({ title: `Rename ${thing.name}`, verb: 'Rename', initial: thing.name, hint, check });
  if (name !== undefined && name !== thing.name) applyEdit('rename', () => renamed(name).value ?? patch);
}
