import { renameInPatch } from '../../compiler/assist/rename.ts';
import { describeBox, tabName } from '../../compiler/patch/facts.ts';
import type { Tab } from '../../compiler/patch/patch.ts';
import { showDialog } from '../app/dialogs.tsx';
import { applyEdit } from '../document/edits.ts';
import { useDocument } from '../document/store.ts';
import { TextDialog } from '../widgets/TextDialog.tsx';
import { openNewDefinition, unusedDefinitionName } from './definitions.ts';

function whyNotSignature(signature: string): string | undefined {
  const { role, definition } = describeBox(`def ${signature}`);
  if (role !== 'head') return 'Write a name of letters and digits, and any parameters in brackets: Echo(pitch).';
  const taken = useDocument
    .getState()
    .compilation.names.some(({ kind, name }) => kind === 'def' && name === definition);
  return taken ? `There is already a definition called ${definition}.` : undefined;
}

export async function askForDefinition(): Promise<void> {
  const initial = unusedDefinitionName();
  const signature = await showDialog<string>((close) => (
    <TextDialog
      title="New definition"
      label="Name"
      initial={initial}
      verb="Add"
      hint="It gets a tab of its own, and its name becomes a box. It may take parameters: Echo(pitch)."
      check={whyNotSignature}
      close={close}
    />
  ));
  if (signature !== undefined) openNewDefinition(signature);
}

export async function askForNewName(tab: Tab): Promise<void> {
  const { patch, compilation } = useDocument.getState();
  const thing = compilation.names.find(({ kind, name }) => kind === 'def' && name === tabName(tab));
  if (!thing) throw new Error('This tab has no def box that can be read, so it has no name to change.');
  const rename = (name: string): ReturnType<typeof renameInPatch> =>
    renameInPatch(patch, thing, name, compilation.names);
  const name = await showDialog<string>((close) => (
    <TextDialog
      title={`Rename ${thing.name}`}
      label="Name"
      initial={thing.name}
      verb="Rename"
      hint="Every box that calls it is renamed too."
      check={(typed) => (typed === thing.name ? undefined : rename(typed).diagnostics[0]?.message)}
      close={close}
    />
  ));
  if (name !== undefined && name !== thing.name) applyEdit('rename', () => rename(name).value ?? patch);
}
