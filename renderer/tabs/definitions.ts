import { addDefinition } from '../../compiler/edit/tabs.ts';
import { definitionNames, tabName } from '../../compiler/patch/facts.ts';
import { keyOf } from '../actions/registry.ts';
import { notify } from '../app/notices.ts';
import { applyEdit, editDraft } from '../document/edits.ts';
import { openTab } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';

export function unusedDefinitionName(): string {
  const taken = definitionNames(useDocument.getState().patch);
  let number = 1;
  while (taken.has(`Voice${number}`)) number++;
  return `Voice${number}`;
}

/** `signature` is what follows `def`: `Echo(pitch)`. */
export function openNewDefinition(signature: string): void {
  const patch = addDefinition(useDocument.getState().patch, `def ${signature}`);
  const { id, boxes } = patch.tabs[patch.tabs.length - 1];
  applyEdit('add definition', () => patch, { tab: id, select: { boxes: [boxes[0].id] } });
}

/** The first tab holds `main`, and stays. */
export function deleteDefinition(id: string): void {
  const { tabs } = useDocument.getState().patch;
  const index = tabs.findIndex((tab) => tab.id === id);
  if (index < 1) return;
  applyEdit('delete definition', (patch) => ({ ...patch, tabs: patch.tabs.toSpliced(index, 1) }));
  notify(`Deleted ${tabName(tabs[index])}. ${keyOf('history.undo')} brings it back.`);
}

export function moveDefinition(id: string, by: -1 | 1): void {
  editDraft('move definition', ({ tabs }) => {
    const index = tabs.findIndex((tab) => tab.id === id);
    if (Math.min(index, index + by) >= 1) tabs.splice(index + by, 0, ...tabs.splice(index, 1));
  });
}

export function openNeighbour(by: -1 | 1): void {
  const { patch, tab } = useDocument.getState();
  const index = patch.tabs.findIndex(({ id }) => id === tab);
  openTab(patch.tabs[(index + by + patch.tabs.length) % patch.tabs.length].id);
}
