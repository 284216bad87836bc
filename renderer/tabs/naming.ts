import { describeBox, tabName } from '../../compiler/patch/facts.ts';
import type { Tab } from '../../compiler/patch/patch.ts';
import { askForName, askToRename } from '../document/naming.tsx';
import { useDocument } from '../document/store.ts';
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
  const signature = await askForName({
    title: 'New definition',
    verb: 'Add',
    initial: unusedDefinitionName(),
    hint: 'It gets a tab of its own, and its name becomes a box. It may take parameters: Echo(pitch).',
    check: whyNotSignature,
  });
  if (signature !== undefined) openNewDefinition(signature);
}

export async function askForNewName(tab: Tab): Promise<void> {
  const { compilation } = useDocument.getState();
  const thing = compilation.names.find(({ kind, name }) => kind === 'def' && name === tabName(tab));
  if (!thing) throw new Error('This tab has no def box that can be read, so it has no name to change.');
  await askToRename(thing, 'Every box that calls it is renamed too.');
}
